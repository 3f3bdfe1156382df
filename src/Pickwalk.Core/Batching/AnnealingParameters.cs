namespace Pickwalk.Batching;

/// <summary>How freely an annealer moves at one moment.</summary>
/// <param name="Temperature">The size of a change for the worse that is readily made, in ticks.</param>
/// <param name="Stiffness">What it costs to overload a batch by one typical order, beyond its price, in ticks.</param>
/// <param name="Adaptation">How quickly prices follow the loads.</param>
/// <param name="MovesPerSwap">How many moves are proposed for each swap.</param>
internal readonly record struct AnnealingParameters(float Temperature, float Stiffness, float Adaptation, int MovesPerSwap);
