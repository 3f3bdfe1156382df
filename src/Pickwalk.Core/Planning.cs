using Pickwalk.Assembling;
using Pickwalk.Batching;
using Pickwalk.Inventory.BinChoice;
using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Optimisation;
using Pickwalk.Paper;
using Pickwalk.Routing;
using Pickwalk.Routing.Aisles;
using Pickwalk.Routing.Tours;
using Pickwalk.SolverRules;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk;

/// <summary>One call of <see cref="Solver.Solve"/>, from the problem to a plan that is yet to be checked.</summary>
internal sealed class Planning
{
    private const string NoLp =
        "OR-Tools has no native library for this platform, so the search did without its linear program. "
        + "The plan may be a little longer, and its bound is loose.";

    // What the steps after the search get of the budget.
    private const double SplittingShare = 0.6, BinsShare = 0.25;

    // Such steps make the default effort that of so many more orders.
    private const int OrdersPerSplit = 1, OrdersPerFreeVisit = 4;

    private const int FewOrders = 12, StepsOwedPerOrder = 200;

    private static readonly TimeSpan MostOvertime = TimeSpan.FromSeconds(0.25);

    private readonly SolveContext context;
    private readonly SolveOptions options;
    private readonly Deadline deadline;
    private readonly TimeSpan surveying;
    private readonly Allocation intake;
    private readonly bool choosesBins;
    private readonly WaveSolver batcher;
    private readonly InitialBatches initial;
    private readonly PlanAssembler builder;
    private readonly ProgressReporter reporter;
    private readonly Rng random;
    private readonly List<string> warnings = [];

    public Planning(Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, Deadline deadline)
    {
        (this.options, this.deadline, random) = (options, deadline, new Rng((ulong)options.Seed));
        Layout.RequirePolicy(problem.Warehouse, options.Routing);
        var before = deadline.Elapsed;
        context = new SolveContext(problem, options, LayoutFactory.LayoutOf(problem.Warehouse, problem.Locations, options.Threads));
        surveying = deadline.Elapsed - before;
        if (surveying > deadline.Limit / 2 && surveying > TimeSpan.FromSeconds(1))
        {
            warnings.Add(FormattableString.Invariant(
                $"Measuring the distances took {surveying.TotalSeconds:0.0} s, which left little to search. Raise the time limit."));
        }

        var admission = new Allocator(problem, context.Locator, AlongTour);
        intake = admission.Admit(context.OpenWork.Open, context.OpenWork.Fleet, context.Stock);
        warnings.InsertRange(0, [.. context.OpenWork.Warnings, .. admission.Warnings(intake)]);
        var stock = context.Stock();
        warnings.AddRange(stock.Warning is { } doubt ? [doubt] : []);
        var bins = FreeVisits.Select(visit => visit.Sku).Distinct().Select(sku => stock.BinsOf(sku).Where(bin => bin.Left > 0).ToArray());
        int[] places = [.. bins.Where(own => own.Length > 1).SelectMany(own => own).Select(bin => context.Locator.PlaceOf(bin.Code!))];
        choosesBins = places is not [];
        batcher = new WaveSolver(context, intake.Shares, choosesBins && Searches);
        RequireWalkable(batcher.Wave.AllowsAnySequence & (!choosesBins || Layout.AllowsAnySequence([.. places, .. batcher.Wave.Places])));
        initial = new InitialBatches(context, batcher.Wave, random, warnings.Add);
        builder = new PlanAssembler(context, admission, intake);
        reporter = new ProgressReporter(context, builder, progress, deadline);
    }

    public Layout Layout => context.Layout;

    private bool Searches => options.Algorithm == Algorithm.Auto && intake.Shares.Length > 1;

    // A slow start-up can use up a short time limit. A few orders then still get the millisecond of search that they need.
    private long StepsOwed =>
        intake.Shares.Length <= FewOrders && options.TimeLimit is not null && options.Iterations is null
            ? StepsOwedPerOrder * intake.Shares.Length
            : 0;

    private bool IsPapers => options.Algorithm is not (Algorithm.Auto or Algorithm.None);

