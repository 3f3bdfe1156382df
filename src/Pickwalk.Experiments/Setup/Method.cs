using Pickwalk.Model;

namespace Pickwalk.Experiments.Setup;

/// <summary>A solution method in the study, which repeats the paper by Wu, Cheng and Liu (2022).</summary>
/// <param name="Name">Its name in tables and in the journal file. The abbreviations are the paper's.</param>
/// <param name="Options">The solver's options that select it.</param>
internal sealed record Method(string Name, SolveOptions Options)
{
    public static Method SingleOrder { get; } = WithoutSearch("SO", InitialBatching.SingleOrder);

    public static Method RandomBatch { get; } = WithoutSearch("RB", InitialBatching.RandomBatch);

    public static Method FirstFitDecreasing { get; } = WithoutSearch("FFD", InitialBatching.FirstFitDecreasing);

    public static Method BestFit { get; } = WithoutSearch("BF", InitialBatching.BestFit);

    public static Method BestFitDecreasing { get; } = WithoutSearch("BFD", InitialBatching.BestFitDecreasing);

    /// <summary>The paper's simulated annealing. It makes a chain of 10 moves at each temperature.</summary>
    public static Method Sa { get; } = new("SA", new() { Algorithm = Algorithm.SimulatedAnnealing });

    public static Method SaWithLongChains { get; } = new(
        "SA, chains of 15", Sa.Options with { Annealing = new() { RouteChainLength = 15, BatchChainLength = 15 } });

    /// <summary>The paper's variable neighbourhood search. Its perturbation factor is 0.2.</summary>
    public static Method Vns { get; } = new("VNS", new() { Algorithm = Algorithm.VariableNeighbourhoodSearch });

    public static Method VnsWithStrongPerturbation { get; } =
        new("VNS, perturbation 0.4", Vns.Options with { PerturbationFactor = 0.4 });

    /// <summary>Pickwalk's default search, which is not in the paper.</summary>
    public static Method DefaultSearch { get; } = new("Pickwalk", new());

    /// <summary>The methods that only build initial batches, in the order of the paper's Table 4.</summary>
    public static IReadOnlyList<Method> InitialBatchings { get; } =
        [SingleOrder, FirstFitDecreasing, RandomBatch, BestFit, BestFitDecreasing];

    public static IReadOnlyList<Method> Searches { get; } = [Sa, Vns, DefaultSearch];

    /// <summary>The paper's searches with one parameter changed, for its Tables 6 and 7.</summary>
    public static IReadOnlyList<Method> ParameterVariants { get; } = [SaWithLongChains, VnsWithStrongPerturbation];

    // An initial route visits its locations in ascending order, as in the paper's section 4.2.
    private static Method WithoutSearch(string name, InitialBatching batching) =>
        new(name, new() { Algorithm = Algorithm.None, Initial = batching, Routing = RoutingPolicy.LocationOrder });
}
