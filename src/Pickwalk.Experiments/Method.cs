using Pickwalk.Model;

namespace Pickwalk.Experiments;

/// <summary>A way to solve a problem in the study. The journal knows it by its name.</summary>
internal sealed record Method(string Name, SolveOptions Options)
{
    public static Method So { get; } = Initial("SO", InitialBatching.SingleOrder);

    public static Method Rb { get; } = Initial("RB", InitialBatching.RandomBatch);

    public static Method Ffd { get; } = Initial("FFD", InitialBatching.FirstFitDecreasing);

    public static Method Bf { get; } = Initial("BF", InitialBatching.BestFit);

    public static Method Bfd { get; } = Initial("BFD", InitialBatching.BestFitDecreasing);

    public static Method Sa { get; } = new("SA", new() { Algorithm = Algorithm.SimulatedAnnealing });

    public static Method SaLongChains { get; } =
        new("SA, chains of 15", Sa.Options with { Annealing = new() { RouteChainLength = 15, BatchChainLength = 15 } });

    public static Method Vns { get; } = new("VNS", new() { Algorithm = Algorithm.VariableNeighbourhoodSearch });

    public static Method VnsStronglyPerturbed { get; } = new("VNS, perturbation 0.4", Vns.Options with { PerturbationFactor = 0.4 });

    public static Method Default { get; } = new("Pickwalk", new());

    /// <summary>In the order of the paper's Table 4.</summary>
    public static IReadOnlyList<Method> Initials { get; } = [So, Ffd, Rb, Bf, Bfd];

    public static IReadOnlyList<Method> Searches { get; } = [Sa, Vns, Default];

    public static IReadOnlyList<Method> Variants { get; } = [SaLongChains, VnsStronglyPerturbed];

    // The initial route of section 4.2 goes by ascending location.
    private static Method Initial(string name, InitialBatching batching) =>
        new(name, new() { Algorithm = Algorithm.None, Initial = batching, Routing = RoutingPolicy.LocationOrder });
}
