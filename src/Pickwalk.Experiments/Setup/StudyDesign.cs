namespace Pickwalk.Experiments.Setup;

/// <summary>
/// Which problems a study solves, and for how long. The defaults are those of the paper by Wu, Cheng and Liu (2022).
/// A scenario is a set of parameters for generating problems. A case is a number of orders together with a scenario.
/// Each seed generates one problem for each case.
/// </summary>
internal sealed record StudyDesign
{
    /// <summary>The number of orders at which the paper's Tables 6 and 7 vary a parameter of a search.</summary>
    public const int OrdersInParameterTests = 40;

    /// <summary>The numbers of the scenarios.</summary>
    public IReadOnlyList<int> Scenarios { get; init; } = [.. Scenario.All.Select(scenario => scenario.Number)];

    /// <summary>The problem sizes, as numbers of orders.</summary>
    public IReadOnlyList<int> Sizes { get; init; } = [10, 20, 40, 80];

    public IReadOnlyList<long> Seeds { get; init; } = [10, 20, 30];

    /// <summary>The time limit in seconds for each run of the paper's two searches.</summary>
    public double TimeLimit { get; init; } = 60;

    /// <summary>The time limit of Pickwalk's default search: one second, or the limit above if that is less.</summary>
    public double DefaultSearchTimeLimit => Math.Min(1, TimeLimit);

    /// <summary>All cases, in the order of the paper's Table 2.</summary>
    public IEnumerable<(int Orders, int Scenario)> Cases =>
        from orders in Sizes
        from scenario in Scenarios
        select (orders, scenario);

    /// <summary>One trial for each combination of a method and a problem.</summary>
    public IEnumerable<(Method Method, Trial Trial)> Trials =>
        from studyCase in Cases
        from method in MethodsAt(studyCase.Orders)
        from seed in Seeds
        select (method, TrialOf(method, studyCase.Orders, studyCase.Scenario, seed));

    public Trial TrialOf(Method method, int orders, int scenario, long seed)
    {
        double timeLimit = method.Options.Algorithm switch
        {
            Algorithm.None => 0,
            Algorithm.Auto => DefaultSearchTimeLimit,
            _ => TimeLimit,
        };
        return new Trial(method.Name, scenario, orders, seed, timeLimit);
    }

    private static IEnumerable<Method> MethodsAt(int orders)
    {
        var methods = Method.InitialBatchings.Concat(Method.Searches);
        return orders == OrdersInParameterTests ? methods.Concat(Method.ParameterVariants) : methods;
    }
}
