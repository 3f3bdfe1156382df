using Pickwalk.Layouts;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Inventory;

/// <summary>Chooses bins before the search, for the lines that name no location.</summary>
internal static class InitialBins
{
    // A bin's distance is measured to at most this many of the order's stops.
    private const int MaxNearbyStops = 64;

    // After the deadline, a line looks at no more than this many of a product's bins.
    private const int MaxBinsWhenLate = 16;

    /// <summary>Puts each line without a location at some bin of its product, without taking any stock.</summary>
    public static OrderShare AnyBins(OrderShare share, StockIndex stock) => share.With(
        share.Lines.Select(line => line.HasBinChoice ? line with { Location = stock.BinsOf(line.Sku)[0].Code } : line));

    /// <summary>
    /// Gives bins to a share whose stock is reserved, and takes the units. It prefers a bin that has the whole
    /// quantity, and then one near the order's other stops. After the deadline, it compares only the first few bins.
    /// </summary>
    public static OrderShare Assign(OrderShare share, InventoryLedger ledger, Locator locator, Deadline deadline)
    {
        if (!Array.Exists(share.Lines, line => line.HasBinChoice))
        {
            return share;
        }

        var layout = locator.Layout;
        List<PickLine> lines = [.. share.Lines.Where(line => !line.HasBinChoice)];
        List<int> stops = [layout.Start, .. lines.Select(line => locator.PlaceOf(line.Location!))];
        long RoundTripTo(int place) =>
            stops.TakeLast(MaxNearbyStops).Min(stop => layout.Distance(stop, place) + layout.Distance(place, stop));

        var fewestBinsFirst =
            share.Lines.Where(line => line.HasBinChoice).OrderBy(line => ledger.Index.BinsOf(line.Sku).Count);
        foreach (var line in fewestBinsFirst)
        {
            ledger.Release(line);
            for (decimal needed = line.Quantity; needed > 0;)
            {
                var best = BinsToCompare(line.Sku, ledger, deadline)
                    .MinBy(bin => (-Math.Min(ledger.UnitsIn(bin), needed), RoundTripTo(bin.Place)))!;
                decimal taken = ledger.TakeUpTo(best, needed);
                lines.Add(new PickLine(line.OrderLine, best.Code, taken));
                stops.Add(best.Place);
                needed -= taken;
            }
        }

        return share.With(lines);
    }

    /// <summary>
    /// Lists for each line its own bin and some other bins, and takes its units from those others too. The search can
    /// then switch each line between its bins freely, and no bin is ever overdrawn.
    /// </summary>
    /// <param name="shares">Their lines have bins, and the ledger has already taken their units.</param>
    /// <param name="ledger">The stock that is left.</param>
    /// <param name="maxBins">The most bins to list for one line.</param>
    /// <param name="deadline">After it, a line looks at only the first few bins of its product.</param>
    /// <returns>The bins' codes, by share and by line.</returns>
    public static string[][][] ReserveAlternatives(
        OrderShare[] shares, InventoryLedger ledger, int maxBins, Deadline deadline)
    {
        var codes = Array.ConvertAll(
            shares, share => Array.ConvertAll(share.Lines, line => new List<string> { line.Location! }));
        var choosing = shares.SelectMany((share, index) => share.Lines.Zip(codes[index]))
            .Where(entry => entry.First.HasBinChoice)
            .ToList();

        // Every line gets one more bin in each round, so that scarce stock is shared out fairly.
        for (int round = 1; round < maxBins; round++)
        {
            foreach (var (line, listed) in choosing.Where(entry => entry.Second.Count == round))
            {
                var fullest = BinsToCompare(line.Sku, ledger, deadline)
                    .Where(bin => ledger.UnitsIn(bin) >= line.Quantity && !listed.Contains(bin.Code))
                    .MaxBy(ledger.UnitsIn);
                if (fullest is not null)
                {
                    listed.Add(fullest.Code);
                    ledger.TakeUpTo(fullest, line.Quantity);
                }
            }
        }

        return Array.ConvertAll(codes, lines => Array.ConvertAll(lines, listed => listed.ToArray()));
    }

    private static IEnumerable<StockIndex.Bin> BinsToCompare(string sku, InventoryLedger ledger, Deadline deadline) =>
        ledger.Index.BinsOf(sku).Count > MaxBinsWhenLate && deadline.HasPassed
            ? ledger.FilledBinsOf(sku).Take(MaxBinsWhenLate)
            : ledger.FilledBinsOf(sku);
}
