using System.Runtime.CompilerServices;

namespace Pickwalk.Bounds;

/// <summary>What the linear program would pay, in ticks, for each order to be picked and for there to be one more batch.</summary>
/// <param name="OfOrder">By order.</param>
/// <param name="OfBatch">Never negative.</param>
internal sealed record Duals(double[] OfOrder, double OfBatch)
{
    /// <summary>What a batch costs beyond what it is paid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReducedCost(ReadOnlySpan<int> orders, long cost)
    {
        double reduced = cost - OfBatch;
        foreach (int order in orders)
        {
            reduced -= OfOrder[order];
        }

        return reduced;
    }

    public double ReducedCost(Column column) => ReducedCost(column.Orders, column.Cost);

    /// <summary>What all orders in a number of batches are paid. A plan costs this plus its batches' reduced costs.</summary>
    public double Total(int batches) => OfOrder.Sum() + (OfBatch * batches);

    public Duals Times(double factor) => new(Array.ConvertAll(OfOrder, dual => dual * factor), OfBatch * factor);
}
