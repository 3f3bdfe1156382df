using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pickwalk.Routing;

/// <summary>
/// Computes each batch's exact cost from its orders alone. Extra costs are computed for each candidate order as a
/// whole, so each order is one cost component.
/// </summary>
/// <param name="costs">The exact costs.</param>
/// <param name="isMonotone">Whether adding an order to a batch never lowers its cost.</param>
internal sealed class ExactCostEvaluator(IExactCosts costs, bool isMonotone) : ICostEvaluator
{
    public bool IsExact => true;

    public IExactCosts? ExactCosts => isMonotone ? costs : null;

    public int MaxCandidates => 1000;

    public SearchBatch Evaluate(ReadOnlySpan<int> orders) => new(orders) { Cost = costs.Cost(orders) };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Change(SearchBatch batch, int removedOrder, int addedOrder, SearchBatch changed)
    {
        changed.CopyOrdersFrom(batch, removedOrder, addedOrder);
        changed.Cost = costs.Cost(CollectionsMarshal.AsSpan(changed.Orders));
    }

    public void Improve(SearchBatch batch)
    {
        // An exact cost cannot be lowered.
    }

    public CostComponents SetCandidates(ReadOnlySpan<int> orders)
    {
        costs.SetCandidates(orders);
        int[][] components = [.. Enumerable.Range(0, orders.Length).Select(candidate => new[] { candidate })];
        return new CostComponents(orders.Length, components);
    }

    public void ExtraCosts(SearchBatch batch, Span<float> extraCosts) =>
        costs.ExtraCosts(CollectionsMarshal.AsSpan(batch.Orders), extraCosts);
}
