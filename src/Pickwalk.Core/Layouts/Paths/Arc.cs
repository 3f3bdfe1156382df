namespace Pickwalk.Layouts.Paths;

/// <summary>A way from a node to another.</summary>
/// <param name="To">The other node.</param>
/// <param name="Length">In whole ticks, so that sums are exact in whatever order they are taken.</param>
internal readonly record struct Arc(int To, double Length);
