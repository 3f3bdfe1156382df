using Pickwalk.Model;
using Pickwalk.Support;
using static System.FormattableString;

namespace Pickwalk.Layouts;

/// <summary>
/// Describes parallel aisles as a graph of walkways. That is needed if they have one-way aisles, closed stretches or a
/// separate end, which the distance formula of <see cref="AisleLayout"/> cannot express.
/// </summary>
/// <remarks>
/// The nodes are the places in use (a place is one bay of one aisle) and the junctions of aisles with cross aisles. As
/// in the model, aisles and bays count from 1 here. Cross aisles and blocks count from 0 at the front.
/// </remarks>
internal sealed class AisleGraphBuilder
{
    public const string StartNode = "the depot", EndNode = "the end";

    // A warehouse with more junctions than this gets only those that a shortest path can need.
    private const int MaxJunctionsOfFullGrid = 100_000;

    // The minimum memory for a junction: its name in three copies, two or three walkways and its drawn position.
    private const int MinBytesPerJunction = 400;

    private readonly AisleWarehouse warehouse;
    private readonly AisleLayout layout;
    private readonly ILookup<(int Aisle, int Block), int> placesBySection;
    private readonly ILookup<int, ClosedStretch> closedByAisle;

    // For each cross aisle: the number of bays in front of it.
    private readonly int[] baysBefore;
    private readonly List<Walkway> edges = [];
    private readonly Dictionary<string, FloorPoint> points = [];

    private AisleGraphBuilder(AisleWarehouse warehouse, AisleLayout layout, IEnumerable<int> places)
    {
        this.warehouse = warehouse;
        this.layout = layout;
        placesBySection = places.Distinct().Order()
            .ToLookup(place => (AisleLayout.AisleOf(place) + 1, layout.BlockOf(place)));
        closedByAisle = warehouse.Closed.ToLookup(closed => closed.Aisle);
        baysBefore = new int[layout.Blocks + 1];
        for (int block = 0; block < layout.Blocks; block++)
        {
            baysBefore[block + 1] = baysBefore[block] + warehouse.BaysPerBlock[block];
        }
    }

    private Depot End => warehouse.End ?? warehouse.Depot;

    /// <summary>The name of the node for a place of an <see cref="AisleLayout"/>.</summary>
    public static string NodeOf(int place) =>
        Invariant($"aisle {AisleLayout.AisleOf(place) + 1}, bay {AisleLayout.BayOf(place) + 1}");

    /// <summary>Builds a graph that has the shortest paths among the start, the end and the given places.</summary>
    /// <exception cref="InvalidProblemException">The graph does not fit in memory.</exception>
    public static GraphWarehouse Build(AisleWarehouse warehouse, AisleLayout layout, IEnumerable<int> places) =>
        new AisleGraphBuilder(warehouse, layout, places).Build();

    private static string Junction(int aisle, int crossAisle) => Invariant($"aisle {aisle}, cross aisle {crossAisle}");

    private GraphWarehouse Build()
    {
        bool isFullGrid = (long)warehouse.Aisles * (layout.Blocks + 1) <= MaxJunctionsOfFullGrid;
        int[] aisles = isFullGrid ? [.. Enumerable.Range(1, warehouse.Aisles)] : NeededAisles();
        int[] crossAisles = isFullGrid ? [.. Enumerable.Range(0, layout.Blocks + 1)] : NeededCrossAisles();
        MemoryLimit.Require(
            (double)aisles.Length * crossAisles.Length * MinBytesPerJunction,
            $"The graph of {aisles.Length:N0} aisles and {crossAisles.Length:N0} cross aisles",
            "Plan fewer orders at once, or remove the one-way aisles, the closed stretches and the separate end.");

        AddDepot(StartNode, warehouse.Depot);
        AddDepot(EndNode, End);
        for (int i = 0; i < aisles.Length; i++)
        {
            if (i > 0)
            {
                AddCrossings(aisles[i - 1], aisles[i], crossAisles);
            }

            foreach (var (front, back) in crossAisles.Zip(crossAisles.Skip(1)))
            {
                AddSection(aisles[i], front, back);
            }
        }

        // A closed stretch can leave a node without walkways. A self-loop of length 0 keeps it in the graph.
        edges.AddRange(points.Keys.Select(node => new Walkway(node, node, 0)));
        return new GraphWarehouse(edges, StartNode, EndNode) { Points = points };
    }

