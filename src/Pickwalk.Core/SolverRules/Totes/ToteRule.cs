using Pickwalk.Model;
using Pickwalk.Quantities;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules.Totes;

/// <summary>
/// Each order is picked into its own totes, and takes as many as it needs. Their number is one more load on the cart,
/// and each pick says which tote it goes in.
/// </summary>
internal sealed class ToteRule(Problem problem, Deadline deadline) : SolverRule(problem)
{
    private readonly IReadOnlyDictionary<string, decimal> toteSize = problem.Rules.Tote;
    private readonly TotePacker packer = new(problem.Rules.Tote, new PackingEffort(deadline));

    public override string Name => "totes";

    public override bool IsUsed => Problem.UsesTotes;

    private bool IsLimited => Problem.Carts.Any(cart => cart.Capacity.ContainsKey(Measures.Totes));

    // The bound takes each order's number of totes as given. If an order might fit in fewer, so might its batch.
    public override bool KeepsLowerBound(PreparedProblem prepared) =>
        !IsLimited || !prepared.Context.OpenWork.Shares.Concat(prepared.Wave.Orders).Any(HasUnprovenCount);

    // The methods see the number of totes as an ordinary load.
    public override bool SuitsPaperMethods(PreparedProblem prepared) => true;

    public override IEnumerable<RuleMeasure> OwnMeasures() =>
        [new RuleMeasure(Measures.Totes, share => new Load(packer.Pack(share).Count))];

    public override IEnumerable<Diagnostic> Warnings(SolveContext context, Allocation allocation)
    {
        var tooLarge = allocation.Shares
            .Where(share => !StatesTotes(share) && !share.Fits(toteSize))
            .SelectMany(share => share.SingleUnits())
            .FirstOrDefault(unit => !unit.Fits(toteSize));
        if (tooLarge is not null)
        {
            yield return Diagnostic.Warning(
                DiagnosticCodes.UnitLargerThanTote,
                $"Some units are larger than a tote, such as {tooLarge.Lines[0].Sku} in order {tooLarge.Order.Id}.",
                "Each takes one.");
        }

        var doubtful = context.OpenWork.Shares
            .FirstOrDefault(share => IsLimited && !share.FitsAny(Problem.Carts) && HasUnprovenCount(share));
        if (doubtful is not null)
        {
            yield return Diagnostic.Warning(
                DiagnosticCodes.ToteCountUnproven,
                $"Some orders that fit no cart might fit in fewer totes than were found, such as {doubtful.Order.Id}.",
                "If you know the number of totes, give it as the order's load.");
        }

        var crowded = allocation.Shares
            .FirstOrDefault(share => toteSize.Count > 0 && StatesTotes(share) && ExceedsStatedTotes(share));
        if (crowded is not null)
        {
            yield return Diagnostic.Warning(
                DiagnosticCodes.StatedTotesTooFew,
                $"Some orders state fewer totes than their units seem to need, such as {crowded.Order.Id}.",
                "The stated number was used, so their totes may be overfilled.");
        }

        var unlisted = allocation.Shares.FirstOrDefault(share => !StatesTotes(share) && ContentsOfTotes(share) is null);
        if (unlisted is not null)
        {
            yield return Diagnostic.Warning(
                DiagnosticCodes.TotesNotNumbered,
                $"Some orders need more than {TotePacking.MaxListedTotes:N0} totes, such as {unlisted.Order.Id}.",
                "Their picks have no tote numbers. Check the quantities and the size of a tote.");
        }
    }

    /// <summary>
    /// Divides a batch's lines among its totes, which are numbered from 1 in the order of the shares.
    /// </summary>
    public IEnumerable<(Order Order, PickLine Line, int? Tote)> AssignTotes(RoutedBatch batch)
    {
        var positionOfStop = batch.StopPositions();
        int totesBefore = 0;
        foreach (var share in batch.Shares)
        {
            var packing = ContentsOfTotes(share);
            var lines = packing is null
                ? share.Lines.Select(line => (line, (int?)null))
                : FillInPickingOrder(share, packing, positionOfStop);
            foreach (var (line, tote) in lines)
            {
                yield return (share.Order, line, totesBefore + tote);
            }

            decimal taken = Math.Ceiling(share.LoadOf(Measures.Totes).Amount);
            totesBefore += packing is null ? 0 : (int)Math.Clamp(taken, packing.Count, TotePacking.MaxListedTotes);
        }
    }

    private static bool StatesTotes(OrderShare share) => share.Order.Load.ContainsKey(Measures.Totes);

    private static IEnumerable<(PickLine Line, int? Tote)> FillInPickingOrder(
        OrderShare share, List<PickLine[]> packing, Dictionary<string, int> positionOfStop)
    {
        if (packing.Count == 1)
        {
            return share.Lines.Select(line => (line, (int?)1));
        }

        // For each kind of unit, the totes that still have room for it, with the first on top.
        var room = packing.SelectMany((contents, tote) => contents.Select(line => (Line: line, Tote: tote + 1)))
            .Reverse()
            .GroupBy(entry => UnitKind.Of(entry.Line), entry => (entry.Tote, entry.Line.Quantity))
            .ToDictionary(kind => kind.Key, kind => new Stack<(int Tote, decimal Units)>(kind));
        List<(PickLine, int?)> filled = [];
        foreach (var line in share.Lines.OrderBy(line => positionOfStop[line.Location!]))
        {
            var totes = room[UnitKind.Of(line)];
            for (decimal left = line.Quantity; left > 0;)
            {
                var (tote, space) = totes.Pop();
                decimal units = Math.Min(left, space);
                filled.Add((line with { Quantity = units }, tote));
                left -= units;
                if (units < space)
                {
                    totes.Push((tote, space - units));
                }
            }
        }

        return filled;
    }

    // Spreads whole units over a number of totes, so that no tote has more than one unit more than another.
    private static List<PickLine[]> SpreadEvenly(OrderShare share, int totes)
    {
        Queue<PickLine> waiting = new(UnitKind.Totals(share));
        decimal unitsLeft = waiting.Sum(line => Math.Ceiling(line.Quantity));
        List<PickLine[]> packing = [];
        var line = waiting.Dequeue();
        while (unitsLeft > 0)
        {
            List<PickLine> contents = [];
            for (decimal room = Math.Ceiling(unitsLeft / (totes - packing.Count)); room > 0;)
            {
                line = line.Quantity > 0 ? line : waiting.Dequeue();
                var taken = line.AtMost(room);
                contents.Add(taken);
                line = line with { Quantity = line.Quantity - taken.Quantity };
                room -= Math.Ceiling(taken.Quantity);
                unitsLeft -= Math.Ceiling(taken.Quantity);
            }

            packing.Add([.. contents]);
        }

        return packing;
    }

    // Null if the totes are not listed.
    private List<PickLine[]>? ContentsOfTotes(OrderShare share)
    {
        if (!StatesTotes(share) || (toteSize.Count > 0 && !ExceedsStatedTotes(share)))
        {
            return packer.Pack(share).Contents;
        }

        decimal stated = Math.Min(TotePacking.MaxListedTotes, Math.Ceiling(share.LoadOf(Measures.Totes).Amount));
        return stated == 0 ? null : SpreadEvenly(share, (int)stated);
    }

    private bool ExceedsStatedTotes(OrderShare share) =>
        packer.Pack(share).Count > Math.Ceiling(share.LoadOf(Measures.Totes).Amount);

    private bool HasUnprovenCount(OrderShare share) => !StatesTotes(share) && !packer.Pack(share).IsMinimal;
}
