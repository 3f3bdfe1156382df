using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.Inventory;

/// <summary>What the bins still hold. A product or bin that the stock does not list never runs out.</summary>
internal sealed class InventoryLedger
{
    // More than any orders can ask for.
    private const decimal Endless = 1e20m;

    private readonly Locator locator;
    private readonly Dictionary<(string Sku, string? Location), Bin> bins = [];
    private readonly ILookup<string, Bin> choices;

    // By SKU: units that are promised, but have no bin yet.
    private readonly Dictionary<string, decimal> promised = [];

    public InventoryLedger(Problem problem, OpenWork backlog, Locator locator)
    {
        this.locator = locator;
        foreach (var entry in problem.OrderedStock)
        {
            bins.TryAdd((entry.Sku, entry.Location), new Bin(entry.Sku, entry.Location));
            bins[(entry.Sku, entry.Location)].Left += entry.Quantity ?? Endless;
        }

        choices = bins.Values.Where(bin => bin.Code is { } code && locator.Locate(code).Fault is null).ToLookup(bin => bin.Sku);
        foreach (var (location, pick) in backlog.Picked)
        {
            decimal left = BinAt(pick.Sku, location)?.Left ?? Endless;
            Warning ??= pick.Quantity > left
                ? $"Started batches take more than the stock has, such as {pick.Sku} at {location}. Give the stock as it was before them."
                : null;
            Take(pick.Sku, location, Math.Clamp(pick.Quantity, 0, left));
        }
    }

    /// <summary>What is doubtful about the stock as it was given, if anything.</summary>
    public string? Warning { get; }

    public bool IsEmpty => bins.Count == 0;

    /// <summary>The bins in which a line without a location may be picked.</summary>
    public IEnumerable<Bin> BinsOf(string sku) => choices[sku];

    /// <summary>The entry that a pick counts against, if any.</summary>
    public Bin? BinAt(string sku, string? location) => bins.GetValueOrDefault((sku, location)) ?? bins.GetValueOrDefault((sku, null));

    public void Take(string sku, string location, decimal units) => BinAt(sku, location)?.Left -= units;

    /// <summary>Takes out the pieces' visits, or with a sign of -1 puts them back.</summary>
    public InventoryLedger Take(IEnumerable<OrderShare> pieces, int sign = 1)
    {
        foreach (var visit in IsEmpty ? [] : pieces.SelectMany(piece => piece.Lines))
        {
            Take(visit.Sku, visit.Location!, sign * visit.Quantity);
        }

        return this;
    }

    /// <summary>What the stock lacks for a piece, in words that follow the order's id; null if nothing.</summary>
    public string? Shortfall(OrderShare piece)
    {
        List<string> lacks = [];
        foreach (var product in IsEmpty ? [] : piece.Lines.GroupBy(visit => visit.Sku))
        {
            void Need(decimal units, decimal left, string at) => lacks.AddRange(units > 0 && units > left
                ? [Invariant($"needs {units:0.######} of {product.Key}{at}, and the stock is {units - Math.Max(0, left):0.######} short")]
                : []);
            int before = lacks.Count;
            foreach (var from in product.Where(visit => !visit.HasBinChoice).GroupBy(visit => BinAt(visit.Sku, visit.Location)))
            {
                Need(from.Sum(visit => visit.Quantity), from.Key?.Left ?? Endless, from.Key?.Code is { } code ? $" from {code}" : "");
            }

            Need(
                product.Where(visit => lacks.Count == before && (visit.HasBinChoice || bins.ContainsKey((visit.Sku, visit.Location))))
                    .Sum(visit => visit.Quantity),
                BinsOf(product.Key).Sum(bin => Math.Max(0, bin.Left)) - promised.GetValueOrDefault(product.Key),
                "");
        }

        return lacks is [] ? null : string.Join("; it also ", lacks);
    }

    /// <summary>Sets aside what a piece without a <see cref="Shortfall"/> needs. Lines that name their bin thus come first.</summary>
    public void Promise(OrderShare piece)
    {
        foreach (var visit in IsEmpty ? [] : piece.Lines)
        {
            if (visit.HasBinChoice)
            {
                promised[visit.Sku] = promised.GetValueOrDefault(visit.Sku) + visit.Quantity;
            }
            else
            {
                Take(visit.Sku, visit.Location!, visit.Quantity);
            }
        }
    }

    /// <summary>Keeps a promise: gives each free line bins that hold enough, near the order's other stops.</summary>
    public OrderShare Allocate(OrderShare piece)
    {
        if (!Array.Exists(piece.Lines, visit => visit.HasBinChoice))
        {
            return piece;
        }

        List<PickLine> visits = [.. piece.Lines.Where(visit => !visit.HasBinChoice)];
        List<int> near = [locator.Layout.Start, .. visits.Select(visit => locator.PlaceOf(visit.Location!))];
        long Detour(int place) =>
            near.TakeLast(64).Min(stop => locator.Layout.Distance(stop, place) + locator.Layout.Distance(place, stop));
        foreach (var visit in piece.Lines.Where(visit => visit.HasBinChoice).OrderBy(visit => BinsOf(visit.Sku).Count()))
        {
            promised[visit.Sku] -= visit.Quantity;
            for (decimal wanted = visit.Quantity; wanted > 0; wanted -= visits[^1].Quantity)
            {
                var bin = BinsOf(visit.Sku).Where(bin => bin.Left > 0)
                    .MinBy(bin => (-Math.Min(bin.Left, wanted), Detour(locator.PlaceOf(bin.Code!))))!;
                visits.Add(new PickLine(visit.OrderLine, bin.Code, Math.Min(bin.Left, wanted)));
                near.Add(locator.PlaceOf(bin.Code!));
                bin.Left -= visits[^1].Quantity;
            }
        }

        return piece.With(visits);
    }

    /// <summary>
    /// For each visit of pieces that have been taken out, its own bin and some others in which its units are set aside too. A search can
    /// then choose among them for each visit alone, and never overdraws a bin.
    /// </summary>
    public string[][][] SetAsideChoices(IReadOnlyList<OrderShare> pieces, int most)
    {
        List<string>[][] codes = [.. pieces.Select(piece => Array.ConvertAll(piece.Lines, visit => new List<string> { visit.Location! }))];
        var wanting = pieces.SelectMany((piece, index) => piece.Lines.Zip(codes[index])).Where(entry => entry.First.HasBinChoice).ToList();

        // In turns, so that scarce stock is shared out.
        for (int turn = 1; turn < most; turn++)
        {
            foreach (var (visit, own) in wanting.Where(entry => entry.Second.Count == turn))
            {
                if (BinsOf(visit.Sku).Where(bin => bin.Left >= visit.Quantity && !own.Contains(bin.Code!))
                    .MaxBy(bin => bin.Left) is { } bin)
                {
                    own.Add(bin.Code!);
                    bin.Left -= visit.Quantity;
                }
            }
        }

        return Array.ConvertAll(codes, visits => Array.ConvertAll(visits, own => own.ToArray()));
    }

    public sealed class Bin(string sku, string? code)
    {
        public string Sku => sku;

        public string? Code => code;

        public decimal Left { get; set; }
    }
}
