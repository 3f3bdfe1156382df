using System.Runtime.CompilerServices;
using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>What fits: the carts' limits and what each order takes of them, as whole numbers, so that 0.1 + 0.2 fits 0.3.</summary>
/// <remarks>
/// Where there are groups, a load has two entries after its measures: the number of its orders, and the sum of their groups' numbers.
/// So it can be added to and taken from like any other, and still tells its group.
/// </remarks>
internal sealed class Loads
{
    /// <summary>In place of a cart: whichever is the first to hold the load.</summary>
    public const int AnyCart = -1;

    private const decimal LargestLimit = 1e12m;
    private const decimal LargestScale = 1e15m;

    // The most that any cart takes, and the same followed by each cart's own limits.
    private readonly long[] limits;
    private readonly long[][] limitsOf;

    // By order and entry, after a row of zeros for order -1, which is none.
    private readonly long[] amounts;
    private readonly int width;
    private readonly long[] least;
    private readonly int tightest;
    private readonly float[] perTypicalOrder;
    private readonly int[]? groups;
    private readonly bool isPlain;

    /// <summary>Scales the loads of pieces that each fit a cart, or are to go alone.</summary>
    public Loads(Fleet fleet, IReadOnlyList<OrderShare> pieces)
    {
        string[] measures = [.. fleet.Carts.SelectMany(cart => cart.Capacity.Keys).Distinct().Order(StringComparer.Ordinal)];
        (OrderCount, Trips) = (pieces.Count, Array.ConvertAll(fleet.Carts, fleet.TripsOf));
        limitsOf = [.. Enumerable.Range(0, fleet.Carts.Length + 1).Select(_ => new long[measures.Length])];
        limits = limitsOf[0];
        bool hasGroups = Trips.Length > 1 || pieces.Any(piece => piece.IsOversize || piece.Group != pieces[0].Group);
        width = measures.Length + (hasGroups ? 2 : 0);
        amounts = new long[width * (pieces.Count + 1)];
        isPlain = !hasGroups;
        for (int measure = 0; measure < measures.Length; measure++)
        {
            AreExact &= Scale(measure, measures[measure], fleet.Carts, pieces);
        }

        groups = Settle(fleet.Carts, pieces);
        int[] all = [.. Enumerable.Range(0, OrderCount)];
        long[] total = Sum(all);
        least = [.. measures.Select((_, measure) => all.Select(order => Of(order)[measure]).DefaultIfEmpty().Min())];
        perTypicalOrder = [.. measures.Select((_, measure) => (float)OrderCount / Math.Max(1, total[measure]))];
        tightest =
            Enumerable.Range(0, limits.Length).OrderByDescending(measure => (double)total[measure] / limits[measure]).FirstOrDefault();
        FewestBatches = all.GroupBy(GroupOf).Sum(group => Math.Max(1, BatchesFor(Sum(group))));
    }

    public int OrderCount { get; }

    /// <summary>False if digits had to be rounded, so that a batch might fit in truth and not here.</summary>
    public bool AreExact { get; } = true;

    /// <summary>The most that any cart takes of each measure.</summary>
    public ReadOnlySpan<long> Limits => limits;

    /// <summary>The trips that each cart has; <see cref="int.MaxValue"/> if they are not limited.</summary>
    public int[] Trips { get; }

    public bool LimitsTrips => Array.Exists(Trips, trips => trips < int.MaxValue);

    /// <summary>Whether it matters which cart a batch takes.</summary>
    public bool ChoosesCarts => Trips.Length > 1 || LimitsTrips;

    public bool HasGroups => groups is not null;

    /// <summary>The batches that the total load needs, however it is packed.</summary>
    public int FewestBatches { get; }

    public ReadOnlySpan<long> LimitsOf(int cart) => limitsOf[cart + 1];

    public ReadOnlySpan<long> Of(int order) => amounts.AsSpan((order + 1) * width, width);

    /// <summary>Only orders with the same number may share a batch.</summary>
    public int GroupOf(int order) => groups?[order] ?? 0;

    /// <summary>An amount as a multiple of the mean order's, which makes measures comparable.</summary>
    public float InTypicalOrders(int measure, long amount) => amount * perTypicalOrder[measure];

    public long[] Sum(IEnumerable<int> orders)
    {
        var load = new long[width];
        foreach (int order in orders)
        {
            Add(load, order);
        }

        return load;
    }

    /// <summary>Whether a load is within a cart's limits.</summary>
    public bool Holds(int cart, ReadOnlySpan<long> load) => Within(limitsOf[cart + 1], load, Of(-1));

    /// <summary>The first cart that holds a load and one more order, or <see cref="AnyCart"/> if none does.</summary>
    public int CartFor(ReadOnlySpan<long> load, int order = -1)
    {
        for (int cart = 0; cart < Trips.Length; cart++)
        {
            if (Within(limitsOf[cart + 1], load, Of(order)))
            {
                return cart;
            }
        }

        return AnyCart;
    }

