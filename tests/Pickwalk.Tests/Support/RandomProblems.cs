using System.Collections.Immutable;

namespace Pickwalk.Tests.Support;

/// <summary>Random warehouses and orders from a seed.</summary>
internal sealed class RandomProblems(int seed) : Random(seed)
{
    public T Of<T>(params T[] choices) => choices[Next(choices.Length)];

    /// <summary>Uneven aisles and blocks, in lengths that need narrow, middling or wide vector lanes.</summary>
    public AisleWarehouse Warehouse(int blocks, int mostAisles = 7, int mostBays = 9)
    {
        int aisles = Next(1, mostAisles + 1);
        double fraction = Of(0, 0, 0.25, 0.001, 0.000001), unit = Of(1, 1, 100);
        double Length(int least, int most) => Math.Round((Next(least, most + 1) * unit) + (Next(2) * fraction), 6);
        return new AisleWarehouse(
            aisles,
            [.. Enumerable.Range(0, Math.Max(1, aisles - 1)).Select(_ => Length(1, 6))],
            [.. Enumerable.Range(0, blocks).Select(_ => Next(1, mostBays + 1))],
            Length(1, 3),
            Length(0, 3))
        {
            Depot = new Depot(Next(1, aisles + 1), Length(0, 4)),
            LocationCode = "{aisle}-{bay}-{*}",
        };
    }

    public string Location(AisleWarehouse warehouse) =>
        $"{Next(warehouse.Aisles) + 1}-{Next(warehouse.BaysPerBlock.Sum()) + 1}-{Of('A', 'B')}";

    public Order[] Orders(AisleWarehouse warehouse, int count, int mostLines) =>
    [
        .. Enumerable.Range(1, count).Select(id => new Order(
            $"{id}",
            [
                .. Enumerable.Range(0, Next(1, mostLines + 1))
                    .Select(line => new OrderLine($"P{line}", Location(warehouse), Next(1, 3)) { Weight = Next(1, 11) / 10m }),
            ])),
    ];

    public Order[] Orders(string[] codes, int count, int mostLines) =>
        [.. Enumerable.Range(1, count).Select(id => Make.Order($"{id}", GetItems(codes, Next(1, mostLines + 1))))];

    /// <summary>A one-way ring with short cuts, twins and loops, a node that leads nowhere and one that nothing leads to.</summary>
    public GraphWarehouse Graph(int nodes)
    {
        int ring = nodes - 2;
        Walkway Edge(int from, int to, bool isOneWay) => new($"{from}", $"{to}", Next(0, 900) / 100.0) { OneWay = isOneWay };
        var around = Enumerable.Range(0, ring).Select(node => Edge(node, (node + 1) % ring, Next(3) == 0));
        var across = Enumerable.Range(0, ring / 2)
            .Select(_ => Next(ring))
            .Select(node => Edge(node, (node + Next(9)) % ring, Next(2) == 0));
        return new([.. around, .. across, Edge(3, ring, true), Edge(ring + 1, 5, true)], "0", Of("0", "1"));
    }

    /// <summary>Boxes, wedges and L-shapes on a coarse grid, so that many overlap or line up, with locations on and around them.</summary>
    public FloorWarehouse Floor(int obstacles, int locations)
    {
        // Left sides are even and right sides odd, and likewise the others, so no two shapes meet at just a corner.
        FloorPoint[] Shape(double x, double y, double right, double top) => Of<FloorPoint[]>(
            [new(x, y), new(right, y), new(right, top), new(x, top)],
            [new(x, y), new(x + 0.37, top), new(right, y)],
            [new(x, y), new(right + 2, y), new(right + 2, y + 1), new(x + 1, y + 1), new(x + 1, top + 2), new(x, top + 2)]);
        FloorPoint[][] shapes =
        [
            .. Enumerable.Range(0, obstacles).Select(_ => (X: 2 * Next(1, 9), Y: 2 * Next(1, 9)))
                .Select(at => Shape(at.X, at.Y, at.X + Of(1, 3, 7), at.Y + Of(1, 3, 7))),
        ];
        var solid = new MergedObstacles([.. shapes.Select(shape => shape.ToImmutableArray())]);
        var free = Enumerable.Range(0, int.MaxValue).Select(_ => new FloorPoint(Next(24), Next(24))).Where(point => !solid.Contains(point));
        return new(shapes, free.Prepend(default).Take(locations).Index().ToDictionary(entry => $"{entry.Index}", entry => entry.Item), "0");
    }

    /// <summary>A cart with one to three limits that each order fits alone.</summary>
    public Cart Cart(Order[] orders)
    {
        var cart = Make.Cart("weight", orders.Max(Reference.Weight) * Of(1, 1.5m, 2, 3));
        cart = Next(2) == 0 ? cart : cart.WithLimit("orders", Next(2, 5));
        return Next(2) == 0 ? cart : cart.WithLimit("lines", orders.Max(order => order.Lines.Length) + Next(5));
    }

    public Problem Problem(int blocks, int orders, int mostLines, int mostAisles = 7, int mostBays = 9)
    {
        var warehouse = Warehouse(blocks, mostAisles, mostBays);
        var made = Orders(warehouse, orders, mostLines);
        return new Problem(warehouse, Cart(made), made);
    }
}