    private IEnumerable<PickLine> FreeVisits =>
        context.Problem.Rules.Stock.IsEmpty ? [] : intake.Shares.SelectMany(piece => piece.Lines).Where(visit => visit.HasBinChoice);

    // A bound is for the pieces as they are. It says nothing of other parts, bins, or orders that might have had the trips.
    private bool HasBound => !choosesBins && intake.Waiting is [] && context.Problem.Rules.SplitPenalty is null
        && (!context.Problem.Rules.AllowsSplits || intake.Shares.DistinctBy(piece => piece.Order).Count() == intake.Shares.Length)
        && (context.Problem.Carts.Length == 1 || !intake.Shares.Any(piece => piece.IsOversize));

    public Plan Run()
    {
        var byCode = new LocationOrderRouter(batcher.Wave);
        double? baseline = batcher.Wave.AllowsAnySequence
            ? context.DistanceWith(initial.AsTheyCame.Sum(batch => byCode.Route(new SearchBatch(batch)).Length))
            : null;
        long quickBound = HasBound && intake.Shares is not [] ? batcher.QuickBound() : 0;
        var (loads, bound) = intake.Shares is [] ? ([], 0) : IsPapers ? RunPapers() : RunOwn(quickBound);
        long? least = HasBound ? Math.Max(quickBound, bound) + intake.Shares.Sum(context.CostModel.Handling) : null;
        return builder.Build(loads, least) with { BaselineDistance = baseline, Warnings = [.. warnings] };
    }

    private void RequireWalkable(bool allowsAnySequence)
    {
        if (!allowsAnySequence && (options.Routing != RoutingPolicy.Optimal || IsPapers))
        {
            throw new InvalidProblemException(
                "routing",
                $"One-way edges rule out walking by location code. Use the default search and routing, or add the way back.");
        }
    }

    private PickLine[] AlongTour(PickLine[] visits)
    {
        var tour = new Tour();
        tour.SetStops([], Layout);
        int[] places = Array.ConvertAll(visits, visit => context.Locator.PlaceOf(visit.Location!));
        foreach (int place in places.Distinct().OrderByDescending(place => Layout.Distance(Layout.Start, place)))
        {
            tour.Visit(place, Layout);
        }

        tour.Improve(Layout);
        var turnOf = tour.Stops.Index().ToDictionary(stop => stop.Item, stop => stop.Index);
        return [.. visits.Zip(places).OrderBy(visit => turnOf[visit.Second]).Select(visit => visit.First)];
    }

    private (RoutedBatch[] Loads, long LowerBound) RunPapers()
    {
        var methods = new PaperMethods(context, batcher, random, reporter.Offer);
        methods.RequireSuitable(choosesBins);
        var budget = BudgetOr(null, PaperMethods.TimeLimit);
        return methods.Run(initial.Make(InitialBatching.BestFitDecreasing, budget.Deadline), budget);
    }

    private (RoutedBatch[] Loads, long LowerBound) RunOwn(long bound)
    {
        bool splits = options.Algorithm == Algorithm.Auto && context.Problem.Rules.SplitPenalty is not null;
        var (steps, time) = BatchSearch.DefaultEffort(
            (intake.Shares.Length * (splits ? 1 + OrdersPerSplit : 1)) + (choosesBins ? OrdersPerFreeVisit * FreeVisits.Count() : 0));
        var budget = BudgetOr(steps, time);
        double batching = !choosesBins ? 1 : Searches || splits ? 1 - BinsShare : 0;
        double searching = batching * (splits ? 1 - SplittingShare : 1);

        RoutedBatch[] loads;
        var trips = Start(options.Algorithm == Algorithm.None && options.TimeLimit is null ? deadline : budget.Deadline);
        if (Searches && (!budget.Deadline.HasPassed || StepsOwed > 0))
        {
            var search = batcher.CreateSearch(random, draft => reporter.Offer(draft, batcher));
            var start = batcher.DraftOf(trips)!;
            var share = budget.Slice(searching, searching);
            (var best, bound) = search.Run(start, options.Initial == InitialBatching.Auto, bound, share);
            if (share.Spent < StepsOwed && !best.IsProvenOptimalBy(bound))
            {
                (best, bound) = search.Run(best, triesGreedy: false, bound, new Budget(StepsOwed, deadline.MovedTo(MostOvertime)));
            }

            reporter.Offer(best, batcher);
            warnings.AddRange(search.MissedLp ? [NoLp] : []);
            loads = batcher.Route(best.Batches);
        }
        else
        {
            loads = batcher.Route(trips);
        }

        loads = splits
            ? new SplitSearch(context, choosesBins, random, reporter.Announce).Improve(loads, budget.Slice(batching - searching, batching))
            : loads;
        return (choosesBins ? ChooseBins(loads, budget.Slice(1 - batching, 1)) : loads, bound);
    }

