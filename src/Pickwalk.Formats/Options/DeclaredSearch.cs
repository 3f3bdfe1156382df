using System.Globalization;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options.Types;
using Pickwalk.Model;
using Pickwalk.TwoStage;

namespace Pickwalk.Formats.Options;

/// <summary>
/// The options that say how to solve a problem. Each is a flag on the command line, a field in settings and a query
/// parameter of the HTTP API. To add one, add its property to <see cref="SolveOptions"/> and its declaration here.
/// "The paper" is Wu, Cheng and Liu (2022), whose simulated annealing (sa) has two stages.
/// </summary>
internal static class DeclaredSearch
{
    private const double MaxAnnealingNumber = 1e15;
    private const int MaxAnnealingCount = 1_000_000_000;
    private const double MaxPerturbationFactor = 100;

    private static readonly SolveOptions Defaults = new();

    public static OptionGroup<SolveOptions> All { get; } = new(
        new ValueOption<SolveOptions, RoutingPolicy>(
            new ChoiceType<RoutingPolicy>(), (options, policy) => options with { Routing = policy })
        {
            Name = "routing",
            Flag = "--routing",
            Description = "How pickers walk",
            Default = "optimal",
        },

        // A user who gives --iterations wants a repeatable plan, so it clears the time limit of the settings. A time
        // limit that is given together with it still applies, because that option is declared later.
        new ValueOption<SolveOptions, long>(
            new WholeNumberType(min: 0), (options, steps) => options with { Iterations = steps, TimeLimit = null })
        {
            Name = "iterations",
            Flag = "--iterations",
            Description = "The number of search steps. Without a time limit, the plan is repeatable",
        },
        new ValueOption<SolveOptions, TimeSpan>(
            SecondsType.TimeLimit, (options, limit) => options with { TimeLimit = limit })
        {
            Name = "timeLimit",
            Flag = "--time-limit",
            Description = "Seconds for all of the work, including reading and writing",
            DefaultInWords = "depends on the number of orders",
        },
        new ValueOption<SolveOptions, long>(new WholeNumberType(), (options, seed) => options with { Seed = seed })
        {
            Name = "seed",
            Flag = "--seed",
            Description = "The seed of the search",
            Default = "1",
        },
        new ValueOption<SolveOptions, long>(
            new WholeNumberType(1, SolveOptions.MostThreads), (options, count) => options with { Threads = (int)count })
        {
            Name = "threads",
            Flag = "--threads",
            Description = "The number of threads. A server allows at most one for each of its cores",
            DefaultInWords = "one for each core",
        },
        new ValueOption<SolveOptions, Algorithm>(
            new ChoiceType<Algorithm>(), (options, algorithm) => options with { Algorithm = algorithm })
        {
            Name = "algorithm",
            Flag = "--algorithm",
            Description = "The search; sa, vns and model are from the paper, and none only routes the initial batches",
            Default = "auto",
        },
        new ValueOption<SolveOptions, InitialBatching>(
            new ChoiceType<InitialBatching>(), (options, initial) => options with { Initial = initial })
        {
            Name = "initial",
            Flag = "--initial",
            Description = "The initial batches; first-come fills carts in file order, the others are from the paper",
            Default = "auto",
        },
        new ValueOption<SolveOptions, CostKernel>(
            new ChoiceType<CostKernel>(), (options, kernel) => options with { Kernel = kernel })
        {
            Name = "kernel",
            Flag = "--kernel",
            Description = "Forces the vector or the scalar code that computes the cost of a batch",
            Default = "auto",
        },
        AnnealingNumber(
            "saStartTemperature",
            "--sa-start-temperature",
            "The temperature at which the annealing starts",
            Defaults.Annealing.StartTemperature,
            (annealing, value) => annealing with { StartTemperature = value }),
        AnnealingNumber(
            "saEndTemperature",
            "--sa-end-temperature",
            "An annealing stage ends below this temperature",
            Defaults.Annealing.EndTemperature,
            (annealing, value) => annealing with { EndTemperature = value }),
        AnnealingNumber(
            "saK",
            "--sa-k",
            "The Boltzmann constant",
            Defaults.Annealing.BoltzmannConstant,
            (annealing, value) => annealing with { BoltzmannConstant = value }),
        AnnealingNumber(
            "saBeta",
            "--sa-beta",
            "A cooling step takes the temperature T to T / (1 + beta T)",
            Defaults.Annealing.Beta,
            (annealing, value) => annealing with { Beta = value }),
        AnnealingCount(
            "saRouteChain",
            "--sa-route-chain",
            "The number of changes to a route at each temperature",
            Defaults.Annealing.RouteChainLength,
            (annealing, count) => annealing with { RouteChainLength = count }),
        AnnealingCount(
            "saBatchChain",
            "--sa-batch-chain",
            "The number of changes to the batches at each temperature",
            Defaults.Annealing.BatchChainLength,
            (annealing, count) => annealing with { BatchChainLength = count }),
        AnnealingCount(
            "saPatience",
            "--sa-patience",
            "An annealing stage ends after this many cooling steps without improvement",
            Defaults.Annealing.CoolingsWithoutImprovement,
            (annealing, count) => annealing with { CoolingsWithoutImprovement = count }),
        new ValueOption<SolveOptions, double>(
            NumberType.Positive(MaxPerturbationFactor),
            (options, factor) => options with { PerturbationFactor = factor })
        {
            Name = "vnsPerturbation",
            Flag = "--vns-perturbation",
            Description = "The number of random moves at a local optimum, for each order",
            Default = Defaults.PerturbationFactor.ToString(CultureInfo.InvariantCulture),
            FindConflict = options => FindAlgorithmConflict(options, Algorithm.VariableNeighbourhoodSearch),
        });

