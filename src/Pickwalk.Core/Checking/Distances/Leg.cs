namespace Pickwalk.Checking.Distances;

/// <summary>The walk from one place to the next. A place is a numbered point of the warehouse.</summary>
internal readonly record struct Leg(int From, int To);
