using System.Runtime.CompilerServices;

namespace Pickwalk.TwoStage;

/// <summary>
/// The parameters of the two-stage simulated annealing; both stages use them. A change for the worse of Δ, in the warehouse's unit,
/// is made with probability exp(−Δ / KT). The defaults are the paper's, except for the two that it does not give.
/// </summary>
public sealed record AnnealingOptions
{
    /// <summary>T₀.</summary>
    public double StartTemperature { get; init => field = Positive(value); } = 10_000;

    /// <summary>A stage ends below this temperature. The paper gives none.</summary>
    public double EndTemperature { get; init => field = Positive(value); } = 0.1;

    /// <summary>K. The paper gives none; the default suits its warehouse, in metres.</summary>
    public double BoltzmannConstant { get; init => field = Positive(value); } = 0.06;

    /// <summary>β: a cooling takes T to T / (1 + βT).</summary>
    public double Beta { get; init => field = Positive(value); } = 0.001;

    /// <summary>The changes to a route that are made at each temperature.</summary>
    public int RouteChainLength { get; init => field = (int)Positive(value); } = 10;

    /// <summary>The changes to the batches that are made at each temperature.</summary>
    public int BatchChainLength { get; init => field = (int)Positive(value); } = 10;

    /// <summary>A stage ends when this many coolings in a row have not improved its best solution.</summary>
    public int CoolingsWithoutImprovement { get; init => field = (int)Positive(value); } = 100;

    private static double Positive(double value, [CallerMemberName] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(name, value, "Give a number above 0.");
}
