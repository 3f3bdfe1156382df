using Pickwalk.Experiments.Analysis;
using Pickwalk.Experiments.Output;
using Pickwalk.Experiments.Running;
using Pickwalk.Experiments.Setup;

namespace Pickwalk.Tests.Paper;

/// <summary>Tables and findings from made-up runs whose answers are known.</summary>
public class ResultsTests
{
    [Fact]
    public void Tables_hold_the_means_ratios_and_times()
    {
        var results = ResultsWith(saIsBetter: false);
        var files = StudyReport.Files(results).ToDictionary();

        Assert.Contains("\n2,1 to 5,1 to 3,10,1102.0,1102.0,902.0\n", files["table-6.csv"]);
        Assert.Contains("\n1,80,10,1001,8.000,0.0500,160.0\n", files["race.csv"]);
        Assert.Equal(100 * 200.0 / 901, results.ErrorRatio(Method.Sa, 40, 1), 1e-9);
        Assert.Contains("shorter than VNS's on 96 and longer on 0", new Findings(results).OnDefaultSearch());
    }

    [Theory]
    [InlineData(false, "yes")]
    [InlineData(true, "no")]
    public void A_finding_holds_only_if_the_runs_say_so(bool saIsBetter, string verdict) =>
        Assert.Contains(
            $"VNS finds shorter plans than SA,{verdict},", new Findings(ResultsWith(saIsBetter)).ToTable().ToCsv());

    private static Results ResultsWith(bool saIsBetter) =>
        new(new StudyDesign(), new StudyDesign().Trials.ToDictionary(entry => entry.Trial, entry =>
    {
        var (distance, seconds) = entry.Method.Options.Algorithm switch
        {
            Algorithm.Auto => (900, 0.05),
            Algorithm.SimulatedAnnealing => (saIsBetter ? 950 : 1100, 20),
            _ => (1000, 8),
        };
        return new Run(
            entry.Trial,
            distance + entry.Trial.Scenario, [new(0.001, 2000), new(seconds, distance + entry.Trial.Scenario)]);
    }));
}
