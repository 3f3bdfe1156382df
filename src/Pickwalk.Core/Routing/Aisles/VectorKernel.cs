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
internal sealed class VectorKernel<T, TV, TL> : IBatchCosts
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged
    where TL : struct, ILanes<TV>
{
    private readonly AisleMap map;
    private readonly ScalarKernel scalar;
    private readonly AisleProgram<TV, TL> program;
    private readonly BatchPicks batch;
    private readonly AlignedArray<TV> doubleWidths;

    // For each vector of candidates: every section, every stretch, and the reach to the left and right of the depot.
    private readonly AlignedArray<Section<TV>> candidateSections;
    private readonly AlignedArray<StretchLanes> candidateStretches;
    private readonly AlignedArray<TV> candidateReach;

    private readonly AlignedArray<Section<TV>> union;
    private readonly AlignedArray<TV> totals;
    private int candidateCount;

    public VectorKernel(AisleMap map)
    {
        this.map = map;
        scalar = new ScalarKernel(map);
        program = AisleProgram<TV, TL>.For(map);
        batch = new BatchPicks(map);
        int vectors = (IBatchCosts.MostCandidates + 1) / Width;
        candidateSections = new(vectors * map.Sections);
        candidateStretches = new(vectors * map.Stretches.Length);
        candidateReach = new(vectors * 2);
        union = new(vectors * map.Sections);
        totals = new(vectors);
        doubleWidths = new(map.Aisles);
        for (int aisle = 0; aisle + 1 < map.Aisles; aisle++)
        {
            doubleWidths.Span[aisle] = TL.All(2 * (map.AisleX[aisle + 1] - map.AisleX[aisle]));
        }
    }

    private static int Width => Unsafe.SizeOf<TV>() / Unsafe.SizeOf<T>();

    private int Vectors => (candidateCount / Width) + 1;

    public long Cost(ReadOnlySpan<int> orders) => scalar.Cost(orders);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetCandidates(ReadOnlySpan<int> orders)
    {
        candidateCount = orders.Length;
        var stretches = map.Stretches;
        candidateSections.Span[..(Vectors * map.Sections)].Clear();
        candidateReach.Span.Clear();
        for (int i = 0; i < Vectors * stretches.Length; i++)
        {
            candidateStretches.Span[i] = new StretchLanes { Free = TL.All(-1), First = TL.All(LastBayY(stretches[i % stretches.Length])) };
        }

        for (int candidate = 0; candidate < orders.Length; candidate++)
        {
            var (vector, lane) = Math.DivRem(candidate, Width);
            batch.Set(orders.Slice(candidate, 1));
            foreach (var (stretch, mask) in map.PicksOf(orders[candidate]))
            {
                var (first, last, gap) = map.Extent(stretch, mask);
                Store(ref candidateStretches.Span[(vector * stretches.Length) + stretch], lane, [~mask, first, last, gap]);

                int section = stretches[stretch].Section;
                var own = map.Summarize(section, map.SectionLengths[section % map.SectionsPerAisle], batch.Masks);
                Store(ref candidateSections.Span[(vector * map.Sections) + section], lane, [own.FromFront, own.FromBack, own.FromBoth, own.Occupied]);
            }

            var (left, right) = Reach();
            Store(ref candidateReach.Span[2 * vector], lane, [left, right]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long ExtraCosts(ReadOnlySpan<int> orders, Span<float> extras)
    {
        batch.Set(orders);
        int vectors = Vectors, sections = map.Sections;
        var merged = union.Span[..(vectors * sections)];
        candidateSections.Span[..merged.Length].CopyTo(merged);
        for (int word = 0; word < batch.Aisles.Length; word++)
        {
            for (ulong aisles = batch.Aisles[word]; aisles != 0; aisles &= aisles - 1)
            {
                int first = ((word << 6) + BitOperations.TrailingZeroCount(aisles)) * map.SectionsPerAisle;
                for (int within = 0; within < map.SectionsPerAisle; within++)
                {
                    Merge(first + within, map.SectionLengths[within], merged);
                }
            }
        }

        var (left, right) = Reach();
        for (int vector = 0; vector < vectors; vector++)
        {
            TV across = TL.Add(TL.Max(candidateReach.Span[2 * vector], TL.All(left)), TL.Max(candidateReach.Span[(2 * vector) + 1], TL.All(right)));
            totals.Span[vector] = TL.Add(across, program.Run(merged.Slice(vector * sections, sections), doubleWidths.Span, map.DepotAisle));
        }

        var lengths = MemoryMarshal.Cast<TV, T>(totals.Span)[..(candidateCount + 1)];
        long cost = orders.IsEmpty ? 0 : long.CreateTruncating(lengths[^1]) + (2 * map.DepotDistance);
        long offset = (2 * map.DepotDistance) - cost;
        extras = extras[..candidateCount];
        for (int candidate = 0; candidate < extras.Length; candidate++)
        {
            extras[candidate] = long.CreateTruncating(lengths[candidate]) + offset;
        }

        return cost;
    }

    // Adds the batch's picks in one section to every candidate's.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Merge(int section, long length, Span<Section<TV>> merged)
    {
        var own = map.Summarize(section, length, batch.Masks);
        if (own.Occupied == 0)
        {
            return;
        }

        int sections = map.Sections;
        TV fromFront = TL.All(own.FromFront), fromBack = TL.All(own.FromBack);
        for (int i = section; i < merged.Length; i += sections)
        {
            ref var target = ref merged[i];
            target = new(TL.Max(target.FromFront, fromFront), TL.Max(target.FromBack, fromBack), default, default);
        }

        // Until the last loop, FromBoth holds the largest gap so far and Occupied the last pick so far.
        if (program.NeedsGaps)
        {
            for (int stretch = map.FirstStretch[section]; stretch < map.FirstStretch[section + 1]; stretch++)
            {
                WidenGaps(stretch, section, merged);
            }
        }

        TV twice = TL.All(2 * length), occupied = TL.All(-1);
        for (int i = section; i < merged.Length; i += sections)
        {
            ref var target = ref merged[i];
            target.FromBoth = TL.Min(TL.Subtract(twice, TL.Add(target.FromBoth, target.FromBoth)), target.FromFront);
            target.Occupied = occupied;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WidenGaps(int stretch, int section, Span<Section<TV>> merged)
    {
        var shape = map.Stretches[stretch];
        ushort mask = batch.Masks[stretch];
        var (firstY, lastY, _) = mask == 0 ? (LastBayY(shape), 0, 0) : map.Extent(stretch, mask);
        TV first = TL.All(firstY), last = TL.All(lastY), step = TL.All(shape.Bays > 1 ? map.BayLength : 0);

        // The outer two bays count as picked, so that each free run lies between two bays. The gaps between stretches cover the rest.
        TV free = TL.All(~mask & ((1 << (shape.Bays - 1)) - 1) & ~1);
        var candidates = candidateStretches.Span;
        int sections = map.Sections, stretches = map.Stretches.Length;
        for (int i = section, j = stretch; i < merged.Length; i += sections, j += stretches)
        {
            ref var target = ref merged[i];
            ref var candidate = ref candidates[j];
            TV inside = mask == 0 ? candidate.Gap : LongestRun(TL.And(candidate.Free, free), step);
            TV before = TL.Subtract(TL.Min(candidate.First, first), target.Occupied);
            target.FromBoth = TL.Max(target.FromBoth, TL.Max(inside, before));
            target.Occupied = TL.Max(target.Occupied, TL.Max(candidate.Last, last));
        }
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
        return (-2 * map.AisleX[(low << 6) + BitOperations.TrailingZeroCount(aisles[low])], 2 * map.AisleX[(high << 6) + BitOperations.Log2(aisles[high])]);
    }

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
