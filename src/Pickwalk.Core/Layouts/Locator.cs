using System.Collections.Concurrent;

namespace Pickwalk.Layouts;

/// <summary>
/// Finds the place (the numbered point of a layout) of each location code, and caches it, so that a code is parsed only
/// once. It is safe to share between threads.
/// </summary>
internal sealed class Locator(Layout layout)
{
    private readonly ConcurrentDictionary<string, (int Place, string? Fault)> cache = [];

    public Layout Layout => layout;

    /// <summary>
    /// A code's place, or why no tour can visit it. The fault completes the sentence "The location …".
    /// </summary>
    public (int Place, string? Fault) Locate(string code) => cache.GetOrAdd(code, LocateIn, layout);

    /// <summary>The place of a code that is known to have one.</summary>
    public int PlaceOf(string code) => Locate(code).Place;

    private static (int Place, string? Fault) LocateIn(string code, Layout layout) =>
        layout.TryLocate(code, out int place, out string? fault) ? (place, null) : (place, fault);
}
