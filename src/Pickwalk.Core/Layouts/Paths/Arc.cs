namespace Pickwalk.Layouts.Paths;

/// <summary>A directed edge of a graph, as stored with the node that it leaves.</summary>
/// <param name="To">The node that it leads to.</param>
/// <param name="Length">In whole ticks (the integer unit of length), so that sums are exact in any order.</param>
internal readonly record struct Arc(int To, double Length);
