using MathNet.Numerics.Statistics;
using Pickwalk.Experiments.Running;
using Pickwalk.Experiments.Setup;

namespace Pickwalk.Experiments.Analysis;

/// <summary>
/// The runs of a complete study, and the statistics that its tables, charts and findings share. A size is a number of
/// orders, and a scenario is a set of parameters for generating problems. A case is a size together with a scenario; it
/// has one run for each method and seed. Table and section numbers are those of Wu, Cheng and Liu (2022).
/// </summary>
internal sealed class Results(StudyDesign design, IReadOnlyDictionary<Trial, Run> runs)
{
    public StudyDesign Design => design;

    /// <summary>Whether the study has the runs for Tables 6 and 7, which vary the searches' parameters.</summary>
    public bool HasParameterTests => design.Sizes.Contains(StudyDesign.OrdersInParameterTests);

    /// <summary>
    /// The numbers of orders at which the searches are compared: 40 and 80 as in section 5.4. If the study has neither,
    /// only its largest number of orders is used.
    /// </summary>
    public IReadOnlyList<int> ComparedSizes { get; } =
        design.Sizes.Intersect([40, 80]).DefaultIfEmpty(design.Sizes.Max()).ToArray();

    /// <summary>A method's runs in one case, one for each seed.</summary>
    public IEnumerable<Run> RunsOf(Method method, int orders, int scenario) =>
        design.Seeds.Select(seed => runs[design.TrialOf(method, orders, scenario, seed)]);

    /// <summary>A method's runs at the given sizes. The sequence of problems is the same for every method.</summary>
    public IEnumerable<Run> RunsOf(Method method, IEnumerable<int> sizes) =>
        sizes.SelectMany(orders => design.Scenarios.SelectMany(scenario => RunsOf(method, orders, scenario)));

    /// <summary>A method's mean distance in one case.</summary>
    public double MeanDistance(Method method, int orders, int scenario) =>
        RunsOf(method, orders, scenario).Average(run => run.Distance);

    /// <summary>The mean and the standard deviation of a method's mean distances in all cases (Table 4).</summary>
    public (double Mean, double Deviation) DistanceOverAllCases(Method method) => design.Cases
        .Select(studyCase => MeanDistance(method, studyCase.Orders, studyCase.Scenario))
        .MeanStandardDeviation();

    /// <summary>Tests whether a method's mean distance is greater than that of best fit decreasing (Table 5).</summary>
    public Significance TestAgainstBestFitDecreasing(Method method) => Significance.Z(
        DistanceOverAllCases(method), DistanceOverAllCases(Method.BestFitDecreasing), design.Cases.Count());

    /// <summary>A method's mean distance in each scenario, at the number of orders of Tables 6 and 7.</summary>
    public double[] ParameterTestMeans(Method method) =>
        [.. design.Scenarios.Select(scenario => MeanDistance(method, StudyDesign.OrdersInParameterTests, scenario))];

    /// <summary>
    /// By how many percent a method's mean distance in a case exceeds the mean of the best distances that any search
    /// found. Section 5.4 writes it as (PV − BV) / BV, where PV is the method's value and BV the best value.
    /// </summary>
    public double ErrorRatio(Method method, int orders, int scenario)
    {
        double best = design.Seeds.Average(
            seed => Method.Searches.Min(search => runs[design.TrialOf(search, orders, scenario, seed)].Distance));
        return 100 * (MeanDistance(method, orders, scenario) - best) / best;
    }

    /// <summary>
    /// For each problem: the reference method's run, and the seconds that another method took to reach that run's
    /// final distance. The seconds are null if it never did.
    /// </summary>
    public IEnumerable<(Run Reference, double? Seconds)> TimesToTarget(
        Method reference, Method method, IEnumerable<int> sizes) =>
        RunsOf(reference, sizes).Zip(RunsOf(method, sizes), (target, run) => (target, run.SecondsTo(target.Distance)));

    /// <summary>
    /// How many times as fast as the reference method another method reached the reference's final distance, as the
    /// median over the problems. A problem counts as 0 if the method never reached that distance.
    /// </summary>
    public double MedianSpeedUp(Method reference, Method method, IEnumerable<int> sizes) =>
        TimesToTarget(reference, method, sizes)
            .Select(problem => (problem.Reference.SecondsToBest() / problem.Seconds) ?? 0)
            .Median();
}
