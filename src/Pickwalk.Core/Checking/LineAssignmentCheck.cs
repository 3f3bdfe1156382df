using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// An order can have several lines for one product that differ in weight, volume or group, and a pick does not say
/// which it is for. The other checks let each tote and cart have the lines that suit it best. This check searches for
/// one assignment of the picked units to the lines that suits them all at once. It gives up on large cases.
/// </summary>
internal sealed class LineAssignmentCheck
{
    // An order is searched only if it has at most this many picks, and each product this many lines.
    private const int MaxPicks = 40;
    private const int MaxLinesPerProduct = 8;

    // The most partial assignments that are tried, for one order and for the whole plan.
    private const int MaxTriesPerOrder = 5_000;
    private const int MaxTriesPerPlan = 200_000;

    private readonly List<OpenPick> picks = [];
    private readonly List<Condition> conditions = [];
    private readonly Dictionary<OrderLine, decimal> unitsLeft = [];
    private int tries;

    public static void Run(CheckContext context)
    {
        // The search relies on the picks and the stated loads being plausible.
        if (context.Violations.Count > 0)
        {
            return;
        }

        int tries = 0;
        foreach (var order in context.Orders)
        {
            if (order.Shares.Count > 0 && (!order.Shares[0].IsWhole || order.Shares[0].Totes?.Count > 1)
                && tries < MaxTriesPerPlan)
            {
                var check = new LineAssignmentCheck();
                check.CheckOrder(context, order);
                tries += check.tries;
            }
        }
    }

    // Adds one kind of condition after another, so that a failure can be named.
    private void CheckOrder(CheckContext context, OrderRecord order)
    {
        if (!FindOpenPicks(order))
        {
            return;
        }

        (ViolationKind Kind, string Aim, Action<CheckContext, ShareRecord> AddConditions)[] stages =
        [
            (ViolationKind.MixedGroups, "each batch has one group", (_, _) => { }),
            (ViolationKind.WrongTote, "each tote holds its contents", AddToteLimits),
            (ViolationKind.Overload, "each cart holds its load", AddCartLimits),
            (ViolationKind.WrongLoad, "each batch has the load that it states", AddStatedLoads),
        ];
        foreach (var (kind, aim, addConditions) in stages)
        {
            order.Shares.ForEach(share => addConditions(context, share));
            if (!Assign(pick: 0, line: 0, picks[0].Pick.Units))
            {
                context.Report(kind, $"The picks of order {order.Id} cannot be matched to its lines so that {aim}.");
                return;
            }
        }
    }

    // Finds the picks whose line matters. False if there are none, or the search cannot decide the order.
    private bool FindOpenPicks(OrderRecord order)
    {
        if (order.Shares.Sum(share => share.Picks.Count) > MaxPicks)
        {
            return false;
        }

        foreach (var share in order.Shares)
        {
            foreach (var pick in share.Picks.FindAll(pick => order.Products[pick.Sku].HasDifferentLines))
            {
                var product = order.Products[pick.Sku];
                if (product.Lines.Count > MaxLinesPerProduct || !product.HasWholeQuantities
                    || !decimal.IsInteger(pick.Units) || !decimal.IsInteger(product.StartedUnits))
                {
                    return false;
                }

                var lines = product.Lines.FindAll(line => (line.Location ?? pick.Location!.Code) == pick.Location!.Code
                    && share.Batch.LineGroups?.Contains(line.Group) != false);
                lines.ForEach(line => unitsLeft[line] = line.Quantity);
                picks.Add(new OpenPick(pick, lines, new decimal[lines.Count]));
            }
        }

        return picks.Count > 0;
    }

    private void AddToteLimits(CheckContext context, ShareRecord share)
    {
        foreach (var tote in (share.Totes ?? []).Values)
        {
            var contents = Goods.Of(share.Order, tote);
            foreach (var (measure, limit) in context.Rules.Tote.Where(_ => ToteCheck.IsLimitedBySize(contents)))
            {
                AddCondition(share.Order, tote, measure, new Interval(0, limit));
            }
        }
    }

    private void AddCartLimits(CheckContext context, ShareRecord share)
    {
        foreach (var (measure, limit) in share.Batch.Cart!.Capacity.Where(_ => !share.Batch.GoesAlone))
        {
            AddBatchCondition(context, share, measure, new Interval(0, limit));
        }
    }

