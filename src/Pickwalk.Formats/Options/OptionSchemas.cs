using System.Text.Json.Nodes;

namespace Pickwalk.Formats.Options;

/// <summary>Builds JSON Schemas from the declarations of options.</summary>
internal static class OptionSchemas
{
    /// <summary>The schema of an object that has a field for each option, and no other field.</summary>
    /// <param name="options">The options.</param>
    /// <param name="depth">This object's nesting level in paths such as <c>rules.timing.speed</c>, from 0.</param>
    public static JsonObject ObjectOf(IEnumerable<OptionDeclaration> options, int depth = 0)
    {
        var properties = new JsonObject();
        foreach (var field in JsonPaths.GroupByField(options, depth))
        {
            if (JsonPaths.EndsAt(field.First(), depth))
            {
                var schema = ValueOf(field.Single());
                schema["description"] = DescriptionOf(field.Single());
                properties[field.Key] = schema;
            }
            else
            {
                properties[field.Key] = ObjectOf(field, depth + 1);
            }
        }

        return new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
    }

    /// <summary>The schema of one option's value, with its default.</summary>
    public static JsonObject ValueOf(OptionDeclaration option)
    {
        var schema = option.Type.Schema();
        if (option.Default is { } text)
        {
            bool isNumber = (string?)schema["type"] is "number" or "integer";
            schema["default"] = isNumber ? JsonNode.Parse(text) : text;
        }

        return schema;
    }

    public static string DescriptionOf(OptionDeclaration option) =>
        option.DefaultInWords is { } words ? $"{option.Description}. Default: {words}." : $"{option.Description}.";
}
