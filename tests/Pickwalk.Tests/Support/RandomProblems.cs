using System.Collections.Immutable;

namespace Pickwalk.Tests.Support;

/// <summary>Generates random warehouses, orders and carts. The same seed always gives the same ones.</summary>
internal sealed class RandomProblems(int seed) : Random(seed)
{
    /// <summary>One of the choices, at random.</summary>
    public T OneOf<T>(params T[] choices) => choices[Next(choices.Length)];

    /// <summary>
    /// Parallel aisles with uneven spacing and blocks. The lengths vary in size and in their number of decimals, so
    /// that the solver needs integers of different widths for them.
    /// </summary>
    public AisleWarehouse Warehouse(int blocks, int maxAisles = 7, int maxBays = 9)
    {
        int aisles = Next(1, maxAisles + 1);
        double fraction = OneOf(0, 0, 0.25, 0.001, 0.000001);
        double scale = OneOf(1, 1, 100);
        double Length(int min, int max) => Math.Round((Next(min, max + 1) * scale) + (Next(2) * fraction), 6);
        return new AisleWarehouse(
            aisles,
            [.. Enumerable.Range(0, Math.Max(1, aisles - 1)).Select(_ => Length(1, 6))],
            [.. Enumerable.Range(0, blocks).Select(_ => Next(1, maxBays + 1))],
            bayLength: Length(1, 3),
            endClearance: Length(0, 3))
        {
            Depot = new Depot(Next(1, aisles + 1), Length(0, 4)),
            LocationCode = "{aisle}-{bay}-{*}",
        };
    }

    /// <summary>A location code such as 3-7-A.</summary>
    public string Location(AisleWarehouse warehouse) =>
        $"{Next(warehouse.Aisles) + 1}-{Next(warehouse.BaysPerBlock.Sum()) + 1}-{OneOf('A', 'B')}";

    /// <summary>Orders whose lines have a random location, quantity and weight.</summary>
    public Order[] Orders(AisleWarehouse warehouse, int count, int maxLines)
    {
        OrderLine RandomLine(int index) =>
            new($"P{index}", Location(warehouse), Next(1, 3)) { Weight = Next(1, 11) / 10m };
        Order RandomOrder(int id) => new($"{id}", [.. Enumerable.Range(0, Next(1, maxLines + 1)).Select(RandomLine)]);
        return [.. Enumerable.Range(1, count).Select(RandomOrder)];
    }

    /// <summary>Orders for single units from the given locations.</summary>
    public Order[] Orders(string[] codes, int count, int maxLines) =>
        [.. Enumerable.Range(1, count).Select(id => Make.Order($"{id}", GetItems(codes, Next(1, maxLines + 1))))];

    /// <summary>
    /// A ring with some one-way edges, shortcuts, parallel edges and self-loops. The last node but one is a dead end,
    /// and the last node cannot be reached.
    /// </summary>
    public GraphWarehouse Graph(int nodes)
    {
        int ringSize = nodes - 2;
        Walkway Edge(int from, int to, bool isOneWay) =>
            new($"{from}", $"{to}", Next(0, 900) / 100.0) { OneWay = isOneWay };

        var ring = Enumerable.Range(0, ringSize).Select(node => Edge(node, (node + 1) % ringSize, Next(3) == 0));
        var shortcuts = Enumerable.Range(0, ringSize / 2)
            .Select(_ => Next(ringSize))
            .Select(node => Edge(node, (node + Next(9)) % ringSize, Next(2) == 0));
        Walkway[] edges =
            [.. ring, .. shortcuts, Edge(3, ringSize, isOneWay: true), Edge(ringSize + 1, 5, isOneWay: true)];
        return new(edges, start: "0", end: OneOf("0", "1"));
    }

    /// <summary>
    /// A floor with rectangles, triangles and L-shapes on a coarse grid, so that many of them overlap or line up. The
    /// locations lie between the obstacles and on their edges.
    /// </summary>
    public FloorWarehouse Floor(int obstacles, int locations)
    {
        FloorPoint[][] outlines = [.. Enumerable.Range(0, obstacles).Select(_ => Obstacle())];
        var merged = new MergedObstacles([.. outlines.Select(outline => outline.ToImmutableArray())]);
        var freePoints = Enumerable.Range(0, int.MaxValue)
            .Select(_ => new FloorPoint(Next(24), Next(24)))
            .Where(point => !merged.Contains(point));
        var pointsByName = freePoints.Prepend(new FloorPoint(0, 0))
            .Take(locations)
            .Index()
            .ToDictionary(entry => $"{entry.Index}", entry => entry.Item);
        return new(outlines, pointsByName, start: "0");
    }

    /// <summary>A cart with one to three limits. Each of the orders fits on it alone.</summary>
    public Cart Cart(Order[] orders)
    {
        var cart = Make.Cart("weight", orders.Max(Reference.Weight) * OneOf(1, 1.5m, 2, 3));
        if (Next(2) == 1)
        {
            cart = cart.WithLimit("orders", Next(2, 5));
        }

        if (Next(2) == 1)
        {
            cart = cart.WithLimit("lines", orders.Max(order => order.Lines.Length) + Next(5));
        }

        return cart;
    }

    public Problem Problem(int blocks, int orders, int maxLines, int maxAisles = 7, int maxBays = 9)
    {
        var warehouse = Warehouse(blocks, maxAisles, maxBays);
        var randomOrders = Orders(warehouse, orders, maxLines);
        return new Problem(warehouse, Cart(randomOrders), randomOrders);
    }

    // Left and bottom edges have even coordinates and the others odd ones, so no two obstacles touch only at a corner.
    private FloorPoint[] Obstacle()
    {
        double left = 2 * Next(1, 9);
        double bottom = 2 * Next(1, 9);
        double right = left + OneOf(1, 3, 7);
        double top = bottom + OneOf(1, 3, 7);
        FloorPoint[] rectangle = [new(left, bottom), new(right, bottom), new(right, top), new(left, top)];
        FloorPoint[] triangle = [new(left, bottom), new(left + 0.37, top), new(right, bottom)];
        FloorPoint[] lShape =
        [
            new(left, bottom), new(right + 2, bottom), new(right + 2, bottom + 1),
            new(left + 1, bottom + 1), new(left + 1, top + 2), new(left, top + 2),
        ];
        return OneOf(rectangle, triangle, lShape);
    }
}
