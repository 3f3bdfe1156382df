using System.Buffers;
using Pickwalk.Layouts;
using Pickwalk.Routing.Lanes;
using Pickwalk.Support;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Finds the shortest tour itself in parallel aisles, and not only its length. It runs the dynamic program of the
/// <see cref="TransitionTable"/> and keeps the values of every stage. It then traces the best choices back, collects
/// the edges that they stand for, and walks an Euler tour of those edges.
/// </summary>
/// <remarks>
/// A place is a bay of an aisle. A section is the part of an aisle in one block, and its picks cut it into gaps. A
/// junction is where an aisle meets a cross aisle. Aisles are numbered here among those with picks or the depot.
/// </remarks>
internal sealed class ShortestTour
{
    // An array with more values than this is checked against free memory, and is not kept in the shared pool.
    private const int MaxPooledValues = 1 << 20;
    private const int NoGap = -1;

    private readonly AisleLayout layout;
    private readonly TransitionTable table;
    private readonly int[] places;

    // The layout's numbers of the aisles that have picks or the depot.
    private readonly int[] aisles;

    // For each section: the index of its first place. Its places end where those of the next section begin.
    private readonly int[] firstPlaceOfSection;

    // The tour's edges. The nodes are first the places, and then the junctions aisle by aisle.
    private readonly Multigraph graph;

    private ShortestTour(AisleLayout layout, int[] places)
    {
        this.layout = layout;
        this.places = places;
        table = TransitionTable.For(layout.Blocks);
        aisles = [.. places.Select(AisleLayout.AisleOf).Append(layout.DepotAisle).Distinct().Order()];
        graph = new Multigraph(Junction(aisles.Length, 0));
        firstPlaceOfSection = new int[(aisles.Length * layout.Blocks) + 1];
        foreach (int place in places)
        {
            int aisle = Array.BinarySearch(aisles, AisleLayout.AisleOf(place));
            firstPlaceOfSection[Section(aisle, layout.BlockOf(place)) + 1]++;
        }

        for (int section = 1; section < firstPlaceOfSection.Length; section++)
        {
            firstPlaceOfSection[section] += firstPlaceOfSection[section - 1];
        }
    }

    // A step is one stage of one aisle.
    private int StepCount => aisles.Length * table.Stages.Length;

    /// <summary>Takes distinct, ascending places, and returns them in the sequence of a shortest tour.</summary>
    /// <exception cref="Model.InvalidProblemException">The dynamic program does not fit in memory.</exception>
    public static int[] Through(AisleLayout layout, int[] places) => new ShortestTour(layout, places).Find();

    private int[] Find()
    {
        int valueCount = (StepCount + 1) * table.MaxStates;
        bool isPooled = valueCount <= MaxPooledValues;
        if (!isPooled)
        {
            MemoryLimit.Require(
                (double)valueCount * sizeof(long),
                $"Finding the shortest tour through {aisles.Length:N0} aisles",
                "Lower the cart capacity so that batches are smaller, or use fewer threads.");
        }

        long[] values = isPooled ? ArrayPool<long>.Shared.Rent(valueCount) : new long[valueCount];
        ComputeValues(values);
        AddBestEdges(values);
        if (isPooled)
        {
            ArrayPool<long>.Shared.Return(values);
        }

        var nodes = graph.EulerTour(Junction(Array.IndexOf(aisles, layout.DepotAisle), 0));
        return [.. nodes.Where(node => node < places.Length).Distinct().Select(node => places[node])];
    }

    // For each state: the shortest partial tour before a step.
    private Span<long> ValuesBefore(int step, long[] values) => values.AsSpan(step * table.MaxStates, table.MaxStates);

    private void ComputeValues(long[] values)
    {
        Span<long> costs = stackalloc long[TransitionTable.MaxChoices];
        ValuesBefore(0, values).Fill(OneLane.Infinity);
        foreach (int state in table.TerminalStates)
        {
            values[state] = 0;
        }

        for (int step = 0; step < StepCount; step++)
        {
            var (aisle, stage) = Math.DivRem(step, table.Stages.Length);
            WriteChoiceCosts(aisle, stage, costs);
            table.Stages[stage]
                .Advance<long, OneLane>(ValuesBefore(step, values), costs, ValuesBefore(step + 1, values));
        }
    }

