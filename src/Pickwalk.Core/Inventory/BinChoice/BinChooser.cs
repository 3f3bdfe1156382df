using Pickwalk.Layouts;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Inventory.BinChoice;

/// <summary>
/// The step after the search where products lie in several bins: each batch chooses its bins again, from all that is left.
/// </summary>
/// <param name="stock">What is left beside the batches. It follows their choices.</param>
/// <param name="locator">The warehouse.</param>
/// <param name="tariff">What walks and stops cost.</param>
/// <param name="byPolicy">The walk through some codes, if it is not the shortest.</param>
/// <param name="threads">Each searches every batch.</param>
/// <param name="random">The source of all choices.</param>
internal sealed class BinChooser(
    InventoryLedger stock, Locator locator, CostModel tariff, Func<IEnumerable<string>, long>? byPolicy, int threads, Rng random)
{
    private const int MostTraded = 8;

    // For each pair of a need and a possible stop.
    private const double MostSteps = 300;

    /// <summary>The batches, in the same order, with bins that cost no more in all. Their walks are yet to be polished.</summary>
    /// <param name="loads">Batches with their walks.</param>
    /// <param name="trades">Whether one batch may lose for another to gain more.</param>
    /// <param name="budget">How long to search.</param>
    public RoutedBatch[] Improve(RoutedBatch[] loads, bool trades, Budget budget)
    {
        loads = [.. loads];
        int[] all = [.. Enumerable.Range(0, loads.Length).Where(index => FreeSkus(loads[index]).Any())];
        int[][] turns = [.. all.Select(index => new[] { index })];
        if (trades && all.Length <= MostTraded)
        {
            int[][] rivals =
            [
                .. all.SelectMany(a => all.Where(b => a != b && FreeSkus(loads[a]).Intersect(FreeSkus(loads[b])).Any(IsScarce))
                    .Select(b => new[] { a, b })),
            ];
            turns = [.. turns, .. rivals, .. rivals is [] ? [] : turns];
        }

        for (int turn = 0; turn < turns.Length && !budget.IsSpent; turn++)
        {
            Rechoose(loads, turns[turn], budget.FromNow().Part(1.0 / (turns.Length - turn)));
        }

        return loads;
    }

    private static IEnumerable<PickLine> FreeVisits(RoutedBatch load) =>
        load.Shares.SelectMany(piece => piece.Lines).Where(visit => visit.HasBinChoice);

    private static IEnumerable<string> FreeSkus(RoutedBatch load) => FreeVisits(load).Select(visit => visit.Sku);

    private bool IsScarce(string sku) => stock.BinsOf(sku).Any(bin => bin.Left < Model.Require.MostLoad);

    // The batches give their units back, and then choose in turn.
    private void Rechoose(RoutedBatch[] loads, int[] indices, Budget budget)
    {
        RoutedBatch[] before = Array.ConvertAll(indices, index => loads[index]);
        Array.ForEach(before, load => Take(load, -1));
        var after = before.Select((load, turn) => Choose(load, budget.FromNow().Part(1.0 / (before.Length - turn)))).ToArray();
        if (after.Sum(tariff.CostOf) < before.Sum(tariff.CostOf))
        {
            Array.ForEach([.. indices.Zip(after)], entry => loads[entry.First] = entry.Second);
            return;
        }

        Array.ForEach(after, load => Take(load, -1));
        Array.ForEach(before, load => Take(load, +1));
    }

    private void Take(RoutedBatch load, int sign)
    {
        foreach (var visit in FreeVisits(load))
        {
            stock.Take(visit.Sku, visit.Location!, sign * visit.Quantity);
        }
    }

    // Takes the units of what it returns.
    private RoutedBatch Choose(RoutedBatch load, Budget budget)
    {
        load = Assign(load, load.Stops);
        Take(load, -1);
        double rate = tariff.RateOf(load.Cart);
        var cover = new BinCover(load.Shares, stock, locator, code => tariff.AtStop(code) / rate, byPolicy);
        int[] start = Array.ConvertAll(load.Stops, cover.StopOf);
        long steps = (long)Math.Min(budget.Steps / threads ?? long.MaxValue, MostSteps * start.Length * start.Length * cover.Codes.Length);
        var streams = random.Split(threads);
        var shares = Array.ConvertAll(streams, _ => new Budget(steps, budget.Deadline));
        var found = new (int[] Stops, double Cost)[threads];
        ParallelWork.Run(threads, threads, (_, job) => found[job] = new BinCoverSearch(cover, locator.Layout, streams[job]).Run(start, shares[job]));
        budget.Spend(shares.Sum(share => share.Spent));
        return Assign(load, Array.ConvertAll(found.MinBy(result => result.Cost).Stops, stop => cover.Codes[stop]));
    }

    // Takes each free line's units at the given stops, in one bin if it can; and what they lack, elsewhere.
    private RoutedBatch Assign(RoutedBatch load, string[] stops)
    {
        var isStop = stops.ToHashSet();
        IEnumerable<PickLine> Pick(IGrouping<Model.OrderLine, PickLine> line)
        {
            for (decimal wanted = line.Sum(visit => visit.Quantity), units; wanted > 0; wanted -= units)
            {
                var bin = stock.BinsOf(line.Key.Sku).Where(bin => bin.Left > 0).MaxBy(bin => (isStop.Contains(bin.Code!), bin.Left))!;
                bin.Left -= units = Math.Min(wanted, bin.Left);
                yield return new PickLine(line.Key, bin.Code, units);
            }
        }

        var pieces = Array.ConvertAll(
            load.Shares, piece =>
                piece.With(piece.Lines.GroupBy(visit => visit.OrderLine).SelectMany(line => line.First().HasBinChoice ? Pick(line) : line)));
        var used = pieces.SelectMany(piece => piece.Locations).ToHashSet();
        stops = [.. stops.Union(used).Where(used.Contains)];
        long length = byPolicy?.Invoke(stops) ?? locator.Layout.TourLength(Array.ConvertAll(stops, locator.PlaceOf));
        return new RoutedBatch(pieces, load.Cart, stops, length);
    }
}
