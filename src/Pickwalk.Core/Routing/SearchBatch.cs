using System.Runtime.CompilerServices;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Routing;

/// <summary>
/// A batch as the search sees it: the indices of its orders, and the cost that an <see cref="ICostEvaluator"/> last
/// computed for them. Costs and lengths are in ticks, the integer unit of distance or time.
/// </summary>
internal sealed class SearchBatch(params ReadOnlySpan<int> orders)
{
    /// <summary>Stands for "no order" where an order's index is expected.</summary>
    public const int NoOrder = -1;

    public List<int> Orders { get; } = [.. orders];

    /// <summary>The batch's cost, including <see cref="Penalty"/>. It is 0 if there are no orders.</summary>
    public long Cost { get; set; }

    /// <summary>The part of <see cref="Cost"/> that is split penalties. It takes a picker no time.</summary>
    public long Penalty { get; set; }

    /// <summary>The length of the tour. It is null if the cost is just that length.</summary>
    public long? Length { get; set; }

    /// <summary>The index of the kind of cart, or <see cref="Loads.AnyCart"/>.</summary>
    public int Cart { get; set; } = Loads.AnyCart;

    /// <summary>If the search chooses bins: the location of each pick line, order by order.</summary>
    public List<int>? ChosenBins { get; set; }

    /// <summary>The batch's own tour, if the evaluator computes costs by changing tours.</summary>
    public Tour? Tour { get; set; }

    /// <summary>The tour's stops as layout points, if tours are cached. The array is shared and read-only.</summary>
    public int[]? Stops { get; set; }

    /// <summary>A hash of the set of orders (Zobrist hashing): the XOR of their keys.</summary>
    public ulong Key
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            ulong key = 0;
            foreach (int order in Orders)
            {
                key ^= KeyOf(order);
            }

            return key;
        }
    }

    /// <summary>An order's pseudo-random key for <see cref="Key"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(int order) => order == NoOrder ? 0 : Rng.Mix((ulong)order + 1);

    /// <summary>Makes an independent copy, optionally with another cart.</summary>
    public SearchBatch Copy(int? cart = null)
    {
        var copy = new SearchBatch([.. Orders])
        {
            Cost = Cost,
            Penalty = Penalty,
            Length = Length,
            Cart = cart ?? Cart,
            ChosenBins = ChosenBins?.ToList(),
            Stops = Stops,
        };
        if (Tour is not null)
        {
            copy.Tour = new Tour();
            copy.Tour.CopyFrom(Tour);
        }

        return copy;
    }

    /// <summary>
    /// Copies another batch's cart and orders, then removes one order and adds one. Either may be
    /// <see cref="NoOrder"/>. The caller must update the cost.
    /// </summary>
    public void CopyOrdersFrom(SearchBatch other, int removedOrder, int addedOrder)
    {
        Cart = other.Cart;
        Orders.Clear();
        Orders.AddRange(other.Orders);
        Orders.Remove(removedOrder);
        if (addedOrder != NoOrder)
        {
            Orders.Add(addedOrder);
        }
    }
}
