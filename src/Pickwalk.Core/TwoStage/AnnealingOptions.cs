using System.Runtime.CompilerServices;

namespace Pickwalk.TwoStage;

/// <summary>
/// The parameters of the two-stage simulated annealing of Wu, Cheng and Liu (2022). The first stage anneals the
/// batches, the second anneals each batch's route, and both use these parameters. A move that adds the distance Δ, in
/// the warehouse's unit, is accepted with probability exp(−Δ / KT). The defaults are the paper's, where it gives them.
/// </summary>
public sealed record AnnealingOptions
{
    /// <summary>The first temperature, T₀.</summary>
    public double StartTemperature { get; init => field = RequirePositive(value); } = 10_000;

    /// <summary>A stage ends below this temperature. The paper gives no value.</summary>
    public double EndTemperature { get; init => field = RequirePositive(value); } = 0.1;

    /// <summary>The constant K. The paper gives no value; the default suits its warehouse, in metres.</summary>
    public double BoltzmannConstant { get; init => field = RequirePositive(value); } = 0.06;

    /// <summary>The cooling rate β. A cooling step lowers the temperature T to T / (1 + βT).</summary>
    public double Beta { get; init => field = RequirePositive(value); } = 0.001;

    /// <summary>The number of accepted moves in a route at each temperature.</summary>
    public int RouteChainLength { get; init => field = (int)RequirePositive(value); } = 10;

    /// <summary>The number of accepted moves between batches at each temperature.</summary>
    public int BatchChainLength { get; init => field = (int)RequirePositive(value); } = 10;

    /// <summary>A stage ends when this many cooling steps in a row have not improved its best solution.</summary>
    public int CoolingsWithoutImprovement { get; init => field = (int)RequirePositive(value); } = 100;

    private static double RequirePositive(double value, [CallerMemberName] string name = "") =>
        value > 0 && double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "The value must be a finite number above 0.");
}
