namespace Pickwalk.Batching;

/// <summary>Batches that fit the cart, as lists of orders, and their total cost in ticks. The arrays are never changed.</summary>
internal sealed record Draft(int[][] Batches, long Cost);