    /// <summary>A parameter of the paper's simulated annealing that is a positive number.</summary>
    private static ValueOption<SolveOptions, double> AnnealingNumber(
        string name,
        string flag,
        string description,
        double defaultValue,
        Func<AnnealingOptions, double, AnnealingOptions> set) =>
        new(
            NumberType.Positive(MaxAnnealingNumber),
            (options, value) => options with { Annealing = set(options.Annealing, value) })
        {
            Name = name,
            Flag = flag,
            Description = description,
            Default = defaultValue.ToString(CultureInfo.InvariantCulture),
            FindConflict = FindAnnealingConflict,
        };

    /// <summary>A parameter of the paper's simulated annealing that is a count.</summary>
    private static ValueOption<SolveOptions, long> AnnealingCount(
        string name,
        string flag,
        string description,
        int defaultValue,
        Func<AnnealingOptions, int, AnnealingOptions> set) =>
        new(
            new WholeNumberType(1, MaxAnnealingCount),
            (options, count) => options with { Annealing = set(options.Annealing, (int)count) })
        {
            Name = name,
            Flag = flag,
            Description = description,
            Default = defaultValue.ToString(CultureInfo.InvariantCulture),
            FindConflict = FindAnnealingConflict,
        };

    private static ValueFault? FindAnnealingConflict(SolveOptions options)
    {
        double start = options.Annealing.StartTemperature;
        double end = options.Annealing.EndTemperature;
        if (start < end)
        {
            return new ValueFault(
                OptionCodes.ConflictingOptions,
                $"makes the annealing start at {start}, below its end at {end}.",
                $"Raise {MentionOf("saStartTemperature")} or lower {MentionOf("saEndTemperature")}.");
        }

        return FindAlgorithmConflict(options, Algorithm.SimulatedAnnealing);
    }

    /// <summary>Returns an error if the algorithm that a parameter needs is not chosen, and otherwise null.</summary>
    private static ValueFault? FindAlgorithmConflict(SolveOptions options, Algorithm needed)
    {
        if (options.Algorithm == needed)
        {
            return null;
        }

        var algorithm = MentionOf("algorithm").WithValue(EnumNames.Of(needed));
        return new ValueFault(
            InputCodes.OptionNotApplicable, "would have no effect.", $"Add {algorithm}, or leave it out.");
    }

    private static OptionMention MentionOf(string name) =>
        OptionMention.Setting(All.Options.Single(option => option.Name == name).Flag!, name);
}
