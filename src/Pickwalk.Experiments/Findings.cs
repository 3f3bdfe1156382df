using static System.FormattableString;

namespace Pickwalk.Experiments;

/// <summary>Holds each of the paper's findings against a study's results, by a rule that is fixed beforehand.</summary>
internal sealed class Findings(Results results)
{
    private readonly Design design = results.Design;

    public Table ToTable()
    {
        static string[] Row(Finding finding) =>
            [finding.Claim, finding.Held switch { true => "yes", false => "no", null => "not tested" }, finding.Evidence];
        return new("findings.csv", "The paper's findings", ["Finding", "Held", "Evidence"], [.. All().Select(Row)]);
    }

    /// <summary>How the default search did against the paper's two.</summary>
    public string OnDefaultSearch()
    {
        int Shorter(Method a, Method b) => CountShorter(a, b, design.Sizes);
        string Against(Method other) =>
            Invariant($"shorter than {other.Name}'s on {Shorter(Method.Default, other)} and longer on {Shorter(other, Method.Default)}");
        int problems = design.Cases.Count() * design.Seeds.Count, largest = design.Sizes.Max();
        double lead = results.MedianLead(Method.Vns, Method.Default, [largest]);
        return Invariant($"Of {problems} problems, the default search's plan was {Against(Method.Sa)}, and {Against(Method.Vns)}. ")
            + Invariant($"At {largest} orders it reached the final distance of VNS {lead:0.0} times as fast, at the median.");
    }

    private IEnumerable<Finding> All()
    {
        double Mean(Method method) => results.OverCases(method).Mean;
        string Means(params Method[] methods) =>
            string.Join(", ", methods.Select(method => Invariant($"{method.Name} {Mean(method):0.0} m")));
        string Z(Method method) =>
            Differs(method) is null
                ? $"Too few cases for {method.Name}"
                : Invariant($"Z = {results.AgainstBfd(method).Statistic:0.00} for {method.Name}");
        bool? Differs(Method method) => results.AgainstBfd(method) is { P: not double.NaN } test ? test.IsSignificant : null;

        yield return new(
            "SO is worse than RB, and RB than FFD, BF and BFD",
            Mean(Method.So) > Mean(Method.Rb) && Mean(Method.Rb) > new[] { Method.Ffd, Method.Bf, Method.Bfd }.Max(Mean),
            Means(Method.So, Method.Rb));
        yield return new(
            "SO and RB are significantly worse than BFD", Differs(Method.So) & Differs(Method.Rb), $"{Z(Method.So)}, {Z(Method.Rb)}");
        yield return new(
            "FFD and BF are not significantly worse than BFD",
            !(Differs(Method.Ffd) | Differs(Method.Bf)),
            $"{Z(Method.Ffd)}, {Z(Method.Bf)}");
        yield return new(
            "BFD has the lowest mean",
            Mean(Method.Bfd) < Math.Min(Mean(Method.Ffd), Mean(Method.Bf)),
            Means(Method.Ffd, Method.Bf, Method.Bfd));
        yield return NoEffect("The chain length has no significant effect", Method.Sa, Method.SaLongChains);
        yield return NoEffect("The perturbation factor has no significant effect", Method.Vns, Method.VnsStronglyPerturbed);

        var sizes = results.ComparedSizes;
        int wins = CountShorter(Method.Vns, Method.Sa, sizes), losses = CountShorter(Method.Sa, Method.Vns, sizes);
        yield return new(
            "VNS finds shorter plans than SA",
            wins > losses,
            Invariant($"At {string.Join(" and ", sizes)} orders, shorter on {wins} problems and longer on {losses}"));
        double lead = results.MedianLead(Method.Sa, Method.Vns, sizes);
        yield return new(
            "VNS is faster than SA", lead > 1, Invariant($"It reaches the final distance of SA {lead:0.0} times as fast, at the median"));

        double Gap(int scenario) =>
            sizes.Average(orders => results.ErrorRatio(Method.Sa, orders, scenario) - results.ErrorRatio(Method.Vns, orders, scenario));
        int[] ranked = [.. design.Scenarios.OrderBy(Gap)];
        Finding Extreme(string claim, IEnumerable<int> found, int[] claimed) => ranked.Length < Scenario.All.Count
            ? new(claim, null, "Needs all eight scenarios")
            : new(
                claim,
                found.Order().SequenceEqual(claimed),
                string.Join(", ", found.Select(scenario => Invariant($"{Gap(scenario):0.0} points in scenario {scenario}"))));
        yield return Extreme("The lead of VNS is largest in scenarios 4 and 8", ranked.TakeLast(2), [4, 8]);
        yield return Extreme("The lead of VNS is smallest in scenarios 1 and 5", ranked.Take(2), [1, 5]);
    }

    private Finding NoEffect(string claim, Method usual, Method variant)
    {
        if (!results.VariesParameters || design.Scenarios.Count < 2)
        {
            return new(claim, null, "Needs 40 orders and two scenarios");
        }

        double[] a = results.ByScenario(usual), b = results.ByScenario(variant);
        var test = Significance.T(a, b);
        return new(claim, !test.IsSignificant, Invariant($"{a.Average():0.0} m against {b.Average():0.0} m; t = {test.Statistic:0.000}"));
    }

    private int CountShorter(Method a, Method b, IEnumerable<int> sizes) =>
        results.Of(a, sizes).Zip(results.Of(b, sizes)).Count(pair => pair.First.Distance < pair.Second.Distance);

    private sealed record Finding(string Claim, bool? Held, string Evidence);
}
