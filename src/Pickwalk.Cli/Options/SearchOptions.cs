using System.CommandLine;
using Pickwalk.Cli.Output;
using Pickwalk.Formats.Input;
using Pickwalk.Model;
using Pickwalk.TwoStage;
using static System.FormattableString;

namespace Pickwalk.Cli.Options;

/// <summary>The options that together say how to solve a problem.</summary>
internal sealed class SearchOptions
{
    private const int LongestChain = 1_000_000_000;

    private static readonly SolveOptions Defaults = new();

    private readonly Option<RoutingPolicy?> routing = OptionOf.Choice<RoutingPolicy>("--routing", "How pickers walk [default: optimal]");
    private readonly Option<TimeSpan?> timeLimit =
        OptionOf.Seconds("--time-limit", "The time for the whole command [default: by the number of orders]");
    private readonly Option<long?> iterations =
        OptionOf.WholeNumber("--iterations", "Search steps; without a time limit, the plan is repeatable", 0, long.MaxValue);
    private readonly Option<long?> seed =
        OptionOf.WholeNumber("--seed", "The seed of the search [default: 1]", long.MinValue, long.MaxValue);
    private readonly Option<long?> threads =
        OptionOf.WholeNumber("--threads", "Threads to use [default: one for each core]", 1, SolveOptions.MostThreads);
    private readonly Option<Algorithm?> algorithm = OptionOf.Choice<Algorithm>(
        "--algorithm", "The search; sa, vns and model are the paper's, and none only routes the initial batches [default: auto]");
    private readonly Option<InitialBatching?> initial = OptionOf.Choice<InitialBatching>(
        "--initial", "The initial batches; first-come fills carts in file order, and the rest are the paper's [default: auto]");
    private readonly Option<CostKernel?> kernel =
        OptionOf.Choice<CostKernel>("--kernel", "Forces the vector or the scalar cost kernel [default: auto]");

    private readonly Option<double?> startTemperature =
        Parameter("--sa-start-temperature", "The first temperature", Defaults.Annealing.StartTemperature);
    private readonly Option<double?> endTemperature =
        Parameter("--sa-end-temperature", "A stage ends below this temperature", Defaults.Annealing.EndTemperature);
    private readonly Option<double?> boltzmann = Parameter("--sa-k", "The Boltzmann constant", Defaults.Annealing.BoltzmannConstant);
    private readonly Option<double?> beta = Parameter("--sa-beta", "A cooling takes T to T / (1 + beta T)", Defaults.Annealing.Beta);
    private readonly Option<long?> routeChain =
        Count("--sa-route-chain", "Changes to a route at each temperature", Defaults.Annealing.RouteChainLength);
    private readonly Option<long?> batchChain =
        Count("--sa-batch-chain", "Changes to the batches at each temperature", Defaults.Annealing.BatchChainLength);
    private readonly Option<long?> patience =
        Count("--sa-patience", "Coolings without improvement that end a stage", Defaults.Annealing.CoolingsWithoutImprovement);
    private readonly Option<double?> perturbation =
        Parameter("--vns-perturbation", "Random moves for each order at a local optimum", Defaults.PerturbationFactor, most: 100);

    public SearchOptions(Command command) =>
        Array.ForEach<Option>(
            [routing, timeLimit, iterations, seed, threads, algorithm, initial, kernel, .. OfAnnealing, perturbation], command.Add);

    private Option[] OfAnnealing => [startTemperature, endTemperature, boltzmann, beta, routeChain, batchChain, patience];

    /// <summary>The options as given. The time limit is that of the whole command.</summary>
    public SolveOptions Read(ParseResult parsed, SolveOptions settings)
    {
        RequireAlgorithm(parsed, Algorithm.SimulatedAnnealing, OfAnnealing);
        RequireAlgorithm(parsed, Algorithm.VariableNeighbourhoodSearch, [perturbation]);
        return new SolveOptions
        {
            TimeLimit = parsed.GetValue(timeLimit) ?? (parsed.GetValue(iterations) is null ? settings.TimeLimit : null),
            Iterations = parsed.GetValue(iterations),
            Seed = parsed.GetValue(seed) ?? Defaults.Seed,
            Threads = (int)(parsed.GetValue(threads) ?? Defaults.Threads),
            Algorithm = parsed.GetValue(algorithm) ?? Defaults.Algorithm,
            Initial = parsed.GetValue(initial) ?? Defaults.Initial,
            Routing = parsed.GetValue(routing) ?? settings.Routing,
            Kernel = parsed.GetValue(kernel) ?? Defaults.Kernel,
            Annealing = ReadAnnealing(parsed, Defaults.Annealing),
            PerturbationFactor = parsed.GetValue(perturbation) ?? Defaults.PerturbationFactor,
        };
    }

    private static Option<double?> Parameter(string name, string description, double usual, decimal most = 1e15m) =>
        OptionOf.PositiveNumber(name, Invariant($"{description} [default: {usual}]"), most);

    private static Option<long?> Count(string name, string description, int usual) =>
        OptionOf.WholeNumber(name, Invariant($"{description} [default: {usual}]"), 1, LongestChain);

    private AnnealingOptions ReadAnnealing(ParseResult parsed, AnnealingOptions usual)
    {
        var annealing = new AnnealingOptions
        {
            StartTemperature = parsed.GetValue(startTemperature) ?? usual.StartTemperature,
            EndTemperature = parsed.GetValue(endTemperature) ?? usual.EndTemperature,
            BoltzmannConstant = parsed.GetValue(boltzmann) ?? usual.BoltzmannConstant,
            Beta = parsed.GetValue(beta) ?? usual.Beta,
            RouteChainLength = (int)(parsed.GetValue(routeChain) ?? usual.RouteChainLength),
            BatchChainLength = (int)(parsed.GetValue(batchChain) ?? usual.BatchChainLength),
            CoolingsWithoutImprovement = (int)(parsed.GetValue(patience) ?? usual.CoolingsWithoutImprovement),
        };
        return annealing.StartTemperature >= annealing.EndTemperature
            ? annealing
            : throw new UsageException(
                Invariant($"Annealing would start at {annealing.StartTemperature}, below its end at {annealing.EndTemperature}. ")
                + $"Raise {startTemperature.Name} or lower {endTemperature.Name}.");
    }

    private void RequireAlgorithm(ParseResult parsed, Algorithm needed, Option[] parameters)
    {
        if (parsed.GetValue(algorithm) != needed && Array.Find(parameters, option => parsed.GetResult(option) is not null) is { } idle)
        {
            throw new UsageException($"{idle.Name} would have no effect. Add --algorithm {EnumNames.Of(needed)}, or leave it out.");
        }
    }
}
