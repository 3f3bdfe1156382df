using Pickwalk.Layouts;
using Pickwalk.Waves;

namespace Pickwalk.Inventory.BinChoice;

/// <summary>
/// One batch's choice of bins. It has a need for each product whose bins are free, and one for each location that a line names. Its
/// possible stops are numbered.
/// </summary>
internal sealed class BinCover
{
    /// <summary>Each need is this large, and a bin supplies its share of that.</summary>
    public const long Whole = 1L << 40;

    private readonly OrderedDictionary<string, int> stopOf = [];

    /// <param name="pieces">The batch.</param>
    /// <param name="stock">It has the units of the batch's free visits back.</param>
    /// <param name="locator">The warehouse.</param>
    /// <param name="atStop">What stopping at a code costs, as a length.</param>
    /// <param name="byPolicy">The walk through some codes, if it is not the shortest.</param>
    public BinCover(OrderShare[] pieces, InventoryLedger stock, Locator locator, Func<string, double> atStop, Func<IEnumerable<string>, long>? byPolicy)
    {
        var visits = pieces.SelectMany(piece => piece.Lines).ToLookup(visit => visit.HasBinChoice);
        (int, long)[] SourcesOf(string sku, decimal wanted) =>
            [.. stock.BinsOf(sku).Where(bin => bin.Left > 0).Select(bin => (StopOf(bin.Code!), Share(bin.Left, wanted)))];
        Sources =
        [
            .. visits[false].Select(visit => visit.Location!).Distinct().Select(code => new[] { (StopOf(code), Whole) }),
            .. visits[true].GroupBy(visit => visit.Sku).Select(product => SourcesOf(product.Key, product.Sum(visit => visit.Quantity))),
        ];
        var supplies = Sources.SelectMany((sources, need) => sources.Select(source => (source.Stop, Supply: (need, source.Share))))
            .ToLookup(entry => entry.Stop, entry => entry.Supply);
        Codes = [.. stopOf.Keys];
        Supplies = [.. Codes.Select((_, stop) => supplies[stop].ToArray())];
        (Places, AtStop) = (Array.ConvertAll(Codes, locator.PlaceOf), [.. Codes.Select(atStop)]);
        LengthByPolicy = byPolicy is null ? null : stops => byPolicy(stops.Select(stop => Codes[stop]));
    }

    public string[] Codes { get; }

    public int[] Places { get; }

    public double[] AtStop { get; }

    /// <summary>By need.</summary>
    public (int Stop, long Share)[][] Sources { get; }

    /// <summary>By stop.</summary>
    public (int Need, long Share)[][] Supplies { get; }

    public Func<List<int>, long>? LengthByPolicy { get; }

    public int StopOf(string code) => stopOf.TryAdd(code, stopOf.Count) ? stopOf.Count - 1 : stopOf[code];

    // Rounded up, so that bins which hold just enough together are seen to. Whoever takes the units has to count them exactly.
    private static long Share(decimal left, decimal wanted) => (long)Math.Ceiling(Math.Min(1, left / wanted) * Whole);
}
