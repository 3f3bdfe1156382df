using System.Buffers;
using Pickwalk.Layouts;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Finds the shortest tour itself, not just its length: runs the <see cref="TransitionTable"/> with every stage kept,
/// traces the choices back, and walks the edges that they stand for.
/// </summary>
internal sealed class ShortestTour
{
    private readonly AisleLayout layout;
    private readonly TransitionTable table;
    private readonly int[] places;
    private readonly int[] aisles;

    // The places of section s are places[firstPlace[s]..firstPlace[s + 1]].
    private readonly int[] firstPlace;

    // Nodes are the places, then each aisle's junctions with the cross aisles.
    private readonly Multigraph graph;

    private ShortestTour(AisleLayout layout, int[] places)
    {
        this.layout = layout;
        this.places = places;
        table = TransitionTable.For(layout.Blocks);
        aisles = [.. places.Select(AisleLayout.AisleOf).Append(layout.DepotAisle).Distinct().Order()];
        graph = new Multigraph(Junction(aisles.Length, 0));
        firstPlace = new int[(aisles.Length * layout.Blocks) + 1];
        foreach (int place in places)
        {
            firstPlace[(Array.BinarySearch(aisles, AisleLayout.AisleOf(place)) * layout.Blocks) + layout.BlockOf(place) + 1]++;
        }

        for (int section = 1; section < firstPlace.Length; section++)
        {
            firstPlace[section] += firstPlace[section - 1];
        }
    }

    /// <summary>Puts distinct, ascending places in the order of a shortest tour.</summary>
    public static int[] Through(AisleLayout layout, int[] places) => new ShortestTour(layout, places).Find();

    private int[] Find()
    {
        int stages = table.Stages.Length, steps = aisles.Length * stages, width = table.MostStates;
        long[] values = ArrayPool<long>.Shared.Rent((steps + 1) * width);
        Span<long> prices = stackalloc long[TransitionTable.MostChoices];
        values.AsSpan(0, width).Fill(OneLane.Infinity);
        Array.ForEach(table.DeadEnds, state => values[state] = 0);
        for (int step = 0; step < steps; step++)
        {
            Price(step / stages, step % stages, prices);
            table.Stages[step % stages].Advance<long, OneLane>(
                values.AsSpan(step * width, width), prices, values.AsSpan((step + 1) * width, width));
        }

        int target = table.DeadEnds.MinBy(state => values[(steps * width) + state]);
        for (int step = steps - 1; step >= 0; step--)
        {
            var (aisle, stage) = Math.DivRem(step, stages);
            Price(aisle, stage, prices);
            var ways = table.Stages[stage].WaysInto(target);
            while (values[(step * width) + ways[0].Source] + prices[ways[0].Choice] != values[((step + 1) * width) + target])
            {
                ways = ways[1..];
            }

            if (stage < layout.Blocks)
            {
                AddPassage(aisle, stage, (Passage)ways[0].Choice);
            }
            else if (aisle + 1 < aisles.Length)
            {
                AddCrossing(aisle, table.Arrivals[target]);
            }

            target = ways[0].Source;
        }

        ArrayPool<long>.Shared.Return(values);
        return [.. graph.EulerTour(Junction(Array.IndexOf(aisles, layout.DepotAisle), 0))
            .Where(node => node < places.Length).Distinct().Select(node => places[node])];
    }

    private void Price(int aisle, int stage, Span<long> prices)
    {
        if (stage == layout.Blocks)
        {
            long width = aisle + 1 < aisles.Length ? layout.AisleX(aisles[aisle + 1]) - layout.AisleX(aisles[aisle]) : 0;
            table.PriceCrossings<long, OneLane>(2 * width, prices);
            return;
        }

        int legs = Legs(aisle, stage);
        long length = layout.CrossAisleY(stage + 1) - layout.CrossAisleY(stage);
        long Without(int leg) => 2 * (length - LegLength(aisle, stage, leg));
        bool hasDepot = stage == 0 && aisles[aisle] == layout.DepotAisle;
        var section = new Section<long>(Without(legs - 1), Without(0), Without(LongestLeg(aisle, stage)), legs > 1 || hasDepot ? -1 : 0);
        Passages.Price<long, OneLane>(section, length, prices);
        if (hasDepot)
        {
            // The other passages all touch the junction in front of the depot.
            prices[(int)Passage.FromBack] = OneLane.Infinity;
        }
    }

    private void AddPassage(int aisle, int block, Passage passage)
    {
        int legs = Legs(aisle, block);
        int unwalked = passage switch
        {
            Passage.Skip or Passage.FromBack => 0,
            Passage.FromFront => legs - 1,
            Passage.FromBoth => LongestLeg(aisle, block),
            _ => -1,
        };
        for (int leg = 0; leg < legs; leg++)
        {
            graph.Add(Node(aisle, block, leg), Node(aisle, block, leg + 1), leg == unwalked ? 0 : passage == Passage.Through ? 1 : 2);
        }
    }

    private void AddCrossing(int aisle, Frontier crossing)
    {
        for (int junction = 0; junction <= layout.Blocks; junction++)
        {
            graph.Add(Junction(aisle, junction), Junction(aisle + 1, junction), crossing.EdgesOut(junction));
        }
    }

    private int Junction(int aisle, int crossAisle) => places.Length + (aisle * (layout.Blocks + 1)) + crossAisle;

    // A section's picks cut it into legs. Leg i runs from its point i to its point i + 1; point 0 is the front junction.
    private int Legs(int aisle, int block) =>
        firstPlace[(aisle * layout.Blocks) + block + 1] - firstPlace[(aisle * layout.Blocks) + block] + 1;

    private int Node(int aisle, int block, int point) =>
        point == 0 ? Junction(aisle, block)
        : point == Legs(aisle, block) ? Junction(aisle, block + 1)
        : firstPlace[(aisle * layout.Blocks) + block] + point - 1;

    private long LegLength(int aisle, int block, int leg) => Y(Node(aisle, block, leg + 1)) - Y(Node(aisle, block, leg));

    private long Y(int node) =>
        node < places.Length ? layout.Y(places[node]) : layout.CrossAisleY((node - places.Length) % (layout.Blocks + 1));

    private int LongestLeg(int aisle, int block)
    {
        int longest = 0;
        for (int leg = 1; leg < Legs(aisle, block); leg++)
        {
            longest = LegLength(aisle, block, leg) > LegLength(aisle, block, longest) ? leg : longest;
        }

        return longest;
    }
}
