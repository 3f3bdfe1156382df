using Pickwalk.Bounds;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Routing.Tours;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.TwoStage;
using Pickwalk.Waves;

namespace Pickwalk.Paper;

/// <summary>Runs the methods of Wu, Cheng and Liu (2022). They know one kind of cart, and distance.</summary>
internal sealed class PaperMethods(SolveContext context, WaveSolver batcher, Rng random, Action<long, int> report)
{
    private readonly SolveOptions options = context.Options;
    private readonly Wave wave = batcher.Wave;

    public static TimeSpan TimeLimit { get; } = TimeSpan.FromSeconds(60);

    /// <exception cref="InvalidProblemException">The problem has a rule that they would ignore.</exception>
    public void RequireSuitable(bool choosesBins)
    {
        string? rule = wave.Orders.Any(piece => piece.Order.Due is not null) ? "due times"
            : context.CostModel.IsTime ? "time as the objective"
            : wave.Loads.LimitsTrips ? "a limit on a cart's trips"
            : wave.Loads.ChoosesCarts ? "several kinds of cart"
            : wave.Orders.Any(piece => piece.IsOversize) ? "oversize orders that go alone"
            : wave.Loads.HasGroups ? "groups"
            : context.Problem.Rules.SplitPenalty is not null ? "a split penalty"
            : choosesBins ? "a choice of bins"
            : null;
        if (rule is not null)
        {
            throw new InvalidProblemException(
                "algorithm", $"The paper's methods cannot honour {rule}. Use the default search, or leave out that rule.");
        }

        if (options.Algorithm == Algorithm.IntegerModel)
        {
            IntegerModel.RequireSuitable(wave, options.Routing);
        }
    }

    public (RoutedBatch[] Loads, long LowerBound) Run(int[][] initial, Budget budget)
    {
        var (walks, bound) = options.Algorithm == Algorithm.IntegerModel ? RunModel(initial, budget) : (RunTwoStage(initial, budget), 0);
        return (Array.ConvertAll(walks, walk => batcher.LoadOf(walk)), bound);
    }

    private BatchRoute[] RunTwoStage(int[][] initial, Budget budget)
    {
        var (stages, best) = (new RouteStages(wave, budget.Deadline), new Incumbent(budget, report));
        bool anneals = options.Algorithm == Algorithm.SimulatedAnnealing;

        // A fixed policy leaves no route to search for.
        BatchRoute SecondStage(int[] batch) =>
            options.Routing != RoutingPolicy.Optimal ? batcher.Router.Route(new SearchBatch(batch))
            : anneals ? stages.Anneal(batch, options.Annealing, random)
            : stages.Descend(batch);

        return anneals
            ? TwoStageAnnealing.Run(wave, initial, SecondStage, options.Annealing, best, random)
            : new TwoStageVns(wave, SecondStage, best, random).Run(initial, options.PerturbationFactor);
    }

    private (BatchRoute[] Walks, long LowerBound) RunModel(int[][] initial, Budget budget)
    {
        var byCode = new LocationOrderRouter(wave);
        BatchRoute[] start = Array.ConvertAll(initial, batch => byCode.Route(new SearchBatch(batch)));
        var (found, bound) = budget.Deadline.HasPassed
            ? default
            : new IntegerModel(wave, start).Solve(budget.Deadline, budget.Steps, options.Threads, options.Seed, report);
        return (new[] { found ?? start, start }.MinBy(plan => plan.Sum(walk => walk.Length))!, wave.Loads.AreExact ? bound : 0);
    }
}
