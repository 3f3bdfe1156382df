using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>Costs one batch with each of many candidate orders, a candidate in each lane.</summary>
/// <remarks>
/// The candidates are stored lane by lane, already summed up. Where the batch has no picks in a section, a candidate's own
/// summary stands. Elsewhere the first and last pick of the union are a minimum and a maximum, and only the largest gap takes
/// work: it lies either between two stretches, or inside one as the longest run of free bays. The lane after the last
/// candidate is empty, and so gives the cost of the batch alone.
/// </remarks>
internal sealed class VectorKernel<T, TV, TL> : IExactCosts
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged
    where TL : struct, ILanes<TV>
{
    private readonly AisleMap map;
    private readonly ScalarKernel scalar;
    private readonly AisleProgram<TV, TL> program;
    private readonly bool needsGaps;
    private readonly BatchPicks batch;
    private readonly ulong[] changedAisles;
    private readonly AlignedArray<TV> doubleWidths;

    // For each vector of candidates: every section, every stretch, and the reach to the left and right of the depot.
    private AlignedArray<Section<TV>> candidateSections;
    private AlignedArray<StretchLanes> candidateStretches;
    private AlignedArray<TV> candidateReach;

    private AlignedArray<Section<TV>> union;
    private AlignedArray<TV> totals;
    private int candidateCount;
    private int usedVectors;
    private int allocatedVectors;

    public VectorKernel(AisleMap map)
    {
        this.map = map;
        scalar = new ScalarKernel(map);
        program = AisleProgram<TV, TL>.For(map);
        needsGaps = program.NeedsGaps;
        batch = new BatchPicks(map);
        changedAisles = new ulong[batch.Aisles.Length];
        doubleWidths = new(map.Aisles);
        for (int aisle = 0; aisle + 1 < map.Aisles; aisle++)
        {
            doubleWidths.Span[aisle] = TL.All(2 * (map.AisleX[aisle + 1] - map.AisleX[aisle]));
        }
    }

    private static int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.SizeOf<TV>() / Unsafe.SizeOf<T>();
    }

    public long Cost(ReadOnlySpan<int> orders) => scalar.Cost(orders);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetCandidates(ReadOnlySpan<int> orders)
    {
        candidateCount = orders.Length;
        usedVectors = (candidateCount / Width) + 1;
        if (usedVectors > allocatedVectors)
        {
            Allocate(usedVectors + (usedVectors / 4));
        }

        var stretches = map.Stretches;
        candidateSections.Span[..(usedVectors * map.Sections)].Clear();
        candidateReach.Span.Clear();
        for (int i = 0; i < usedVectors * stretches.Length; i++)
        {
            var shape = stretches[i % stretches.Length];
            candidateStretches.Span[i] = new StretchLanes { Free = TL.All(InnerBays(shape)), First = TL.All(LastBayY(shape)) };
        }

        for (int candidate = 0; candidate < orders.Length; candidate++)
        {
            var (vector, lane) = Math.DivRem(candidate, Width);
            batch.Set(orders.Slice(candidate, 1));
            foreach (var (stretch, mask) in map.PicksOf(orders[candidate]))
            {
                var (first, last, gap) = map.Extent(stretch, mask);
                Store(
                    ref candidateStretches.Span[(vector * stretches.Length) + stretch],
                    lane,
                    [InnerBays(stretches[stretch]) & ~mask, first, last, gap]);

                int section = stretches[stretch].Section;
                var own = map.Summarize(section, map.SectionLengths[section % map.SectionsPerAisle], batch.Masks);
                Store(
                    ref candidateSections.Span[(vector * map.Sections) + section],
                    lane,
                    [own.FromFront, own.FromBack, own.FromBoth, own.Occupied]);
            }

            var (left, right) = Reach();
            Store(ref candidateReach.Span[2 * vector], lane, [left, right]);
        }

        candidateSections.Span[..(usedVectors * map.Sections)].CopyTo(union.Span);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ExtraCosts(ReadOnlySpan<int> orders, Span<float> extras)
    {
        // Aisles that the last batch changed need another look even if this one has no picks there.
        batch.Aisles.CopyTo(changedAisles.AsSpan());
        batch.Set(orders);
        for (int word = 0; word < changedAisles.Length; word++)
        {
            for (ulong aisles = changedAisles[word] | batch.Aisles[word]; aisles != 0; aisles &= aisles - 1)
            {
                int first = ((word << 6) + BitOperations.TrailingZeroCount(aisles)) * map.SectionsPerAisle;
                for (int within = 0; within < map.SectionsPerAisle; within++)
                {
                    Merge(first + within, map.SectionLengths[within]);
                }
            }
        }

        var (left, right) = Reach();
        for (int vector = 0; vector < usedVectors; vector++)
        {
            TV across = TL.Add(
                TL.Max(candidateReach.Span[2 * vector], TL.All(left)), TL.Max(candidateReach.Span[(2 * vector) + 1], TL.All(right)));
            totals.Span[vector] = TL.Add(
                across, program.Run(union.Span.Slice(vector * map.Sections, map.Sections), doubleWidths.Span, map.DepotAisle));
        }

        var lengths = MemoryMarshal.Cast<TV, T>(totals.Span)[..(candidateCount + 1)];
        long offset = orders.IsEmpty ? 2 * map.DepotDistance : -long.CreateTruncating(lengths[^1]);
        extras = extras[..candidateCount];
        for (int candidate = 0; candidate < extras.Length; candidate++)
        {
            extras[candidate] = long.CreateTruncating(lengths[candidate]) + offset;
        }
    }

    private void Allocate(int vectors)
    {
        allocatedVectors = vectors;
        candidateSections = new(vectors * map.Sections);
        candidateStretches = new(vectors * map.Stretches.Length);
        candidateReach = new(vectors * 2);
        union = new(vectors * map.Sections);
        totals = new(vectors);
    }

    // Sums up one section for the batch together with each candidate.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Merge(int section, long length)
    {
        var own = map.Summarize(section, length, batch.Masks);
        TV fromFront = TL.All(own.FromFront), fromBack = TL.All(own.FromBack), twice = TL.All(2 * length);
        ReadOnlySpan<Section<TV>> alone = candidateSections.Span;
        var merged = union.Span;
        for (int vector = 0, vectors = usedVectors, at = section, step = map.Sections; vector < vectors; vector++, at += step)
        {
            if (own.Occupied == 0)
            {
                merged[at] = alone[at];
                continue;
            }

            TV gap = needsGaps ? LargestGap(section, vector) : default;
            TV toLast = TL.Max(alone[at].FromFront, fromFront);
            ref var target = ref merged[at];
            target.FromFront = toLast;
            target.FromBack = TL.Max(alone[at].FromBack, fromBack);
            target.FromBoth = TL.Min(TL.Subtract(twice, TL.Add(gap, gap)), toLast);
            target.Occupied = TL.All(-1);
        }
    }

    // The largest gap before the section's last pick.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TV LargestGap(int section, int vector)
    {
        TV gap = default, reached = default;
        var candidates = candidateStretches.Span[(vector * map.Stretches.Length)..];
        for (int stretch = map.FirstStretch[section], end = map.FirstStretch[section + 1]; stretch < end; stretch++)
        {
            ref var candidate = ref candidates[stretch];
            TV first = candidate.First, last = candidate.Last, inside = candidate.Gap;
            if (batch.Masks[stretch] is var mask and not 0)
            {
                var extent = map.Extent(stretch, mask);
                first = TL.Min(first, TL.All(extent.First));
                last = TL.Max(last, TL.All(extent.Last));
                inside = LongestRun(TL.And(candidate.Free, TL.All(~mask)), TL.All(map.Stretches[stretch].Bays > 1 ? map.BayLength : 0));
            }

            gap = TL.Max(gap, TL.Max(inside, TL.Subtract(first, reached)));
            reached = TL.Max(reached, last);
        }

        return gap;
    }

    // The walk along the longest run of set bits, from the bay before it to the bay after it. A bit of runsN marks the start
    // of a run of N; the length is then built from 8, 4, 2 and 1 while `starts` marks where a run of the length so far begins.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TV LongestRun(TV runs1, TV step)
    {
        TV runs2 = TL.And(runs1, TL.ShiftRight(runs1, 1));
        TV runs4 = TL.And(runs2, TL.ShiftRight(runs2, 2));
        TV runs8 = TL.And(runs4, TL.ShiftRight(runs4, 4));
        TV step2 = TL.Add(step, step), step4 = TL.Add(step2, step2);
        TV starts = TL.All(-1), length = step;
        Extend(runs8, TL.Add(step4, step4), ref starts, ref length);
        Extend(TL.And(runs4, TL.ShiftRight(starts, 4)), step4, ref starts, ref length);
        Extend(TL.And(runs2, TL.ShiftRight(starts, 2)), step2, ref starts, ref length);
        Extend(TL.And(runs1, TL.ShiftRight(starts, 1)), step, ref starts, ref length);
        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Extend(TV longer, TV gain, ref TV starts, ref TV length)
    {
        TV none = TL.IsZero(longer);
        starts = TL.Select(none, starts, longer);
        length = TL.Select(none, length, TL.Add(length, gain));
    }

    // Writes one lane of consecutive vectors.
    private static void Store<TVectors>(ref TVectors vectors, int lane, ReadOnlySpan<long> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            Unsafe.Add(ref Unsafe.As<TVectors, T>(ref vectors), (i * Width) + lane) = T.CreateTruncating(values[i]);
        }
    }

    // The walk along the cross aisles to the batch's outermost aisles and back.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (long Left, long Right) Reach()
    {
        ReadOnlySpan<ulong> aisles = batch.Aisles;
        int low = aisles.IndexOfAnyExcept(0ul), high = aisles.LastIndexOfAnyExcept(0ul);
        return (
            -2 * map.AisleX[(low << 6) + BitOperations.TrailingZeroCount(aisles[low])],
            2 * map.AisleX[(high << 6) + BitOperations.Log2(aisles[high])]);
    }

    // The outer two bays count as picked, so that each free run lies between two bays. The gaps between stretches cover the rest.
    private static int InnerBays(AisleMap.Stretch stretch) => ((1 << (stretch.Bays - 1)) - 1) & ~1;

    private long LastBayY(AisleMap.Stretch stretch) => stretch.Y + ((stretch.Bays - 1) * map.BayLength);

    // Without picks, First is the stretch's last bay, which understates the gap up to it and so does no harm.
    private struct StretchLanes
    {
        public TV Free;
        public TV First;
        public TV Last;
        public TV Gap;
    }
}
