using Pickwalk.Support;
using static System.FormattableString;

namespace Pickwalk.Benchmarks;

/// <summary>A web shop's wave of any size: mostly small orders, from 9,600 bins of which a few are in high demand.</summary>
internal static class GeneratedWave
{
    private const int Aisles = 40, Bays = 60, Levels = 4, MostLines = 12;

    private const string Warehouse = """
        {
          "kind": "aisles", "locationCode": "{aisle}-{bay}-{*}", "depot": { "aisle": 12, "distance": 5 },
          "aisles": 40, "aisleSpacing": 3.2, "baysPerBlock": [30, 30], "bayLength": 1.2, "endClearance": 2
        }
        """;

    public static Case Write(string folder, int orders)
    {
        var random = new Rng(1);
        int[] binOfRank = [.. Enumerable.Range(0, Aisles * Bays * Levels)];
        random.Shuffle<int>(binOfRank);

        // Demand falls as 1 / (rank + 20).
        int DrawBin() => binOfRank[(int)(20 * Math.Pow((binOfRank.Length + 20) / 20.0, random.NextDouble())) - 20];
        string Row(int order, int bin) =>
            Invariant(
                $"{order},P{bin},{(bin / Levels / Bays) + 1}-{(bin / Levels % Bays) + 1}-{bin % Levels},{Math.Max(1, random.Next(5) - 1)}");
        IEnumerable<string> Rows(int order) =>
            Enumerable.Range(0, Math.Min(MostLines, 1 + (int)(-2 * Math.Log(random.NextDouble()))))
                .Select(_ => DrawBin())
                .Distinct()
                .Select(bin => Row(order, bin));

        File.WriteAllText(Path.Combine(folder, "warehouse.json"), Warehouse);
        File.WriteAllLines(
            Path.Combine(folder, "orders.csv"), Enumerable.Range(1, orders).SelectMany(Rows).Prepend("order,sku,location,quantity"));
        return new Case(folder, "orders.csv", ["--warehouse", "warehouse.json", "--capacity", "orders=12,units=60"], Published: null);
    }
}