    // Batches that have their carts, and keep to the trips that there are.
    private IReadOnlyList<SearchBatch> Start(Deadline end)
    {
        SearchBatch[] trips = Array.ConvertAll(initial.Make(InitialBatching.FirstCome, end), batch => new SearchBatch(batch));
        if ((batcher.Wave.Loads.ChoosesCarts ? batcher.DraftOf(trips)?.Batches : trips) is { } seated)
        {
            return seated;
        }

        warnings.AddRange(options.Initial == InitialBatching.Auto
            ? []
            : ["The chosen initial batches need more trips than the carts have, so the orders were packed more tightly."]);
        return batcher.TripsOf(intake.Seated!);
    }

    private RoutedBatch[] ChooseBins(RoutedBatch[] loads, Budget budget)
    {
        long ByPolicy(IEnumerable<string> codes) => options.Routing == RoutingPolicy.LocationOrder
            ? Layout.TourLength([.. codes.Order(Comparer<string>.Create(NaturalOrder.Compare)).Select(context.Locator.PlaceOf)])
            : PolicyWalk.Through((AisleLayout)Layout, options.Routing, [.. codes.Select(context.Locator.PlaceOf).Distinct().Order()])
                .Length;

        if (budget.IsSpent)
        {
            return loads;
        }

        var chooser = new BinChooser(
            context.Stock().Take(loads.SelectMany(load => load.Shares)),
            context.Locator,
            context.CostModel,
            options.Routing == RoutingPolicy.Optimal ? null : ByPolicy,
            options.Threads,
            random);

        // A batch that gets longer for another's sake might make its orders late.
        return WaveSolver.Reroute(context, chooser.Improve(loads, trades: context.RosterOf(intake.Shares) is null, budget));
    }

    // The caller's limits, or the given ones if there are none.
    private Budget BudgetOr(long? steps, TimeSpan time) =>
        options.TimeLimit is not null ? new Budget(options.Iterations, deadline.Reserving(TimeToFinish()))
        : options.Iterations is not null ? new Budget(options.Iterations, deadline)
        : new Budget(steps, deadline.After(time));

    // Checking takes about as long as preparing did, less the distances. Routing is timed on a few batches, once it is warm.
    private TimeSpan TimeToFinish()
    {
        const int Samples = 4;
        var preparation = deadline.Elapsed - surveying;
        if (IsPapers)
        {
            // These have found their routes by the time that they stop.
            return preparation;
        }

        TimeSpan TimeToRoute(int[] batch)
        {
            var before = deadline.Elapsed;
            builder.Describe(batcher.LoadOf(batcher.Router.Route(new SearchBatch(batch))));
            return deadline.Elapsed - before;
        }

        int[][] batches = initial.AsTheyCame, samples = [[0], .. batches.Take(batches.Length / Samples < Samples ? 1 : Samples)];
        var all = Array.ConvertAll(samples, TimeToRoute).Skip(1).Min() * batches.Length;
        if (options.Initial is InitialBatching.SingleOrder or InitialBatching.RandomBatch)
        {
            all += TimeToRoute([0]) * intake.Shares.Length;
        }

        return preparation + (all * 1.5 / Math.Min(options.Threads, Environment.ProcessorCount));
    }
}
