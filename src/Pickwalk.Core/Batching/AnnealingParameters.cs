namespace Pickwalk.Batching;

/// <summary>The parameters of simulated annealing at one moment. Costs are in ticks, their integer unit.</summary>
/// <param name="Temperature">The size of an increase in cost that is often accepted.</param>
/// <param name="PenaltyWeight">The weight of the quadratic penalty for overloading a cart by one average order.</param>
/// <param name="MultiplierStepSize">How quickly the capacities' Lagrange multipliers follow the overloads.</param>
/// <param name="RelocatesPerSwap">How many relocate moves are proposed for each swap move.</param>
internal readonly record struct AnnealingParameters(
    float Temperature, float PenaltyWeight, float MultiplierStepSize, int RelocatesPerSwap);
