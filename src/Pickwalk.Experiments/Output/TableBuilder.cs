using Pickwalk.Experiments.Analysis;
using Pickwalk.Experiments.Running;
using Pickwalk.Experiments.Setup;

namespace Pickwalk.Experiments.Output;

/// <summary>
/// Builds Tables 3 to 7 of Wu, Cheng and Liu (2022) from a study's results, and two more tables that compare
/// Pickwalk's default search with the paper's simulated annealing (SA) and variable neighbourhood search (VNS).
/// A chain length is the number of moves that SA makes at each temperature.
/// </summary>
internal sealed class TableBuilder(Results results)
{
    private readonly StudyDesign design = results.Design;

    public IEnumerable<Table> OfInitialSolutions() =>
    [
        DistancesBySize(
            "table-3.csv",
            "Table 3. Mean distance of the initial solutions by number of orders (m)",
            [Method.FirstFitDecreasing, Method.BestFit, Method.BestFitDecreasing],
            decimals: 0),
        MeansAndDeviations(),
        ZTests(),
    ];

    /// <summary>Tables 6 and 7. There are none if the study lacks their runs.</summary>
    public IEnumerable<Table> OfParameters() =>
        results.HasParameterTests ? [ChainLengths(), ChainLengthTests(), PerturbationFactors()] : [];

    public IEnumerable<Table> OfSearches() =>
    [
        DistancesBySize(
            "searches.csv", "Mean distance of the searches by number of orders (m)", Method.Searches, decimals: 1),
        TimesToTarget(),
    ];

    private static string Cell(double? value, int decimals = 0) => Table.Cell(value, decimals);

    private static string[] TestRow(string name, Significance test)
    {
        string isSignificant = test.IsSignificant ? "yes" : "no";
        return [name, Cell(test.Statistic, 3), Cell(test.P, 4), double.IsNaN(test.P) ? "" : isSignificant];
    }

    private Table MeansAndDeviations()
    {
        Method[] methods = [.. Method.InitialBatchings, .. Method.Searches];
        var statistics = Array.ConvertAll(methods, results.DistanceOverAllCases);
        return new(
            "table-4.csv",
            "Table 4. Mean and standard deviation over the cases (m); the last three columns are searches",
            ["Statistic", .. methods.Select(method => method.Name)],
            [
                ["Mean", .. statistics.Select(distance => Cell(distance.Mean, 1))],
                ["Standard deviation", .. statistics.Select(distance => Cell(distance.Deviation, 1))],
            ]);
    }

    private Table ZTests()
    {
        var rows = Method.InitialBatchings
            .Where(method => method != Method.BestFitDecreasing)
            .Select(method => TestRow(method.Name, results.TestAgainstBestFitDecreasing(method)));
        return new(
            "table-5.csv",
            "Table 5. Z tests: is a method's mean greater than BFD's?",
            ["Method", "Z", "p", "Significant at 5%"],
            [.. rows]);
    }

    private Table ChainLengths() => ParameterTable(
        "table-6.csv",
        "Table 6. Mean distance of SA at 40 orders by chain length (m)",
        ["Chains of 10", "Chains of 15", "Pickwalk"],
        [Method.Sa, Method.SaWithLongChains, Method.DefaultSearch],
        runs => [Cell(runs.Average(run => run.Distance), 1)]);

    private Table ChainLengthTests()
    {
        double[] chainsOf10 = results.ParameterTestMeans(Method.Sa);
        double[] chainsOf15 = results.ParameterTestMeans(Method.SaWithLongChains);
        return new(
            "table-6-tests.csv",
            "Tests on Table 6: do chains of 10 and 15 differ?",
            ["Test", "Statistic", "p", "Significant at 5%"],
            [
                TestRow("F, of the variances", Significance.F(chainsOf10, chainsOf15)),
                TestRow("t, of the means", Significance.T(chainsOf10, chainsOf15)),
            ]);
    }

    private Table PerturbationFactors() => ParameterTable(
        "table-7.csv",
        "Table 7. Mean distance of VNS at 40 orders by perturbation factor, and the time to reach it",
        ["0.2 (m)", "0.2 (s)", "0.4 (m)", "0.4 (s)", "Pickwalk (m)", "Pickwalk (s)"],
        [Method.Vns, Method.VnsWithStrongPerturbation, Method.DefaultSearch],
        runs => [Cell(runs.Average(run => run.Distance), 1), Cell(runs.Average(run => run.SecondsToBest()), 3)]);

    private Table TimesToTarget()
    {
        static string[] Row(Run vns, double? defaultSearchSeconds) =>
        [
            Cell(vns.Trial.Scenario),
            Cell(vns.Trial.Orders),
            Cell(vns.Trial.Seed),
            Cell(vns.Distance),
            Cell(vns.SecondsToBest(), 3),
            Cell(defaultSearchSeconds, 4),
            Cell(vns.SecondsToBest() / defaultSearchSeconds, 1),
        ];

        var problems = results.TimesToTarget(reference: Method.Vns, Method.DefaultSearch, [design.Sizes.Max()]);
        return new(
            "race.csv",
            "When VNS first reached its final distance on the largest problems, "
            + "and when the default search reached the same",
            ["Scenario", "Orders", "Seed", "Distance (m)", "VNS (s)", "Pickwalk (s)", "Ratio"],
            [.. problems.Select(problem => Row(problem.Reference, problem.Seconds))]);
    }

    // A row for each scenario, and a column for each method at each number of orders.
    private Table DistancesBySize(string fileName, string caption, IReadOnlyList<Method> methods, int decimals)
    {
        (Method Method, int Orders)[] columns =
            [.. methods.SelectMany(method => design.Sizes.Select(orders => (method, orders)))];
        string[] Row(int scenario) =>
        [
            Cell(scenario),
            .. columns.Select(column => Cell(results.MeanDistance(column.Method, column.Orders, scenario), decimals)),
        ];

        string[] header = ["Scenario", .. columns.Select(column => $"{column.Method.Name} {Cell(column.Orders)}")];
        return new(fileName, caption, header, [.. design.Scenarios.Select(Row)]);
    }

    // A row for each scenario: its parameters, and then the cells that summarise each method's runs.
    private Table ParameterTable(
        string fileName,
        string caption,
        string[] methodHeaders,
        Method[] methods,
        Func<IEnumerable<Run>, string[]> cellsOf)
    {
        // A range is written "1 to 3", because a spreadsheet would read "1-3" as a date.
        string[] Row(Scenario scenario) =>
        [
            Cell(scenario.Number),
            $"1 to {Cell(scenario.MaxItems)}",
            $"1 to {Cell(scenario.MaxWeight)}",
            Cell(scenario.Capacity),
            .. methods.SelectMany(
                method => cellsOf(results.RunsOf(method, StudyDesign.OrdersInParameterTests, scenario.Number))),
        ];

        string[] header = ["Scenario", "Items", "Order weight", "Capacity", .. methodHeaders];
        return new(fileName, caption, header, [.. design.Scenarios.Select(Scenario.Of).Select(Row)]);
    }
}
