using Pickwalk.Model;
using Pickwalk.Support;
using static System.FormattableString;

namespace Pickwalk.Experiments.Setup;

/// <summary>The parameters of a kind of random problem: one row of Table 1 in Wu, Cheng and Liu (2022).</summary>
/// <param name="Number">The row, from 1.</param>
/// <param name="MaxItems">The largest number of lines in an order.</param>
/// <param name="MaxWeight">The largest weight of an order.</param>
/// <param name="Capacity">The largest weight that the cart can carry.</param>
internal sealed record Scenario(int Number, int MaxItems, int MaxWeight, int Capacity)
{
    // Five aisles with ten bays on each side.
    private const int LocationCount = 100;

    public static IReadOnlyList<Scenario> All { get; } =
    [
        new(1, 3, 3, 10), new(2, 5, 3, 10), new(3, 3, 3, 20), new(4, 5, 3, 20),
        new(5, 3, 5, 10), new(6, 5, 5, 10), new(7, 3, 5, 20), new(8, 5, 5, 20),
    ];

    /// <summary>The paper's warehouse, in metres. Its sizes follow from the worked examples in section 3.</summary>
    public static AisleWarehouse Warehouse { get; } = new(aisles: 5, [3], [10], bayLength: 1, endClearance: 1)
    {
        Depot = new Depot(1, Distance: 1),
        LocationCode = "{number}",
    };

    public static Scenario Of(int number) => All[number - 1];

    /// <summary>Generates a problem. Each order's weight, number of lines and locations are drawn uniformly.</summary>
    public Problem Generate(int orders, long seed)
    {
        var random = new Rng((ulong)seed);
        var cart = Cart.Unlimited.WithLimit(Measures.Weight, Capacity);
        return new Problem(Warehouse, cart, Enumerable.Range(1, orders).Select(id => RandomOrder(id, random)));
    }

    private Order RandomOrder(int id, Rng random)
    {
        int weight = 1 + random.Next(MaxWeight);
        int lineCount = 1 + random.Next(MaxItems);
        SortedSet<int> locations = [];
        while (locations.Count < lineCount)
        {
            locations.Add(1 + random.Next(LocationCount));
        }

        var lines = locations.Select(location => new OrderLine(Invariant($"P{location}"), Invariant($"{location}")));
        return new Order(Invariant($"{id}"), lines)
        {
            Load = new Dictionary<string, decimal> { [Measures.Weight] = weight },
        };
    }
}
