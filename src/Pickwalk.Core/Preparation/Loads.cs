using Pickwalk.Model;

namespace Pickwalk.Preparation;

/// <summary>The cart's limits and what each order takes of them, as whole numbers, so that 0.1 + 0.2 fits 0.3.</summary>
internal sealed class Loads
{
    private const decimal LargestLimit = 1e12m;
    private const decimal LargestScale = 1e15m;

    private readonly long[] limits;
    private readonly long[] amounts;

    /// <summary>Scales the loads of orders that each fit the cart.</summary>
    public Loads(Cart cart, IReadOnlyList<Order> orders)
    {
        OrderCount = orders.Count;
        limits = new long[cart.Capacity.Count];
        amounts = new long[limits.Length * orders.Count];
        foreach (var (index, (measure, limit)) in cart.Capacity.Index())
        {
            decimal scale = 1;
            while (scale < LargestScale && limit * scale * 10 <= LargestLimit)
            {
                scale *= 10;
            }

            // Digits beyond the twelfth are rounded against the cart, so what fits here fits in truth.
            limits[index] = Math.Max(1, (long)(limit * scale));
            for (int order = 0; order < orders.Count; order++)
            {
                amounts[(order * limits.Length) + index] = Math.Min(limits[index], (long)Math.Ceiling(orders[order].Amount(measure) * scale));
            }
        }
    }

    public int OrderCount { get; }

    public ReadOnlySpan<long> Limits => limits;

    public ReadOnlySpan<long> Of(int order) => amounts.AsSpan(order * limits.Length, limits.Length);

    /// <summary>Whether an order fits a cart that already carries <paramref name="load"/>.</summary>
    public bool Fits(ReadOnlySpan<long> load, int order)
    {
        var added = Of(order);
        for (int measure = 0; measure < added.Length; measure++)
        {
            if (load[measure] + added[measure] > limits[measure])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The share of a cart that some orders take, on the measure that they take most of.</summary>
    public double Fullness(IEnumerable<int> orders) =>
        limits.Select((limit, measure) => orders.Sum(order => (double)Of(order)[measure]) / limit).DefaultIfEmpty().Max();

    /// <summary>The batches that the total load needs, however it is packed.</summary>
    public int FewestBatches() => (int)limits
        .Select((limit, measure) => (Enumerable.Range(0, OrderCount).Sum(order => Of(order)[measure]) + limit - 1) / limit)
        .Append(Math.Min(1, OrderCount)).Max();

    public void Add(Span<long> load, int order)
    {
        var added = Of(order);
        for (int measure = 0; measure < added.Length; measure++)
        {
            load[measure] += added[measure];
        }
    }
}
