using static Pickwalk.Experiments.Table;

namespace Pickwalk.Experiments;

/// <summary>The paper's Tables 3 to 7, and two more that set the default search beside its methods.</summary>
internal sealed class Tables(Results results)
{
    private static readonly string[] ScenarioHeader = ["Scenario", "Items", "Order weight", "Capacity"];

    private readonly Design design = results.Design;

    public IEnumerable<Table> OfInitialSolutions() =>
    [
        BySize(
            "table-3.csv",
            "Table 3. Mean distance of the initial solutions by number of orders (m)",
            [Method.Ffd, Method.Bf, Method.Bfd],
            decimals: 0),
        Summary(),
        new(
            "table-5.csv",
            "Table 5. Z tests: is a method's mean greater than BFD's?",
            ["Method", "Z", "p", "Significant at 5%"],
            [.. Method.Initials.SkipLast(1).Select(method => Test(method.Name, results.AgainstBfd(method)))]),
    ];

    public IEnumerable<Table> OfParameters()
    {
        if (!results.VariesParameters)
        {
            return [];
        }

        double[] chainsOf10 = results.ByScenario(Method.Sa), chainsOf15 = results.ByScenario(Method.SaLongChains);
        string[] Distance(Method method, int scenario) => [Cell(results.Mean(method, Design.ParameterOrders, scenario), 1)];
        string[] Timed(Method method, int scenario) =>
            [
                .. Distance(method, scenario),
                Cell(results.Of(method, Design.ParameterOrders, scenario).Average(run => run.SecondsToBest()), 3),
            ];
        return
        [
            ByScenario(
                "table-6.csv",
                "Table 6. Mean distance of SA at 40 orders by chain length (m)",
                ["Chains of 10", "Chains of 15", "Pickwalk"],
                Distance,
                Method.Sa,
                Method.SaLongChains),
            new(
                "table-6-tests.csv",
                "Tests on Table 6: do chains of 10 and 15 differ?",
                ["Test", "Statistic", "p", "Significant at 5%"],
                [
                    Test("F, of the variances", Significance.F(chainsOf10, chainsOf15)),
                    Test("t, of the means", Significance.T(chainsOf10, chainsOf15)),
                ]),
            ByScenario(
                "table-7.csv",
                "Table 7. Mean distance of VNS at 40 orders by perturbation factor, and the time to reach it",
                ["0.2 (m)", "0.2 (s)", "0.4 (m)", "0.4 (s)", "Pickwalk (m)", "Pickwalk (s)"],
                Timed,
                Method.Vns,
                Method.VnsStronglyPerturbed),
        ];
    }

    public IEnumerable<Table> OfSearches() =>
    [
        BySize("searches.csv", "Mean distance of the searches by number of orders (m)", Method.Searches, decimals: 1),
        new(
            "race.csv",
            "When VNS first reached its final distance on the largest problems, and when the default search reached the same",
            ["Scenario", "Orders", "Seed", "Distance (m)", "VNS (s)", "Pickwalk (s)", "Ratio"],
            [
                .. results.Race(Method.Vns, Method.Default, [design.Sizes.Max()]).Select(race => new[]
                {
                    Cell(race.Target.Trial.Scenario), Cell(race.Target.Trial.Orders), Cell(race.Target.Trial.Seed),
                    Cell(race.Target.Distance),
                    Cell(race.Target.SecondsToBest(), 3), Cell(race.Seconds, 4), Cell(race.Target.SecondsToBest() / race.Seconds, 1),
                }),
            ]),
    ];

    private static string[] Test(string name, Significance test) =>
        [name, Cell(test.Statistic, 3), Cell(test.P, 4), double.IsNaN(test.P) ? "" : test.IsSignificant ? "yes" : "no"];

    private Table Summary()
    {
        Method[] methods = [.. Method.Initials, .. Method.Searches];
        return new(
            "table-4.csv",
            "Table 4. Mean and standard deviation over the cases (m); the last three columns are searches",
            ["Statistic", .. methods.Select(method => method.Name)],
            [
                ["Mean", .. methods.Select(method => Cell(results.OverCases(method).Mean, 1))],
                ["Standard deviation", .. methods.Select(method => Cell(results.OverCases(method).Deviation, 1))],
            ]);
    }

    private Table BySize(string fileName, string caption, IReadOnlyList<Method> methods, int decimals)
    {
        var columns = methods.SelectMany(method => design.Sizes.Select(orders => (Method: method, Orders: orders))).ToArray();
        return new(
            fileName,
            caption,
            ["Scenario", .. columns.Select(column => $"{column.Method.Name} {Cell(column.Orders)}")],
            [
                .. design.Scenarios.Select(
                    scenario => columns.Select(column => Cell(results.Mean(column.Method, column.Orders, scenario), decimals))
                        .Prepend(Cell(scenario)).ToArray()),
            ]);
    }

    private Table ByScenario(string fileName, string caption, string[] header, Func<Method, int, string[]> cells, params Method[] methods)
    {
        string[] Row(Scenario scenario) =>
        [
            // Not 1-3, which a spreadsheet takes for a date.
            Cell(scenario.Number), $"1 to {Cell(scenario.MostItems)}", $"1 to {Cell(scenario.MostWeight)}", Cell(scenario.Capacity),
            .. methods.Append(Method.Default).SelectMany(method => cells(method, scenario.Number)),
        ];
        return new(fileName, caption, [.. ScenarioHeader, .. header], [.. design.Scenarios.Select(Scenario.Of).Select(Row)]);
    }
}
