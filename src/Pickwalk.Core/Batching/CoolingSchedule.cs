namespace Pickwalk.Batching;

/// <summary>How the <see cref="AnnealingParameters"/> changes in one run: it cools throughout, and in the end squeezes out all overload.</summary>
/// <param name="Hot">The first temperature, in marginal costs.</param>
/// <param name="Cold">The temperature that it falls towards.</param>
/// <param name="Soft">The first stiffness, in mean costs over the batch size.</param>
/// <param name="Firm">The stiffness when the squeeze begins.</param>
/// <param name="Rigid">The last stiffness.</param>
/// <param name="MovesPerSwap">Until the squeeze.</param>
internal sealed record CoolingSchedule(double Hot, double Cold, double Soft, double Firm, double Rigid, int MovesPerSwap = 1)
{
    // A wave of fewer orders settles quickly but has few ways round a barrier, so it starts hotter.
    private const double FewOrders = 40;
    private const double LargeBatch = 8, FewestSoftSteps = 1400, MostSoftOrders = 20_000;

    // In this last share of a run the temperature drops to nothing.
    private const double Quench = 0.08;

    // The share of a run after which the squeeze begins.
    private const double Squeeze = 0.8;
    private const double FirstAdaptation = 0.15, LastAdaptation = 0.04;

    /// <summary>For a few batches, which all fit now and then while the run goes on.</summary>
    public static CoolingSchedule Small { get; } = new(Hot: 0.42, Cold: 0.09, Soft: 0.7, Firm: 4, Rigid: 8);

    /// <summary>
    /// The same where an order is estimated part by part. That overstates it and holds moves back, which this makes up for.
    /// </summary>
    public static CoolingSchedule SmallOnEstimates { get; } = new(Hot: 0.59, Cold: 0.125, Soft: 0.35, Firm: 2, Rigid: 6);

    /// <summary>For many batches, which all fit only at the end. With fewer steps for each order, it melts less of the plan.</summary>
    public static CoolingSchedule Large(double stepsPerOrder, ProblemScale scale)
    {
        double heat = Math.Clamp(Math.Pow(stepsPerOrder / 8000, 0.25), 0.4, 1.2);
        var cooling = new CoolingSchedule(Hot: 0.33 * heat, Cold: 0.075 * Math.Sqrt(heat), Soft: 0.1, Firm: 0.55, Rigid: 20);

        // One order more hardly overloads a large batch, so plain moves do most of the work. But squeezing out what a soft
        // penalty lets in takes steps, and many rounds if it has to spread through many groups.
        bool affordsSoftness = scale.BatchSize >= LargeBatch && stepsPerOrder >= FewestSoftSteps && scale.Orders <= MostSoftOrders;
        return affordsSoftness ? cooling with { Soft = 0.055, Firm = 0.33, MovesPerSwap = 3 } : cooling;
    }

    /// <summary>The climate when a share of the run is over.</summary>
    public AnnealingParameters At(double used, ProblemScale scale)
    {
        double temperature = Between(Hot * Math.Max(1, FewOrders / scale.Orders), Cold, used) * Math.Min(1, (1 - used) / Quench);
        double stiffness = used < Squeeze ? Between(Soft, Firm, used / Squeeze) : Between(Firm, Rigid, (used - Squeeze) / (1 - Squeeze));
        return new AnnealingParameters(
            (float)(scale.MarginalCost * temperature),
            (float)(scale.MeanCost / scale.BatchSize * stiffness),
            (float)Between(FirstAdaptation, LastAdaptation, used),
            used < Squeeze ? MovesPerSwap : 1);
    }

    private static double Between(double from, double to, double share) => from * Math.Pow(to / from, share);
}
