using MathNet.Numerics.Statistics;

namespace Pickwalk.Experiments;

/// <summary>A complete study's runs, and the figures that its tables, charts and findings share.</summary>
internal sealed class Results(Design design, IReadOnlyDictionary<Trial, Run> runs)
{
    public Design Design => design;

    public bool VariesParameters => design.Sizes.Contains(Design.ParameterOrders);

    /// <summary>The sizes at which section 5.4 compares the searches, or the largest there is.</summary>
    public IReadOnlyList<int> ComparedSizes { get; } = design.Sizes.Intersect([40, 80]).DefaultIfEmpty(design.Sizes.Max()).ToArray();

    /// <summary>One case's runs, by seed.</summary>
    public IEnumerable<Run> Of(Method method, int orders, int scenario) =>
        design.Seeds.Select(seed => runs[design.TrialOf(method, orders, scenario, seed)]);

    /// <summary>The runs at some sizes, in the same order for every method.</summary>
    public IEnumerable<Run> Of(Method method, IEnumerable<int> sizes) =>
        sizes.SelectMany(orders => design.Scenarios.SelectMany(scenario => Of(method, orders, scenario)));

    public double Mean(Method method, int orders, int scenario) => Of(method, orders, scenario).Average(run => run.Distance);

    /// <summary>The mean and the standard deviation over the cases, as in Table 4.</summary>
    public (double Mean, double Deviation) OverCases(Method method) =>
        design.Cases.Select(c => Mean(method, c.Orders, c.Scenario)).MeanStandardDeviation();

    public Significance AgainstBfd(Method method) => Significance.Z(OverCases(method), OverCases(Method.Bfd), design.Cases.Count());

    /// <summary>The means of Tables 6 and 7.</summary>
    public double[] ByScenario(Method method) => [.. design.Scenarios.Select(scenario => Mean(method, Design.ParameterOrders, scenario))];

    /// <summary>Section 5.4's (PV − BV) / BV in percent, where BV is the mean of the best distances that any search found.</summary>
    public double ErrorRatio(Method method, int orders, int scenario)
    {
        double best = design.Seeds.Average(
            seed => Method.Searches.Min(other => runs[design.TrialOf(other, orders, scenario, seed)].Distance));
        return 100 * (Mean(method, orders, scenario) - best) / best;
    }

    /// <summary>
    /// For each problem: how long one method took to its final distance, and how long another took to the same, if it got there.
    /// </summary>
    public IEnumerable<(Run Target, double? Seconds)> Race(Method pacer, Method chaser, IEnumerable<int> sizes) =>
        Of(pacer, sizes).Zip(Of(chaser, sizes), (target, run) => (target, run.SecondsTo(target.Distance)));

    /// <summary>The median of how many times sooner the chaser arrived. A problem on which it never did counts as 0.</summary>
    public double MedianLead(Method pacer, Method chaser, IEnumerable<int> sizes) =>
        Race(pacer, chaser, sizes).Select(race => race.Target.SecondsToBest() / race.Seconds ?? 0).Median();
}
