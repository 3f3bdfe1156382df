using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>One step of a dynamic program: each new state is the cheapest of some old states, each plus the price of a choice.</summary>
internal sealed class Stage(Stage.Way[][] waysByTarget)
{
    private readonly Way[] ways = [.. waysByTarget.SelectMany(into => into)];
    private readonly int[] wayCounts = Array.ConvertAll(waysByTarget, into => into.Length);

    public int Targets => wayCounts.Length;

    public ReadOnlySpan<Way> WaysInto(int target) => waysByTarget[target];

    /// <summary>Computes the new states. No state passes infinity, so no sum overflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance<TV, TL>(ReadOnlySpan<TV> sources, ReadOnlySpan<TV> prices, Span<TV> targets)
        where TV : unmanaged
        where TL : struct, ILanes<TV>
    {
        // A hot loop. The table's indices are valid by construction, so they go unchecked.
        ref TV source = ref MemoryMarshal.GetReference(sources);
        ref TV price = ref MemoryMarshal.GetReference(prices);
        ref Way way = ref MemoryMarshal.GetArrayDataReference(ways);
        TV infinity = TL.All(TL.Infinity);
        var counts = wayCounts;
        targets = targets[..counts.Length];
        for (int target = 0; target < counts.Length; target++)
        {
            TV best = infinity;
            for (int left = counts[target]; left > 0; left--)
            {
                best = TL.Min(best, TL.Add(Unsafe.Add(ref source, (nuint)way.Source), Unsafe.Add(ref price, (nuint)way.Choice)));
                way = ref Unsafe.Add(ref way, 1);
            }

            targets[target] = best;
        }
    }

    public readonly record struct Way(ushort Source, ushort Choice);
}
