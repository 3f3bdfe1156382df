namespace Pickwalk.Checking.Distances;

/// <summary>A direct connection that leaves a node of a network: the node where it ends, and its length.</summary>
internal readonly record struct Link(int To, double Length);