    // The aisles with a place, a depot or a restriction, and their neighbours. A path along any other aisle can be
    // shifted sideways to one of these without getting longer (as in a Hanan grid).
    private int[] NeededAisles()
    {
        var relevantAisles = placesBySection.Select(section => section.Key.Aisle)
            .Concat([warehouse.Depot.Aisle, End.Aisle])
            .Concat(warehouse.OneWayAisles.Keys)
            .Concat(warehouse.Closed.Select(closed => closed.Aisle));
        var withNeighbours = relevantAisles.SelectMany(aisle => new[] { aisle - 1, aisle, aisle + 1 });
        return [.. withNeighbours.Where(aisle => aisle >= 1 && aisle <= warehouse.Aisles).Distinct().Order()];
    }

    // For the same reason: the cross aisles on both sides of the first block, of each block with a place, and of each
    // block where a closed stretch begins or ends.
    private int[] NeededCrossAisles()
    {
        var closedEnds = warehouse.Closed.SelectMany(closed => new[] { closed.FromBay, closed.ToBay });
        var blocks = placesBySection.Select(section => section.Key.Block)
            .Concat(closedEnds.Select(bay => layout.BlockOf(bay - 1)))
            .Append(0);
        return [.. blocks.SelectMany(block => new[] { block, block + 1 }).Distinct().Order()];
    }

    private void AddDepot(string node, Depot depot)
    {
        edges.Add(new Walkway(node, Junction(depot.Aisle, 0), depot.Distance));
        points[node] = new FloorPoint(layout.ToLength(layout.AisleX(depot.Aisle - 1)), -depot.Distance);
    }

    // Adds the walkways between two aisles, one on each cross aisle.
    private void AddCrossings(int leftAisle, int rightAisle, int[] crossAisles)
    {
        double width = warehouse.AisleSpacing[(leftAisle - 1)..(rightAisle - 1)].Sum();
        foreach (int crossAisle in crossAisles)
        {
            edges.Add(new Walkway(Junction(leftAisle, crossAisle), Junction(rightAisle, crossAisle), width));
        }
    }

    // Adds the part of an aisle between two cross aisles.
    private void AddSection(int aisle, int frontCrossAisle, int backCrossAisle)
    {
        // A junction lies between two bays, so it counts as half a bay when closed stretches are tested.
        Node JunctionNode(int crossAisle) =>
            new(Junction(aisle, crossAisle), baysBefore[crossAisle] + 0.5, layout.CrossAisleY(crossAisle));
        Node PlaceNode(int place) => new(NodeOf(place), AisleLayout.BayOf(place) + 1, layout.Y(place));

        Node[] nodes =
        [
            JunctionNode(frontCrossAisle),
            .. placesBySection[(aisle, frontCrossAisle)].Select(PlaceNode),
            JunctionNode(backCrossAisle),
        ];
        bool isOneWay = warehouse.OneWayAisles.TryGetValue(aisle, out var direction);
        foreach (var (front, back) in nodes.Zip(nodes.Skip(1)))
        {
            if (!closedByAisle[aisle].Any(closed => closed.FromBay <= back.Bay && closed.ToBay >= front.Bay))
            {
                var (from, to) = direction == AisleDirection.ToBack ? (front, back) : (back, front);
                edges.Add(new Walkway(from.Name, to.Name, layout.ToLength(back.Y - front.Y)) { OneWay = isOneWay });
            }
        }

        foreach (var node in nodes)
        {
            points[node.Name] = layout.PointAt(layout.AisleX(aisle - 1), node.Y);
        }
    }

    /// <summary>
    /// A node on an aisle. Y is its distance from the front cross aisle in ticks, the integer unit of length.
    /// </summary>
    private sealed record Node(string Name, double Bay, long Y);
}
