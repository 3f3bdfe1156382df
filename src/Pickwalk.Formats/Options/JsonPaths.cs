using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Options;

/// <summary>Paths such as <c>rules.timing.speed</c>, which name a field inside nested JSON objects.</summary>
internal static class JsonPaths
{
    /// <summary>The field at a path; null if it or one of its parents is absent.</summary>
    public static JsonField? Find(JsonField root, string path)
    {
        JsonField? json = root;
        foreach (string name in path.Split('.'))
        {
            json = json?.Optional(name);
        }

        return json;
    }

    /// <summary>Refuses every field that is not on one of the paths, so that a misspelt one is never ignored.</summary>
    public static void RefuseOtherFields(JsonField json, IEnumerable<string> paths)
    {
        var pathsByFirstName = paths.Select(path => path.Split('.', 2)).ToLookup(parts => parts[0]);
        json.RequireOnlyFields([.. pathsByFirstName.Select(group => group.Key)]);
        foreach (var group in pathsByFirstName)
        {
            if (group.First().Length > 1 && json.Optional(group.Key) is { } child)
            {
                RefuseOtherFields(child, group.Select(parts => parts[1]));
            }
        }
    }

    /// <summary>Groups options by the part of their path at a depth, which counts from 0.</summary>
    public static IEnumerable<IGrouping<string, OptionDeclaration>> GroupByField(
        IEnumerable<OptionDeclaration> options, int depth) =>
        options.Where(option => option.Name is not null).GroupBy(option => option.Name!.Split('.')[depth]);

    /// <summary>Whether an option's path ends at this depth, rather than going on into a nested object.</summary>
    public static bool EndsAt(OptionDeclaration option, int depth) => option.Name!.AsSpan().Count('.') == depth;
}
