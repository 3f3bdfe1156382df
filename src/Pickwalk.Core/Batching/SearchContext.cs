using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>The facts about a wave that all threads of one search share. They never change.</summary>
/// <param name="Loads">The orders' loads and the carts' capacities.</param>
/// <param name="Scale">The typical costs and sizes, by which the search's parameters are multiplied.</param>
/// <param name="CostStep">The cost of every solution is a multiple of this many ticks (integer units of cost).</param>
internal sealed record SearchContext(Loads Loads, ProblemScale Scale, long CostStep);
