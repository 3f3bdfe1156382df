using System.Runtime.CompilerServices;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Routing;

/// <summary>A batch with its cost, as an <see cref="ICostEvaluator"/> last left it.</summary>
internal sealed class SearchBatch(params ReadOnlySpan<int> orders)
{
    /// <summary>In place of an order: none.</summary>
    public const int NoOrder = -1;

    public List<int> Orders { get; } = [.. orders];

    /// <summary>In ticks; 0 if there are no orders.</summary>
    public long Cost { get; set; }

    /// <summary>The length of the walk, where the cost is something else.</summary>
    public long? Length { get; set; }

    public int Cart { get; set; } = Loads.AnyCart;

    /// <summary>The location of each visit of each order in turn, where the search chooses them.</summary>
    public List<int>? ChosenBins { get; set; }

    /// <summary>The walk, if the cost was worked out from one.</summary>
    public Tour? Tour { get; set; }

    /// <summary>The walk's places, if it is shared with other trips and never changes.</summary>
    public int[]? Stops { get; set; }

    /// <summary>The XOR of the orders' keys, by which equal batches are recognised.</summary>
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(int order) => order == NoOrder ? 0 : Rng.Mix((ulong)order + 1);

    public SearchBatch Copy(int? cart = null)
    {
        var copy = new SearchBatch([.. Orders]) { Cost = Cost, Length = Length, Cart = cart ?? Cart, ChosenBins = ChosenBins?.ToList(), Stops = Stops };
        copy.Tour = Tour is null ? null : new Tour();
        copy.Tour?.CopyFrom(Tour!);
        return copy;
    }

    /// <summary>Takes another trip's cart and orders, less one and with one more. The cost is left to the caller.</summary>
    public void TakeOrders(SearchBatch other, int leaving, int entering)
    {
        Cart = other.Cart;
        Orders.Clear();
        Orders.AddRange(other.Orders);
        Orders.Remove(leaving);
        if (entering != NoOrder)
        {
            Orders.Add(entering);
        }
    }
}
