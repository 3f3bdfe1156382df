using Pickwalk.Experiments.Analysis;
using Pickwalk.Experiments.Setup;
using static System.FormattableString;

namespace Pickwalk.Experiments.Output;

/// <summary>
/// Tests each claim of Wu, Cheng and Liu (2022) against a study's results. The rule for each claim is fixed here, and
/// does not depend on the results. SA is simulated annealing, and VNS is variable neighbourhood search.
/// The initial batchings are single order (SO), random batch (RB), first fit decreasing (FFD), best fit (BF) and best
/// fit decreasing (BFD).
/// </summary>
internal sealed class Findings(Results results)
{
    private readonly StudyDesign design = results.Design;

    public Table ToTable()
    {
        static string[] Row(Finding finding) =>
        [
            finding.Claim,
            finding.IsConfirmed switch { true => "yes", false => "no", null => "not tested" },
            finding.Evidence,
        ];

        Finding[] findings = [.. OnInitialSolutions(), .. OnParameters(), .. OnSearches(), .. OnScenarios()];
        return new("findings.csv", "The paper's findings", ["Finding", "Held", "Evidence"], [.. findings.Select(Row)]);
    }

    /// <summary>Two sentences that compare Pickwalk's default search with SA and VNS.</summary>
    public string OnDefaultSearch()
    {
        string Against(Method other)
        {
            int wins = CountShorterPlans(Method.DefaultSearch, other, design.Sizes);
            int losses = CountShorterPlans(other, Method.DefaultSearch, design.Sizes);
            return Invariant($"shorter than {other.Name}'s on {wins} and longer on {losses}");
        }

        int problemCount = design.Cases.Count() * design.Seeds.Count;
        int maxOrders = design.Sizes.Max();
        double speedUp = results.MedianSpeedUp(reference: Method.Vns, Method.DefaultSearch, [maxOrders]);
        return Invariant($"Of {problemCount} problems, the default search's plan was {Against(Method.Sa)}, ")
            + Invariant($"and {Against(Method.Vns)}. At {maxOrders} orders it reached the final distance of VNS ")
            + Invariant($"{speedUp:0.0} times as fast, at the median.");
    }

    private IEnumerable<Finding> OnInitialSolutions()
    {
        double Mean(Method method) => results.DistanceOverAllCases(method).Mean;

        string ListMeans(params Method[] methods) =>
            string.Join(", ", methods.Select(method => Invariant($"{method.Name} {Mean(method):0.0} m")));

        // Null if there are too few cases to test.
        bool? IsWorseThanBfd(Method method) =>
            results.TestAgainstBestFitDecreasing(method) is { P: not double.NaN } test ? test.IsSignificant : null;

        string DescribeTest(Method method) => IsWorseThanBfd(method) is null
            ? $"Too few cases for {method.Name}"
            : Invariant($"Z = {results.TestAgainstBestFitDecreasing(method).Statistic:0.00} for {method.Name}");

        Method[] packingMethods = [Method.FirstFitDecreasing, Method.BestFit, Method.BestFitDecreasing];
        yield return new(
            "SO is worse than RB, and RB than FFD, BF and BFD",
            Mean(Method.SingleOrder) > Mean(Method.RandomBatch) && Mean(Method.RandomBatch) > packingMethods.Max(Mean),
            ListMeans(Method.SingleOrder, Method.RandomBatch));
        yield return new(
            "SO and RB are significantly worse than BFD",
            IsWorseThanBfd(Method.SingleOrder) & IsWorseThanBfd(Method.RandomBatch),
            $"{DescribeTest(Method.SingleOrder)}, {DescribeTest(Method.RandomBatch)}");
        yield return new(
            "FFD and BF are not significantly worse than BFD",
            !(IsWorseThanBfd(Method.FirstFitDecreasing) | IsWorseThanBfd(Method.BestFit)),
            $"{DescribeTest(Method.FirstFitDecreasing)}, {DescribeTest(Method.BestFit)}");
        yield return new(
            "BFD has the lowest mean",
            Mean(Method.BestFitDecreasing) < Math.Min(Mean(Method.FirstFitDecreasing), Mean(Method.BestFit)),
            ListMeans(packingMethods));
    }

    private Finding[] OnParameters() =>
    [
        HasNoEffect("The chain length has no significant effect", Method.Sa, Method.SaWithLongChains),
        HasNoEffect("The perturbation factor has no significant effect", Method.Vns, Method.VnsWithStrongPerturbation),
    ];

    private Finding HasNoEffect(string claim, Method standard, Method variant)
    {
        if (!results.HasParameterTests || design.Scenarios.Count < 2)
        {
            return new(claim, IsConfirmed: null, "Needs 40 orders and two scenarios");
        }

        double[] standardMeans = results.ParameterTestMeans(standard);
        double[] variantMeans = results.ParameterTestMeans(variant);
        var test = Significance.T(standardMeans, variantMeans);
        string means = Invariant($"{standardMeans.Average():0.0} m against {variantMeans.Average():0.0} m");
        return new(claim, !test.IsSignificant, Invariant($"{means}; t = {test.Statistic:0.000}"));
    }

    private IEnumerable<Finding> OnSearches()
    {
        var sizes = results.ComparedSizes;
        int wins = CountShorterPlans(Method.Vns, Method.Sa, sizes);
        int losses = CountShorterPlans(Method.Sa, Method.Vns, sizes);
        yield return new(
            "VNS finds shorter plans than SA",
            wins > losses,
            Invariant($"At {string.Join(" and ", sizes)} orders, shorter on {wins} problems and longer on {losses}"));

        double speedUp = results.MedianSpeedUp(reference: Method.Sa, Method.Vns, sizes);
        yield return new(
            "VNS is faster than SA",
            speedUp > 1,
            Invariant($"It reaches the final distance of SA {speedUp:0.0} times as fast, at the median"));
    }

    private IEnumerable<Finding> OnScenarios()
    {
        // How much better VNS is than SA: the difference of their error ratios, in percentage points.
        double LeadOfVns(int scenario) => results.ComparedSizes.Average(orders =>
            results.ErrorRatio(Method.Sa, orders, scenario) - results.ErrorRatio(Method.Vns, orders, scenario));

        Finding Compare(string claim, int[] claimedScenarios, IEnumerable<int> foundScenarios)
        {
            if (design.Scenarios.Count < Scenario.All.Count)
            {
                return new(claim, IsConfirmed: null, "Needs all eight scenarios");
            }

            var leads = foundScenarios.Select(
                scenario => Invariant($"{LeadOfVns(scenario):0.0} points in scenario {scenario}"));
            return new(claim, foundScenarios.Order().SequenceEqual(claimedScenarios), string.Join(", ", leads));
        }

        int[] scenariosByLead = [.. design.Scenarios.OrderBy(LeadOfVns)];
        yield return Compare("The lead of VNS is largest in scenarios 4 and 8", [4, 8], scenariosByLead.TakeLast(2));
        yield return Compare("The lead of VNS is smallest in scenarios 1 and 5", [1, 5], scenariosByLead.Take(2));
    }

    // The number of problems on which one method's plan is shorter than the other's.
    private int CountShorterPlans(Method method, Method other, IEnumerable<int> sizes) =>
        results.RunsOf(method, sizes)
            .Zip(results.RunsOf(other, sizes))
            .Count(runs => runs.First.Distance < runs.Second.Distance);

    /// <summary>A claim of the paper with the study's verdict, which is null if the study cannot test it.</summary>
    private sealed record Finding(string Claim, bool? IsConfirmed, string Evidence);
}
