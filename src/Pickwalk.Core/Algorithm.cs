using System.Text.Json.Serialization;

namespace Pickwalk;

/// <summary>How batches are improved.</summary>
public enum Algorithm
{
    /// <summary>Pickwalk's own search.</summary>
    Auto,

    /// <summary>None: the initial batches are only routed.</summary>
    None,

    /// <summary>
    /// The two-stage simulated annealing of Wu, Cheng and Liu (2022), on one thread. See
    /// <see cref="SolveOptions.Annealing"/>.
    /// </summary>
    [JsonStringEnumMemberName("sa")]
    SimulatedAnnealing,

    /// <summary>
    /// Their two-stage variable neighbourhood search, on one thread. See <see cref="SolveOptions.PerturbationFactor"/>.
    /// </summary>
    [JsonStringEnumMemberName("vns")]
    VariableNeighbourhoodSearch,

    /// <summary>
    /// Their integer model, solved by OR-Tools. It is for a few orders only, and for
    /// <see cref="Model.RoutingPolicy.Optimal"/>.
    /// </summary>
    [JsonStringEnumMemberName("model")]
    IntegerModel,
}
