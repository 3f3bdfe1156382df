using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pickwalk.Routing;

/// <summary>Costs every trip afresh and exactly. An order is a single part.</summary>
internal sealed class ExactCostEvaluator(IExactCosts costs, bool neverFall) : ICostEvaluator
{
    public bool AreExact => true;

    public IExactCosts? ExactCosts => neverFall ? costs : null;

    public int MostCandidates => 1000;

    public SearchBatch Evaluate(ReadOnlySpan<int> orders) => new(orders) { Cost = costs.Cost(orders) };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Change(SearchBatch trip, int leaving, int entering, SearchBatch changed)
    {
        changed.TakeOrders(trip, leaving, entering);
        changed.Cost = costs.Cost(CollectionsMarshal.AsSpan(changed.Orders));
    }

    public void Improve(SearchBatch trip)
    {
        // An exact cost cannot be lowered.
    }

    public CostComponents SetCandidates(ReadOnlySpan<int> orders)
    {
        costs.SetCandidates(orders);
        return new CostComponents(orders.Length, [.. Enumerable.Range(0, orders.Length).Select(candidate => new[] { candidate })]);
    }

    public void ExtraCosts(SearchBatch trip, Span<float> extras) => costs.ExtraCosts(CollectionsMarshal.AsSpan(trip.Orders), extras);
}
