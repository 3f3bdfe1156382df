using Pickwalk.Model;

namespace Pickwalk.Preparation;

/// <summary>The cart's limits and what each order takes of them, as whole numbers, so that 0.1 + 0.2 fits 0.3.</summary>
internal sealed class Loads
{
    private const decimal LargestLimit = 1e12m;
    private const decimal LargestScale = 1e15m;

    private readonly long[] limits;

    // By order and measure, after a row of zeros for order -1, which is none.
    private readonly long[] amounts;
    private readonly long[] least;
    private readonly int tightest;
    private readonly float[] perTypicalOrder;

    /// <summary>Scales the loads of orders that each fit the cart.</summary>
    public Loads(Cart cart, IReadOnlyList<Order> orders)
    {
        OrderCount = orders.Count;
        limits = new long[cart.Capacity.Count];
        amounts = new long[limits.Length * (orders.Count + 1)];
        least = new long[limits.Length];
        perTypicalOrder = new float[limits.Length];
        foreach (var (index, (measure, limit)) in cart.Capacity.Index())
        {
            decimal scale = 1;
            while (scale < LargestScale && limit * scale * 10 <= LargestLimit)
            {
                scale *= 10;
            }

            // Digits beyond the twelfth are rounded against the cart, so what fits here fits in truth.
            limits[index] = Math.Max(1, (long)(limit * scale));
            AreExact &= limits[index] == limit * scale;
            for (int order = 0; order < orders.Count; order++)
            {
                decimal amount = orders[order].Amount(measure) * scale;
                amounts[((order + 1) * limits.Length) + index] = Math.Min(limits[index], (long)Math.Ceiling(amount));
                AreExact &= decimal.IsInteger(amount);
            }

            least[index] = Enumerable.Range(0, OrderCount).Select(order => Of(order)[index]).DefaultIfEmpty().Min();
            perTypicalOrder[index] = (float)orders.Count / Math.Max(1, Total(index));
        }

        tightest = Enumerable.Range(0, limits.Length)
            .OrderByDescending(measure => (double)Total(measure) / limits[measure])
            .FirstOrDefault();
        FewestBatches = Math.Max(Math.Min(1, OrderCount), BatchesFor(Sum(Enumerable.Range(0, OrderCount))));
    }

    public int OrderCount { get; }

    /// <summary>False if digits had to be rounded, so that a batch might fit in truth and not here.</summary>
    public bool AreExact { get; } = true;

    public ReadOnlySpan<long> Limits => limits;

    public ReadOnlySpan<long> Of(int order) => amounts.AsSpan((order + 1) * limits.Length, limits.Length);

    /// <summary>An amount as a multiple of the mean order's, which makes measures comparable.</summary>
    public float InTypicalOrders(int measure, long amount) => amount * perTypicalOrder[measure];

    public long[] Sum(IEnumerable<int> orders)
    {
        var load = new long[limits.Length];
        foreach (int order in orders)
        {
            Add(load, order);
        }

        return load;
    }

    public bool Fits(ReadOnlySpan<long> load) => Fits(load, -1);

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

    /// <summary>The share of a cart that a load and one more order take, on the measure that they take most of.</summary>
    public double Fullness(ReadOnlySpan<long> load, int order)
    {
        double fullness = 0;
        for (int measure = 0; measure < limits.Length; measure++)
        {
            fullness = Math.Max(fullness, (double)(load[measure] + Of(order)[measure]) / limits[measure]);
        }

        return fullness;
    }

    /// <summary>The share of a cart that an order takes, on the measure that the wave needs most carts for.</summary>
    public double Size(int order) => limits.Length == 0 ? 0 : (double)Of(order)[tightest] / limits[tightest];

    /// <summary>Whether a cart could take another order, going by the least that any takes of each measure.</summary>
    public bool HasRoom(ReadOnlySpan<long> load)
    {
        for (int measure = 0; measure < limits.Length; measure++)
        {
            if (load[measure] + least[measure] > limits[measure])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether an order takes some of a measure in which a cart is overloaded.</summary>
    public bool Relieves(long[] load, int order) =>
        Enumerable.Range(0, limits.Length).Any(measure => load[measure] > limits[measure] && Of(order)[measure] > 0);

    /// <summary>The batches that a load needs, however it is packed.</summary>
    public int BatchesFor(ReadOnlySpan<long> load)
    {
        long batches = 0;
        for (int measure = 0; measure < limits.Length; measure++)
        {
            batches = Math.Max(batches, (load[measure] + limits[measure] - 1) / limits[measure]);
        }

        return (int)batches;
    }

    /// <summary>The batches that the total load needs, however it is packed.</summary>
    public int FewestBatches { get; }

    public void Add(Span<long> load, int order)
    {
        var added = Of(order);
        for (int measure = 0; measure < added.Length; measure++)
        {
            load[measure] += added[measure];
        }
    }

    public void Remove(Span<long> load, int order)
    {
        var removed = Of(order);
        for (int measure = 0; measure < removed.Length; measure++)
        {
            load[measure] -= removed[measure];
        }
    }

    private long Total(int measure) => Enumerable.Range(0, OrderCount).Sum(order => Of(order)[measure]);
}
