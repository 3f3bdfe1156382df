using System.Runtime.CompilerServices;

namespace Pickwalk.Bounds;

/// <summary>Dual values of the set-partitioning linear program, in the same unit as the batches' costs.</summary>
/// <param name="OfOrder">For each order, the dual value of the constraint that it is in exactly one batch.</param>
/// <param name="OfBatchCount">The dual value of the minimum number of batches. It is never negative.</param>
internal sealed record Duals(double[] OfOrder, double OfBatchCount)
{
    /// <summary>A batch's cost minus the dual values of the constraints that it appears in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReducedCost(ReadOnlySpan<int> orders, long cost)
    {
        double reducedCost = cost - OfBatchCount;
        foreach (int order in orders)
        {
            reducedCost -= OfOrder[order];
        }

        return reducedCost;
    }

    public double ReducedCost(Column column) => ReducedCost(column.Orders, column.Cost);

    /// <summary>
    /// The dual objective value. A solution with this many batches costs this value plus its batches' reduced costs.
    /// </summary>
    public double ObjectiveValue(int batchCount) => OfOrder.Sum() + (OfBatchCount * batchCount);

    public Duals ScaledBy(double factor) =>
        new(Array.ConvertAll(OfOrder, dual => dual * factor), OfBatchCount * factor);
}
