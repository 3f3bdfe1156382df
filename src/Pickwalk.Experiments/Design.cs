namespace Pickwalk.Experiments;

/// <summary>Which problems a study runs, and for how long. As it stands, it is the paper's.</summary>
internal sealed record Design
{
    /// <summary>The size at which Tables 6 and 7 vary a parameter.</summary>
    public const int ParameterOrders = 40;

    public IReadOnlyList<int> Scenarios { get; init; } = [.. Scenario.All.Select(scenario => scenario.Number)];

    public IReadOnlyList<int> Sizes { get; init; } = [10, 20, 40, 80];

    public IReadOnlyList<long> Seeds { get; init; } = [10, 20, 30];

    /// <summary>For SA and VNS, in seconds.</summary>
    public double TimeLimit { get; init; } = 60;

    /// <summary>For the default search: a second, and never more than the others get.</summary>
    public double DefaultTimeLimit => Math.Min(1, TimeLimit);

    /// <summary>Each size with each scenario, in the order of the paper's Table 2.</summary>
    public IEnumerable<(int Orders, int Scenario)> Cases => Sizes.SelectMany(orders => Scenarios.Select(scenario => (orders, scenario)));

    public IEnumerable<(Method Method, Trial Trial)> Trials =>
        from problem in Cases
        from method in Method.Initials.Concat(Method.Searches).Concat(problem.Orders == ParameterOrders ? Method.Variants : [])
        from seed in Seeds
        select (method, TrialOf(method, problem.Orders, problem.Scenario, seed));

    public Trial TrialOf(
        Method method, int orders, int scenario, long seed) => new(method.Name, scenario, orders, seed, method.Options.Algorithm switch
        {
            Algorithm.None => 0,
            Algorithm.Auto => DefaultTimeLimit,
            _ => TimeLimit,
        });
}
