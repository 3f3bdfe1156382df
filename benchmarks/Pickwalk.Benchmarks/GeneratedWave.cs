using Pickwalk.Support;
using static System.FormattableString;

namespace Pickwalk.Benchmarks;

/// <summary>
/// Generates any number of orders like those of a web shop. Most orders are small, and a few of the 9,600 bins are in
/// high demand.
/// </summary>
internal static class GeneratedWave
{
    private const int Aisles = 40;
    private const int BaysPerAisle = 60;
    private const int Levels = 4;
    private const int MaxLinesPerOrder = 12;

    // The demand for a bin is proportional to 1 / (its rank + this offset).
    private const int RankOffset = 20;

    private const string Warehouse = """
        {
          "kind": "aisles", "locationCode": "{aisle}-{bay}-{*}", "depot": { "aisle": 12, "distance": 5 },
          "aisles": 40, "aisleSpacing": 3.2, "baysPerBlock": [30, 30], "bayLength": 1.2, "endClearance": 2
        }
        """;

    /// <summary>Writes the warehouse and the orders to a folder.</summary>
    public static BenchmarkInstance Write(string folder, int orders)
    {
        var random = new Rng(1);
        int[] binsByDemand = [.. Enumerable.Range(0, Aisles * BaysPerAisle * Levels)];
        random.Shuffle<int>(binsByDemand);

        int RandomBin()
        {
            double range = (binsByDemand.Length + RankOffset) / (double)RankOffset;
            return binsByDemand[(int)(RankOffset * Math.Pow(range, random.NextDouble())) - RankOffset];
        }

        string OrderLine(int order, int bin)
        {
            int aisle = (bin / Levels / BaysPerAisle) + 1;
            int bay = (bin / Levels % BaysPerAisle) + 1;
            int quantity = Math.Max(1, random.Next(5) - 1);
            return Invariant($"{order},P{bin},{aisle}-{bay}-{bin % Levels},{quantity}");
        }

        // The number of lines has a geometric distribution with a mean of about 2.5.
        IEnumerable<string> OrderLines(int order)
        {
            int count = Math.Min(MaxLinesPerOrder, 1 + (int)(-2 * Math.Log(random.NextDouble())));
            return Enumerable.Range(0, count).Select(_ => RandomBin()).Distinct().Select(bin => OrderLine(order, bin));
        }

        var lines = Enumerable.Range(1, orders).SelectMany(OrderLines);
        File.WriteAllText(Path.Combine(folder, "warehouse.json"), Warehouse);
        File.WriteAllLines(Path.Combine(folder, "orders.csv"), lines.Prepend("order,sku,location,quantity"));
        string[] options = ["--warehouse", "warehouse.json", "--capacity", "orders=12,units=60"];
        return new BenchmarkInstance(folder, "orders.csv", options, PublishedValue: null);
    }
}
