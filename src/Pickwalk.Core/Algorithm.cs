using System.Text.Json.Serialization;

namespace Pickwalk;

/// <summary>How batches are improved.</summary>
public enum Algorithm
{
    /// <summary>The default: Pickwalk's own search.</summary>
    Auto,

    /// <summary>No improvement: the initial batches are only routed.</summary>
    None,

    /// <summary>
    /// The two-stage simulated annealing of Wu, Cheng and Liu (2022), on one thread. See
    /// <see cref="SolveOptions.Annealing"/>.
    /// </summary>
    [JsonStringEnumMemberName("sa")]
    SimulatedAnnealing,

    /// <summary>
    /// The two-stage variable neighbourhood search of the same paper, on one thread. See
    /// <see cref="SolveOptions.PerturbationFactor"/>.
    /// </summary>
    [JsonStringEnumMemberName("vns")]
    VariableNeighbourhoodSearch,

    /// <summary>
    /// The integer model of the same paper, solved by OR-Tools. It can solve only a few orders, and needs
    /// <see cref="Model.RoutingPolicy.Optimal"/>.
    /// </summary>
    [JsonStringEnumMemberName("model")]
    IntegerModel,
}
