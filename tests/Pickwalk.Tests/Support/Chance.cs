namespace Pickwalk.Tests.Support;

/// <summary>Random warehouses and orders from a seed.</summary>
internal sealed class Chance(int seed) : Random(seed)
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

    /// <summary>A cart with one to three limits that each order fits alone.</summary>
    public Cart Cart(Order[] orders)
    {
        var cart = Make.Cart("weight", orders.Max(Truth.Weight) * Of(1, 1.5m, 2, 3));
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