    // From the best final state backwards, finds the transition that gave each state its value.
    private void AddBestEdges(long[] values)
    {
        Span<long> costs = stackalloc long[TransitionTable.MaxChoices];
        int target = table.TerminalStates.MinBy(state => ValuesBefore(StepCount, values)[state]);
        for (int step = StepCount - 1; step >= 0; step--)
        {
            var (aisle, stage) = Math.DivRem(step, table.Stages.Length);
            WriteChoiceCosts(aisle, stage, costs);
            var sources = ValuesBefore(step, values);
            long targetValue = ValuesBefore(step + 1, values)[target];
            var transitions = table.Stages[stage].TransitionsTo(target);
            while (sources[transitions[0].Source] + costs[transitions[0].Choice] != targetValue)
            {
                transitions = transitions[1..];
            }

            if (stage < layout.Blocks)
            {
                AddPassage(aisle, stage, (Passage)transitions[0].Choice);
            }
            else if (aisle + 1 < aisles.Length)
            {
                AddCrossing(aisle, table.EntryFrontiers[target]);
            }

            target = transitions[0].Source;
        }
    }

    private void WriteChoiceCosts(int aisle, int stage, Span<long> costs)
    {
        if (stage == layout.Blocks)
        {
            bool isLast = aisle + 1 == aisles.Length;
            long width = isLast ? 0 : layout.AisleX(aisles[aisle + 1]) - layout.AisleX(aisles[aisle]);
            table.WriteCrossingCosts<long, OneLane>(2 * width, costs);
            return;
        }

        int block = stage, gapCount = GapCount(aisle, block);
        long length = layout.BlockLength(block);
        long CostWithout(int gap) => 2 * (length - GapLength(aisle, block, gap));
        bool hasDepot = block == 0 && aisles[aisle] == layout.DepotAisle;
        var section = new SectionCosts<long>(
            fromFront: CostWithout(gapCount - 1),
            fromBack: CostWithout(0),
            fromBoth: CostWithout(LargestGap(aisle, block)),
            hasPicks: gapCount > 1 || hasDepot ? -1 : 0);
        Passages.WriteCosts<long, OneLane>(section, length, costs);
        if (hasDepot)
        {
            // The tour must touch the front junction of the depot's aisle. Every other allowed passage does.
            costs[(int)Passage.FromBack] = OneLane.Infinity;
        }
    }

    private void AddPassage(int aisle, int block, Passage passage)
    {
        int gapCount = GapCount(aisle, block);
        int skippedGap = passage switch
        {
            Passage.Skip or Passage.FromBack => 0,
            Passage.FromFront => gapCount - 1,
            Passage.FromBoth => LargestGap(aisle, block),
            _ => NoGap,
        };
        int edgesPerGap = passage == Passage.Through ? 1 : 2;
        for (int gap = 0; gap < gapCount; gap++)
        {
            if (gap != skippedGap)
            {
                graph.AddEdges(NodeBefore(aisle, block, gap), NodeBefore(aisle, block, gap + 1), edgesPerGap);
            }
        }
    }

    private void AddCrossing(int aisle, Frontier crossing)
    {
        for (int crossAisle = 0; crossAisle <= layout.Blocks; crossAisle++)
        {
            int edgeCount = crossing.EdgesToNextAisle(crossAisle);
            graph.AddEdges(Junction(aisle, crossAisle), Junction(aisle + 1, crossAisle), edgeCount);
        }
    }

    private int Section(int aisle, int block) => (aisle * layout.Blocks) + block;

    private int Junction(int aisle, int crossAisle) => places.Length + (aisle * (layout.Blocks + 1)) + crossAisle;

    private int GapCount(int aisle, int block) =>
        firstPlaceOfSection[Section(aisle, block) + 1] - firstPlaceOfSection[Section(aisle, block)] + 1;

    // The node at the front end of a gap. For the index after the last gap, it is the section's back junction.
    private int NodeBefore(int aisle, int block, int gap)
    {
        if (gap == 0)
        {
            return Junction(aisle, block);
        }

        return gap == GapCount(aisle, block)
            ? Junction(aisle, block + 1)
            : firstPlaceOfSection[Section(aisle, block)] + gap - 1;
    }

    private long GapLength(int aisle, int block, int gap) =>
        YOf(NodeBefore(aisle, block, gap + 1)) - YOf(NodeBefore(aisle, block, gap));

    // A node's distance from the front cross aisle.
    private long YOf(int node) => node < places.Length
        ? layout.Y(places[node])
        : layout.CrossAisleY((node - places.Length) % (layout.Blocks + 1));

    private int LargestGap(int aisle, int block)
    {
        int largest = 0;
        for (int gap = 1; gap < GapCount(aisle, block); gap++)
        {
            if (GapLength(aisle, block, gap) > GapLength(aisle, block, largest))
            {
                largest = gap;
            }
        }

        return largest;
    }
}