    private void AddStatedLoads(CheckContext context, ShareRecord share)
    {
        foreach (var (name, stated) in share.Batch.Stated.Load)
        {
            string measure = LoadCheck.MeasureNamed(name);
            if (LoadCheck.IsKnownMeasure(context, share.Batch, measure))
            {
                var allowed = new Interval(stated - Tolerance.Load, stated + Tolerance.Load);
                AddBatchCondition(context, share, measure, allowed);
            }
        }
    }

    // The share gets what the batch's other orders can leave of the allowed load.
    private void AddBatchCondition(CheckContext context, ShareRecord share, string measure, Interval allowed)
    {
        var own = share.LoadIn(measure, context.Rules);
        if (!own.IsExact)
        {
            tries += share.Batch.Shares.Count;
            var all = share.Batch.LoadIn(measure, context.Rules);
            var others = new Interval(all.Min - own.Min, all.Max - own.Max);
            var rest = new Interval(allowed.Min - others.Max, allowed.Max - others.Min);
            AddCondition(share.Order, share.Picks, measure, rest);
        }
    }

    private void AddCondition(OrderRecord order, List<LocatedPick> contents, string measure, Interval allowed)
    {
        if (measure is Measures.Weight or Measures.Volume)
        {
            var open = picks.FindAll(pick => contents.Exists(other => ReferenceEquals(other, pick.Pick)));
            var others = Goods.Of(order, contents.FindAll(pick => !order.Products[pick.Sku].HasDifferentLines));
            decimal fixedAmount = others.SumOfLines(measure).Min;
            conditions.Add(new Condition(Goods.Of(order, contents), measure, fixedAmount, open, allowed));
        }
    }

    // Gives one line each possible number of a pick's remaining units, and goes on with the next line or pick.
    // Returns true if that can meet all conditions, and also if the search gives up.
    private bool Assign(int pick, int line, decimal units)
    {
        tries++;
        if (tries > MaxTriesPerOrder)
        {
            return true;
        }

        var (_, lines, assigned) = picks[pick];
        if (line == lines.Count)
        {
            return units == 0
                && conditions.TrueForAll(condition => !condition.IsDecidedBy(picks[pick]) || condition.IsMet())
                && (pick + 1 == picks.Count || Assign(pick + 1, line: 0, picks[pick + 1].Pick.Units));
        }

        decimal fewest = line == lines.Count - 1 ? units : 0;
        for (decimal taken = Math.Min(units, unitsLeft[lines[line]]); taken >= fewest; taken--)
        {
            assigned[line] = taken;
            unitsLeft[lines[line]] -= taken;
            bool isSolved = Assign(pick, line + 1, units - taken);
            unitsLeft[lines[line]] += taken;
            if (isSolved)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A pick whose line matters, the lines that it can be for, and the units now assigned to each.</summary>
    private sealed record OpenPick(LocatedPick Pick, List<OrderLine> Lines, decimal[] Assigned);

    /// <summary>The weight or volume of the goods in a tote or on a cart must lie in an interval.</summary>
    /// <param name="Goods">The goods.</param>
    /// <param name="Measure">Weight or volume.</param>
    /// <param name="FixedAmount">What the picks whose line does not matter add up to.</param>
    /// <param name="Picks">The other picks, in the order in which they are assigned.</param>
    /// <param name="Allowed">The interval.</param>
    private sealed record Condition(
        Goods Goods, string Measure, decimal FixedAmount, List<OpenPick> Picks, Interval Allowed)
    {
        public bool IsDecidedBy(OpenPick pick) => Picks is [.., var last] && ReferenceEquals(last, pick);

        public bool IsMet()
        {
            decimal sum = FixedAmount;
            foreach (var (_, lines, assigned) in Picks)
            {
                for (int line = 0; line < lines.Count; line++)
                {
                    sum += assigned[line] * OrderedProduct.PerUnit(lines[line], Measure);
                }
            }

            var load = Goods.LoadIn(Measure, Interval.Exactly(sum));
            return load.Min <= Allowed.Max && load.Max >= Allowed.Min;
        }
    }
}
