using System.Collections.Concurrent;

namespace Pickwalk.Layouts;

/// <summary>A layout that reads each code only once.</summary>
internal sealed class Locator(Layout layout)
{
    private readonly ConcurrentDictionary<string, (int Place, string? Fault)> located = [];

    public Layout Layout => layout;

    /// <summary>A code's place, or why it has none.</summary>
    public (int Place, string? Fault) Locate(string code) => located.GetOrAdd(
        code, static (code, layout) => layout.TryLocate(code, out int place, out string? fault) ? (place, null) : (place, fault), layout);

    public int PlaceOf(string code) => Locate(code).Place;
}
