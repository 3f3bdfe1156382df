using static Pickwalk.Tests.SolverRules.RuleCases;

namespace Pickwalk.Tests.SolverRules;

/// <summary>No setting is ignored silently.</summary>
public class IgnoredSettingTests
{
    private static readonly Dictionary<string, TimeSpan> Extra = new() { ["p1-1"] = TimeSpan.FromSeconds(9) };
    private static readonly Dictionary<string, TimeSpan> ExtraAtBin = new() { ["1-01"] = TimeSpan.FromSeconds(9) };

    private static readonly Dictionary<string, (Rules Rules, SolveOptions Options)> Cases = new()
    {
        ["annealing parameters"] = (new(), new() { Annealing = new() { Beta = 0.5 } }),
        ["perturbation factor"] = (new(), new() { PerturbationFactor = 1 }),
        ["choice of kernel"] = (new(), new() { Kernel = CostKernel.Scalar, Routing = RoutingPolicy.LocationOrder }),
        ["split penalty"] = (new() { SplitPenalty = 1 }, new() { Algorithm = Algorithm.None }),
        ["earliest start"] = (new() { NotBefore = TimeSpan.FromHours(1) }, new()),
        ["'p1-1' is not applied"] = (new() { Timing = new() { Speed = 1, Products = Extra } }, new()),
        ["'1-01' is not applied"] = (new() { Timing = new() { Speed = 1, Locations = ExtraAtBin } }, new()),
    };

    public static TheoryData<string> Settings => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Settings))]
    public void A_setting_without_effect_gets_a_warning(string setting)
    {
        var (rules, options) = Cases[setting];

        var warning = Solver.Solve(ProblemOf([Pairs], rules, Make.Order("a", "1-1")), options).Diagnostics.Single();

        Assert.Equal("setting-ignored", warning.Code);
        Assert.Contains(setting, warning.Message);
    }

    [Fact]
    public void So_does_a_bay_numbering_that_the_pattern_does_not_use()
    {
        var warehouse = new AisleWarehouse(2, [3], [10], 1, 1)
        {
            LocationCode = "{number}",
            BayNumbering = BayNumbering.OddEven,
        };

        Assert.Equal("setting-ignored", Solver.Solve(Make.OneTour(warehouse, "7")).Diagnostics.Single().Code);
    }
}