    /// <summary>Whether an order may join a load, on some cart.</summary>
    public bool Fits(ReadOnlySpan<long> load, int order) =>
        Within(limits, load, Of(order)) && (isPlain || (SharesGroup(load, order) && CartFor(load, order) != AnyCart));

    /// <summary>Whether an order may join a load on a certain cart.</summary>
    public bool Fits(int cart, ReadOnlySpan<long> load, int order) => Within(limitsOf[cart + 1], load, Of(order)) && Fits(load, order);

    /// <summary>The share of a cart that a load and one more order take, on the measure that they take most of.</summary>
    public double Fullness(ReadOnlySpan<long> load, int order, int cart = AnyCart)
    {
        double fullness = 0;
        for (int measure = 0; measure < limits.Length; measure++)
        {
            fullness = Math.Max(fullness, (double)(load[measure] + Of(order)[measure]) / Math.Max(1, limitsOf[cart + 1][measure]));
        }

        return fullness;
    }

    /// <summary>The share of a cart that an order takes, on the measure that the wave needs most carts for.</summary>
    public double Size(int order) => limits.Length == 0 ? 0 : (double)Of(order)[tightest] / limits[tightest];

    /// <summary>Whether a cart could take another order, going by the least that any takes of each measure.</summary>
    public bool HasRoom(ReadOnlySpan<long> load, int cart = AnyCart) => Within(limitsOf[cart + 1], load, least);

    /// <summary>Whether an order takes some of a measure in which a cart is overloaded.</summary>
    public bool Relieves(int cart, long[] load, int order) =>
        Enumerable.Range(0, limits.Length).Any(measure => load[measure] > limitsOf[cart + 1][measure] && Of(order)[measure] > 0);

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

    public void Add(Span<long> load, int order)
    {
        var added = Of(order);
        for (int entry = 0; entry < added.Length; entry++)
        {
            load[entry] += added[entry];
        }
    }

    public void Remove(Span<long> load, int order)
    {
        var removed = Of(order);
        for (int entry = 0; entry < removed.Length; entry++)
        {
            load[entry] -= removed[entry];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Within(long[] most, ReadOnlySpan<long> load, ReadOnlySpan<long> added)
    {
        for (int measure = 0; measure < most.Length; measure++)
        {
            if (load[measure] + added[measure] > most[measure])
            {
                return false;
            }
        }

        return true;
    }

    private bool SharesGroup(ReadOnlySpan<long> load, int order) => load[^1] == load[^2] * Of(order)[^1];

    // Digits beyond the twelfth are rounded against the cart, so what fits here fits in truth. Returns whether there were none.
    private bool Scale(int measure, string name, Cart[] carts, IReadOnlyList<OrderShare> pieces)
    {
        decimal largest = carts.Max(cart => cart.Capacity.GetValueOrDefault(name)), scale = 1;
        while (scale < LargestScale && largest * scale * 10 <= LargestLimit)
        {
            scale *= 10;
        }

        bool isExact = true;
        long tooMuch = (long)(largest * scale) + 1, total = 1;
        for (int order = 0; order < OrderCount; order++)
        {
            decimal amount = Math.Min(pieces[order].Amount(name), 2 * largest) * scale;
            total += amounts[((order + 1) * width) + measure] = Math.Min(tooMuch, (long)Math.Ceiling(amount));
            isExact &= decimal.IsInteger(amount);
        }

        foreach (var (index, cart) in carts.Index())
        {
            decimal limit = cart.Capacity.TryGetValue(name, out decimal given) ? given * scale : total;
            limits[measure] = Math.Max(limits[measure], limitsOf[index + 1][measure] = (long)limit);
            isExact &= decimal.IsInteger(limit);
        }

        return isExact;
    }

    // An order that no cart holds here, being oversize or rounded up, is cut down to its roomiest cart. Returns the orders' groups.
    private int[]? Settle(Cart[] carts, IReadOnlyList<OrderShare> pieces)
    {
        Dictionary<string, int> numbers = [];
        var numberOf = new int[OrderCount];
        foreach (var (order, piece) in pieces.Index())
        {
            var row = amounts.AsSpan((order + 1) * width, width);
            bool isCutDown = CartFor(row) == AnyCart;
            long[] room = isCutDown ? limitsOf[carts.Index().MinBy(cart => piece.Fill(cart.Item.Capacity)).Index + 1] : [];
            foreach (var (measure, limit) in room.Index())
            {
                row[measure] = Math.Min(row[measure], limit);
            }

            if (!isPlain)
            {
                numbers.TryAdd(piece.Group ?? "", order);
                row[^2] = 1;
                row[^1] = numberOf[order] = isCutDown || piece.IsOversize ? OrderCount + order : numbers[piece.Group ?? ""];
            }
        }

        return Array.Exists(numberOf, number => number != numberOf[0]) ? numberOf : null;
    }
}
