using System.Diagnostics.CodeAnalysis;
using Pickwalk.Layouts.Paths;

namespace Pickwalk.Layouts;

/// <summary>
/// A layout of any shape. Its places (numbered points) are only the start, the end and the points of the locations in
/// use. A <see cref="LocationIndex"/> numbers them.
/// </summary>
internal abstract class IndexedLayout(LocationIndex index) : Layout
{
    public sealed override int Start => LocationIndex.Start;

    public sealed override int End { get; } = index.End;

    // A user's matrix may violate the inequality. Rounding distances to integers can also violate it slightly.
    public sealed override bool ObeysTriangleInequality => false;

    public sealed override bool TryLocate(string code, out int place, [NotNullWhen(false)] out string? fault)
    {
        (place, fault) = index.Locate(code);
        if (fault is null && !Connects(Start, place))
        {
            fault = $"cannot be reached from {NameOf(Start)}";
        }
        else if (fault is null && !Connects(place, End))
        {
            fault = $"has no way on to {NameOf(End)}";
        }

        return fault is null;
    }

    public sealed override bool HasLocation(string code) => index.Locate(code).Fault is null;

    /// <summary>The name of a place, for messages.</summary>
    protected string NameOf(int place) => index.Names[place];
}
