using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// The price of overloading a cart. Good plans fill nearly every cart, and between two of them there is seldom a chain of
/// exchanges that all fit. So overload is allowed at a price, which rises while it is common and falls while it is rare.
/// </summary>
internal sealed class OverloadPenalty
{
    // Prices are in mean single-order tours for an overload of one whole cart.
    private const float FirstPrice = 5, LeastPrice = 0.01f, MostPrice = 1e7f;
    private static readonly float Adaptation = (float)Knob.Of("ADAPT", 0.003);

    private readonly Group group;
    private readonly int stride;
    private readonly float scale;
    private readonly float fittingShare;
    private readonly float[] prices;

    // By measure and slot, in carts: the slot's load, the room that it would leave behind, and its batch's overload.
    private readonly float[] load;
    private readonly float[] room;
    private readonly float[] overload;

    /// <param name="group">The batches.</param>
    /// <param name="scale">The mean tour of a single order, in ticks.</param>
    /// <param name="fittingShare">The share of the steps in which every cart should fit.</param>
    /// <param name="prices">The prices at which an earlier run arrived, if any.</param>
    public OverloadPenalty(Group group, double scale, double fittingShare, float[]? prices = null)
    {
        (this.group, this.scale, this.fittingShare) = (group, (float)scale, (float)fittingShare);
        this.prices = [.. prices ?? Enumerable.Repeat(FirstPrice, group.Measures)];
        stride = ExchangeTable.Padded(group.Slots);
        load = new float[group.Measures * stride];
        room = new float[load.Length];
        overload = new float[load.Length];
        for (int batch = 0; batch < group.Batches; batch++)
        {
            Update(batch);
        }
    }

    /// <summary>The current price for each measure.</summary>
    public IReadOnlyList<float> Prices => prices;

    /// <summary>Adds the change in penalty for exchanging a slot with each other one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(int slot, Span<float> changes)
    {
        for (int measure = 0, first = 0; measure < prices.Length; measure++, first += stride)
        {
            Vector<float> price = new(prices[measure] * scale), ownLoad = new(load[first + slot]), ownRoom = new(room[first + slot]);
            var ownOverload = new Vector<float>(overload[first + slot]);
            for (int other = 0; other < stride; other += Vector<float>.Count)
            {
                var here = Vector.MaxNative(new Vector<float>(load, first + other) - ownRoom, Vector<float>.Zero);
                var there = Vector.MaxNative(ownLoad - new Vector<float>(room, first + other), Vector<float>.Zero);
                var change = here + there - ownOverload - new Vector<float>(overload, first + other);
                (new Vector<float>(changes[other..]) + (price * change)).CopyTo(changes[other..]);
            }
        }
    }

    /// <summary>Follows a change to a batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int batch)
    {
        for (int measure = 0; measure < prices.Length; measure++)
        {
            long left = group.Room(batch, measure);
            double carts = 1.0 / group.Limit(measure);
            foreach (int slot in group.SlotsOf(batch))
            {
                Store((measure * stride) + slot, group.LoadOf(slot, measure), left, carts);
            }

            Store((measure * stride) + group.FreeSpaceOf(batch), 0, left, carts);
        }
    }

    /// <summary>Moves each price a little, towards the level at which every cart fits for a set share of the steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Adapt()
    {
        for (int measure = 0; measure < prices.Length; measure++)
        {
            float factor = 1 + (Adaptation * (group.OverloadedBatches(measure) > 0 ? fittingShare : fittingShare - 1));
            prices[measure] = Math.Clamp(prices[measure] * factor, LeastPrice, MostPrice);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int at, long amount, long left, double carts) =>
        (load[at], room[at], overload[at]) = ((float)(amount * carts), (float)((left + amount) * carts), (float)(Math.Max(0, -left) * carts));
}
