namespace Pickwalk.Layouts.Paths;

/// <summary>
/// Numbers the places of a warehouse that tours can visit: first the start, then the end, then the points of the
/// location codes in use. Several codes can share one place.
/// </summary>
internal sealed class LocationIndex
{
    /// <summary>The place where every tour starts.</summary>
    public const int Start = 0;

    private const string UnknownCode = "is not in the warehouse";

    private readonly Dictionary<string, (int Place, string? Fault)> located = [];

    /// <param name="start">The name of the start.</param>
    /// <param name="end">The name of the end.</param>
    /// <param name="codes">The codes in use, with repeats.</param>
    /// <param name="find">Returns the name of a code's place, or a null name and optionally the reason.</param>
    public LocationIndex(
        string start, string end, IEnumerable<string> codes, Func<string, (string? Name, string? Fault)> find)
    {
        OrderedDictionary<string, int> places = new() { [start] = Start };
        int PlaceOf(string name) => places.TryAdd(name, places.Count) ? places.Count - 1 : places[name];
        End = PlaceOf(end);
        foreach (string code in codes)
        {
            Visits++;
            if (!located.ContainsKey(code))
            {
                var (name, fault) = find(code);
                located[code] = name is null ? (Start, fault ?? UnknownCode) : (PlaceOf(name), null);
            }
        }

        Names = [.. places.Keys];
    }

    /// <summary>The name of each place.</summary>
    public string[] Names { get; }

    /// <summary>The number of places.</summary>
    public int Count => Names.Length;

    /// <summary>The place where every tour ends. It may be the start.</summary>
    public int End { get; }

    /// <summary>The number of codes in use, counting repeats.</summary>
    public long Visits { get; }

    /// <summary>The distinct codes in use.</summary>
    public IEnumerable<string> Codes => located.Keys;

    /// <summary>A code's place, or why it has none. The fault completes the sentence "The location …".</summary>
    public (int Place, string? Fault) Locate(string code) => located.GetValueOrDefault(code, (Start, UnknownCode));
}
