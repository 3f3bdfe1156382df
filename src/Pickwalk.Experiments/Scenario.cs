using Pickwalk.Model;
using Pickwalk.Support;
using static System.FormattableString;

namespace Pickwalk.Experiments;

/// <summary>A row of the paper's Table 1.</summary>
internal sealed record Scenario(int Number, int MostItems, int MostWeight, int Capacity)
{
    private const int Locations = 100;

    public static IReadOnlyList<Scenario> All { get; } =
    [
        new(1, 3, 3, 10), new(2, 5, 3, 10), new(3, 3, 3, 20), new(4, 5, 3, 20),
        new(5, 3, 5, 10), new(6, 5, 5, 10), new(7, 3, 5, 20), new(8, 5, 5, 20),
    ];

    /// <summary>The warehouse that the worked examples of section 3 imply, in metres.</summary>
    public static AisleWarehouse Warehouse { get; } = new(aisles: 5, [3], [10], bayLength: 1, endClearance: 1)
    {
        Depot = new Depot(1, Distance: 1),
        LocationCode = "{number}",
    };

    public static Scenario Of(int number) => All[number - 1];

    /// <summary>A problem whose weights, numbers of items and distinct locations are all uniform.</summary>
    public Problem Generate(int orders, long seed)
    {
        var random = new Rng((ulong)seed);
        Order Draw(int id)
        {
            int weight = 1 + random.Next(MostWeight), items = 1 + random.Next(MostItems);
            SortedSet<int> locations = [];
            while (locations.Count < items)
            {
                locations.Add(1 + random.Next(Locations));
            }

            return new Order(
                Invariant($"{id}"), locations.Select(location => new OrderLine(Invariant($"P{location}"), Invariant($"{location}"))))
            {
                Load = new Dictionary<string, decimal> { [Measures.Weight] = weight },
            };
        }

        return new Problem(Warehouse, Cart.Unlimited.WithLimit(Measures.Weight, Capacity), Enumerable.Range(1, orders).Select(Draw));
    }
}
