using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>Costs batches one at a time, looking only at their own aisles. The fallback and the oracle of the vector kernel.</summary>
internal sealed class ScalarKernel(AisleMap map) : IExactCosts
{
    private readonly AisleProgram<long, OneLane> program = AisleProgram<long, OneLane>.For(map);
    private readonly BatchPicks batch = new(map);
    private readonly Section<long>[] batchSections = new Section<long>[map.Sections];
    private readonly ushort[] savedMasks = new ushort[map.Stretches.Length];
    private readonly ulong[] changedAisles = new ulong[BatchPicks.AisleWords(map)];
    private readonly Section<long>[] listed = new Section<long>[map.Sections];
    private readonly long[] doubleWidths = new long[map.Aisles];
    private int[] candidates = [];

    public long Cost(ReadOnlySpan<int> orders)
    {
        batch.Set(orders);
        return orders.IsEmpty ? 0 : Measure(batch.Aisles);
    }

    public void SetCandidates(ReadOnlySpan<int> orders) => candidates = orders.ToArray();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ExtraCosts(ReadOnlySpan<int> orders, Span<float> extras)
    {
        long cost = Cost(orders);
        var masks = batch.Masks;
        for (int section = 0; section < batchSections.Length; section++)
        {
            batchSections[section] = map.Summarize(section, map.SectionLengths[section % map.SectionsPerAisle], masks);
        }

        for (int candidate = 0; candidate < candidates.Length; candidate++)
        {
            var picks = map.PicksOf(candidates[candidate]);
            foreach (var (stretch, mask) in picks)
            {
                int aisle = map.Stretches[stretch].Aisle;
                changedAisles[aisle >> 6] |= 1ul << aisle;
                savedMasks[stretch] = masks[stretch];
                masks[stretch] |= mask;
            }

            extras[candidate] = Measure(changedAisles) - cost;
            foreach (var (stretch, _) in picks)
            {
                changedAisles[map.Stretches[stretch].Aisle >> 6] = 0;
                masks[stretch] = savedMasks[stretch];
            }
        }
    }

    // Lists the aisles with picks and runs the program on them. Only the changed ones are summed up afresh.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Measure(ReadOnlySpan<ulong> changed)
    {
        ReadOnlySpan<long> x = map.AisleX, lengths = map.SectionLengths;
        int count = 0, filled = 0, depot = 0;
        long left = 0, right = 0;
        for (int word = 0; word < changed.Length; word++)
        {
            for (ulong aisles = batch.Aisles[word] | changed[word]; aisles != 0; aisles &= aisles - 1)
            {
                int aisle = (word << 6) + BitOperations.TrailingZeroCount(aisles);
                bool afresh = (changed[word] & (1ul << aisle)) != 0;
                for (int within = 0, section = aisle * lengths.Length; within < lengths.Length; within++, section++)
                {
                    listed[filled++] = afresh ? map.Summarize(section, lengths[within], batch.Masks) : batchSections[section];
                }

                if (count == 0)
                {
                    left = x[aisle];
                }
                else
                {
                    doubleWidths[count - 1] = 2 * (x[aisle] - right);
                }

                right = x[aisle];
                depot = aisle == map.DepotAisle ? count : depot;
                count++;
            }
        }

        doubleWidths[count - 1] = 0;
        return program.Run(listed.AsSpan(0, filled), doubleWidths.AsSpan(0, count), depot) + (2 * (right - left + map.DepotDistance));
    }
}
