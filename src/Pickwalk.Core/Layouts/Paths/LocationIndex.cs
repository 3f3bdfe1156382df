namespace Pickwalk.Layouts.Paths;

/// <summary>Numbers the places that some codes are at, after the start and the end.</summary>
internal sealed class LocationIndex
{
    private const string Unknown = "is not in the warehouse";

    private readonly Dictionary<string, (int Place, string? Fault)> located = [];

    /// <param name="start">The start's name.</param>
    /// <param name="end">The end's name.</param>
    /// <param name="codes">The codes in use.</param>
    /// <param name="find">The name of a code's place, or why it has none.</param>
    public LocationIndex(string start, string end, IEnumerable<string> codes, Func<string, (string? Name, string? Fault)> find)
    {
        OrderedDictionary<string, int> places = new() { [start] = 0 };
        int PlaceOf(string name) => places.TryAdd(name, places.Count) ? places.Count - 1 : places[name];
        End = PlaceOf(end);
        foreach (string code in codes.Distinct())
        {
            var (name, fault) = find(code);
            located[code] = name is null ? (0, fault ?? Unknown) : (PlaceOf(name), null);
        }

        Names = [.. places.Keys];
    }

    /// <summary>By place.</summary>
    public string[] Names { get; }

    public int End { get; }

    public (int Place, string? Fault) Locate(string code) => located.GetValueOrDefault(code, (0, Unknown));
}
