using Pickwalk.Inventory;
using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Solving;
using Pickwalk.Waves;

namespace Pickwalk.Checking;

/// <summary>One check of a plan: that it has each order once. The audits see to the rest.</summary>
internal sealed class Inspection
{
    private readonly Problem problem;
    private readonly Plan plan;
    private readonly Locator locator;
    private readonly Screening screening;
    private readonly OpenWork backlog;
    private readonly Violations violations = [];

    // By order: what is to be picked, or null if started batches have it all.
    private readonly Dictionary<string, OrderShare?> open;
    private readonly Dictionary<string, int> batchOfOrder = [];

    public Inspection(Problem problem, Plan plan, Layout layout)
    {
        (this.problem, this.plan, locator, backlog) = (problem, plan, new Locator(layout), new OpenWork(problem));
        screening = new Screening(problem, locator);
        open = problem.Orders.ToDictionary(order => order.Id, OrderShare? (_) => null);
        backlog.Open.ForEach(piece => open[piece.Order.Id] = piece);
    }

    public CheckResult Run()
    {
        var isStarted = FindStarted();
        Batch[] own = [.. plan.Batches.Where((_, index) => !isStarted[index])];
        HashSet<string> split = problem.Rules.AllowsSplits
            ? [.. own.SelectMany(batch => batch.Orders.Distinct()).CountBy(id => id).Where(entry => entry.Value > 1 && MaySplit(entry.Key))
                .Select(entry => entry.Key)]
            : [];
        var stock = new InventoryLedger(problem, backlog, locator);
        var (picks, carts) = (new PickAudit(stock, violations), new CartAudit(problem, screening, backlog.Fleet, violations));
        var (walks, times) = (new WalkAudit(locator, plan.Routing, violations), new TimeAudit(problem, violations));
        var distances = new double[plan.Batches.Length];
        long length = 0;
        foreach (var (index, batch) in plan.Batches.Index())
        {
            if (isStarted[index])
            {
                distances[index] = OpenWork.DistanceOf(batch, locator);
                times.AddStarted(batch);
                continue;
            }

            var carried = CheckOrders(batch, split);
            var pieces = picks.Check(batch, carried, split);
            var cart = carts.Check(batch, pieces, split);
            long walked = walks.Measure(batch);
            (length, distances[index]) = (length + walked, locator.Layout.ToLength(walked));
            CheckDistance(batch.Distance, distances[index], $"Batch {batch.Number}");
            times.Check(batch, pieces, cart, distances[index]);
        }

        picks.Finish();
        CheckUnplanned(stock, carts);
        double distance = distances.Where((_, index) => isStarted[index]).Sum() + locator.Layout.ToLength(length);
        CheckDistance(plan.Distance, distance, "The plan");
        var time = times.Finish(plan);
        return new CheckResult([.. violations], [.. distances], distance, time);
    }

    private static bool AreAlike(Batch one, Batch other)
    {
        static IEnumerable<(string, Pick)> Picks(Batch batch) =>
            batch.Stops.SelectMany(stop => stop.Picks.Select(pick => (stop.Location, pick with { Name = null })));
        return one.Orders.SequenceEqual(other.Orders) && Picks(one).SequenceEqual(Picks(other))
            && (one.Cart, one.Picker, one.Start, one.Finish) == (other.Cart, other.Picker, other.Start, other.Finish);
    }

    private bool[] FindStarted()
    {
        var isStarted = new bool[plan.Batches.Length];
        var byNumber = Enumerable.Range(0, problem.Rules.Started.IsEmpty ? 0 : isStarted.Length).ToLookup(at => plan.Batches[at].Number);
        foreach (var started in problem.Rules.Started)
        {
            if (byNumber[started.Number].ToArray() is not [int index, ..])
            {
                violations.Add(ViolationKind.ChangedBatch, $"Batch {started.Number} is started, but the plan lacks it.");
                continue;
            }

            isStarted[index] = true;
            if (!AreAlike(started, plan.Batches[index]))
            {
                violations.Add(ViolationKind.ChangedBatch, $"Batch {started.Number} is started, but the plan changes it.");
            }
        }

        return isStarted;
    }

    private bool MaySplit(string id) => open.GetValueOrDefault(id) is { } piece && (problem.Rules.SplitPenalty is not null
        || !screening.FitsSomeCart(piece) || !Screening.HasOneGroup(piece) || problem.Carts.Any(cart => cart.Trips is not null));

    private OrderShare[] CheckOrders(Batch batch, HashSet<string> split)
    {
        if (batch.Orders.IsEmpty)
        {
            violations.Add(ViolationKind.Redundant, $"Batch {batch.Number} has no orders.");
        }

        HashSet<OrderShare> carried = [];
        foreach (string id in batch.Orders)
        {
            if (!open.TryGetValue(id, out var piece))
            {
                violations.Add(ViolationKind.UnknownOrder, $"Batch {batch.Number} has order {id}, which is not in the problem.");
            }
            else if (piece is null)
            {
                violations.Add(ViolationKind.RepeatedOrder, $"Order {id} is in a started batch and again in batch {batch.Number}.");
            }
            else if (!carried.Add(piece) | (!batchOfOrder.TryAdd(id, batch.Number) && !split.Contains(id)))
            {
                violations.Add(
                    ViolationKind.RepeatedOrder, $"Order {id} is in batch {batchOfOrder[id]} and again in batch {batch.Number}.");
            }
        }

        return [.. carried];
    }

    private void CheckUnplanned(InventoryLedger stock, CartAudit carts)
    {
        HashSet<string> listed = [];
        foreach (string id in plan.Unplanned.Select(entry => entry.Order))
        {
            if (!open.TryGetValue(id, out var piece))
            {
                violations.Add(ViolationKind.UnknownOrder, $"Order {id} is listed as unplanned, but is not in the problem.");
            }
            else if (!listed.Add(id) || piece is null || batchOfOrder.ContainsKey(id))
            {
                violations.Add(ViolationKind.RepeatedOrder, $"Order {id} is listed as unplanned, but stands elsewhere in the plan too.");
            }
            else if (screening.Obstacle(piece) is null && stock.Shortfall(piece) is null && carts.HasTripFor(piece))
            {
                violations.Add(ViolationKind.MissingOrder, $"Order {id} is listed as unplanned, but it can be picked.");
            }
        }

        foreach (string id in backlog.Open.Select(piece => piece.Order.Id)
            .Where(id => !batchOfOrder.ContainsKey(id) && !listed.Contains(id)))
        {
            violations.Add(ViolationKind.MissingOrder, $"Order {id} is neither in a batch nor listed as unplanned.");
        }
    }

    private void CheckDistance(double stated, double measured, string subject)
    {
        if (Violations.Differs(stated, measured))
        {
            violations.Add(ViolationKind.WrongDistance, $"{subject} states a distance of {stated} and walks {measured}.");
        }
    }
}
