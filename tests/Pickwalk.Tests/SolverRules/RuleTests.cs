using static Pickwalk.Tests.SolverRules.RuleCases;

namespace Pickwalk.Tests.SolverRules;

/// <summary>Each rule alone, on a case that can be worked out by hand.</summary>
public class RuleTests
{
    public static TheoryData<string, Algorithm> Refusals
    {
        get
        {
            Algorithm[] methods =
                [Algorithm.SimulatedAnnealing, Algorithm.VariableNeighbourhoodSearch, Algorithm.IntegerModel];
            return [.. BeyondThePaper.Keys.SelectMany(rule => methods.Select(method => (rule, method)))];
        }
    }

    private static Order[] Two => [Make.Order("a", "1-1"), Make.Order("b", "1-2", "1-3")];

    private static Dictionary<string, Problem> BeyondThePaper => new()
    {
        ["due times"] = ProblemOf([Pairs], Timed with { Pickers = 1 }, Due("a", "1-1", 9)),
        ["time as the objective"] = ProblemOf([Pairs], Timed, Two),
        ["a limit on a cart's trips"] = ProblemOf([Pairs with { Trips = 5 }], new(), Two),
        ["several kinds of cart"] = ProblemOf([Pairs, Make.Cart("orders", 3)], new(), Two),
        ["oversize orders that go alone"] =
            ProblemOf([Make.Cart("lines", 1)], new() { Oversize = Oversize.Alone }, Two),
        ["groups"] = ProblemOf([Pairs], new(), Two[0], new("c", Two[1].Lines) { Group = "x" }),
        ["a split penalty"] = ProblemOf([Pairs], new() { SplitPenalty = 3 }, Two),
        ["a choice of bins"] =
            ProblemOf([Pairs], new() { Stock = [new("P", "1-1"), new("P", "1-2")] }, FromAnyBin("a", 1)),
    };

    [Theory]
    [MemberData(nameof(Refusals))]
    public void The_papers_methods_refuse_a_rule_by_name(string rule, Algorithm method) => Assert.Contains(
        $"cannot honour {rule}.",
        Assert.Throws<InvalidProblemException>(() => Solver.Solve(BeyondThePaper[rule], new() { Algorithm = method }))
            .Message);

    [Fact]
    public void An_order_takes_the_totes_that_it_needs()
    {
        var rules = new Rules { Tote = new Dictionary<string, decimal> { ["units"] = 3 } };
        var plan = Solve([Make.Cart("totes", 4)], rules, new("a", [new("P", "1-1", 7)]), Make.Order("b", "1-2"));

        Assert.Equal([("a", 3, 1), ("a", 3, 2), ("a", 1, 3), ("b", 1, 4)], Picks(plan)
            .Select(pick => (pick.Order, pick.Quantity, pick.Tote ?? 0)).OrderBy(pick => pick.Item3));
    }

    [Fact]
    public void The_one_fast_trip_goes_to_the_longest_walk()
    {
        Cart[] carts =
            [Make.Cart("orders", 1) with { Name = "hand" },
                Make.Cart("orders", 1) with { Name = "motor", Speed = 2, Trips = 1 }];
        var plan = Solve(carts, Timed, Make.Order("near", "1-1"), Make.Order("far", "1-10"));

        Assert.Equal(["hand", "motor"], plan.Batches.Select(batch => batch.Cart));
        Assert.Equal(TimeSpan.FromSeconds(2 + 10), plan.Time);
    }

    [Fact]
    public void When_trips_run_out_the_greater_priority_goes()
    {
        var plan =
            Solve([Make.Cart("orders", 1) with { Trips = 1 }], new(), Two[0], new("b", Two[1].Lines) { Priority = 1 });

        Assert.Equal(
            new UnplannedOrder("a", "fits on none of the trips that the carts have left"), plan.Unplanned.Single());
    }

    [Fact]
    public void A_split_keeps_nearby_lines_together_and_labels_its_parts()
    {
        var plan = Solve(
            [Make.Cart("lines", 2)], new() { Oversize = Oversize.Split }, Make.Order("a", "1-1", "5-9", "1-2", "5-10"));

        Assert.Equal(4 + 44, plan.Distance);
        Assert.Equal([new("a", 1, 2), new("a", 2, 2)], plan.Batches.Select(batch => batch.Parts.Single()));
    }

    [Fact]
    public void A_split_uses_as_few_parts_as_there_can_be()
    {
        decimal[] weights = [5, 4, 4, 3, 2, 2];
        var order =
            new Order("a", weights.Select((weight, at) => new OrderLine($"P{at}", $"1-{at + 1}") { Weight = weight }));

        Assert.Equal(2, Solve([Make.Cart("weight", 10)], new() { Oversize = Oversize.Split }, order).Batches.Length);
    }

    [Fact]
    public void An_oversize_order_goes_alone()
    {
        var plan = Solve([Make.Cart("weight", 5)], new() { Oversize = Oversize.Alone }, Make.OrderWithWeight("a", 9),
            Make.OrderWithWeight("b", 0));

        Assert.Equal([true, false], plan.Batches.Select(batch => batch.IsOversize));
    }

    [Theory]
    [InlineData(5, 2 + 44)]
    [InlineData(50, 46 + 46)]
    public void Orders_are_split_only_where_that_pays(double penalty, double distance)
    {
        var plan = Solve(
            [Make.Cart("lines", 2)], new() { SplitPenalty = penalty }, Make.Order("a", "1-1", "5-10"),
            Make.Order("b", "1-1", "5-10"));

        Assert.Equal(distance, plan.Distance);
    }

    [Fact]
    public void A_batchs_time_has_all_its_parts()
    {
        static Dictionary<string, TimeSpan> Extra(string code, int seconds) =>
            new() { [code] = TimeSpan.FromSeconds(seconds) };
        var timing = new Timing
        {
            Speed = 2,
            PerBatch = TimeSpan.FromSeconds(1000),
            PerStop = TimeSpan.FromSeconds(100),
            PerLine = TimeSpan.FromSeconds(10),
            PerUnit = TimeSpan.FromSeconds(0.1),
            Products = Extra("RUG", 20_000),
            Locations = Extra("1-4", 50_000),
        };
        var plan = Solve([Pairs], new() { Timing = timing },
            new Order("a", [new("MUG", "1-1", 5), new("RUG", "1-4"), new("CUP", "1-4")]));

        Assert.Equal(4 + 1000 + 200 + 30 + 0.7 + 20_000 + 50_000, plan.Time!.Value.TotalSeconds, 1e-6);
    }

    [Fact]
    public void Due_times_come_before_walking_and_a_delay_is_reported()
    {
        var plan = Solve([Pairs], Timed with { Pickers = 1 }, Make.Order("far", "1-10"), Due("soon", "1-3", 4));

        Assert.Equal([("soon", 0, 6), ("far", 6, 26)],
            plan.Batches.Select(batch => (batch.Orders[0], batch.Start!.Value.Seconds, batch.Finish!.Value.Seconds)));
        Assert.Equal(new LateOrder("soon", TimeSpan.FromSeconds(2)), plan.Late.Single());
        Assert.False(plan.Optimal);
    }

    [Fact]
    public void Stock_comes_from_several_bins_and_a_shortfall_is_named()
    {
        var plan = Solve(
            [Pairs], new() { Stock = [new("P", "5-10", 2), new("P", "1-1", 2), new("P", "1-2", 1)] },
            FromAnyBin("a", 3), FromAnyBin("b", 4));

        Assert.Equal(4, plan.Distance);
        Assert.Equal(new UnplannedOrder("b", "needs 4 of P, and the stock is 2 short"), plan.Unplanned.Single());
    }

    [Fact]
    public void Planning_again_keeps_started_batches_and_begins_from_the_rest()
    {
        Order[] orders = [.. "abcdef".Select((id, at) => Make.Order($"{id}", $"{(at % 3) + 1}-5"))];
        var first = Solve([Pairs], new(), orders);
        var rules = new Rules { Earlier = new EarlierPlan(first, [1]) };

        var plan = Solver.Solve(ProblemOf([Pairs], rules, [.. orders[1..5], Make.Order("new", "5-1")]),
            new() { Algorithm = Algorithm.None });

        Assert.Same(first.Batches[0], plan.Batches[0]);
        Assert.Equal(["1 ad", "4 be", "5 c", "6 new"],
            plan.Batches.Select(batch => $"{batch.Number} {string.Concat(batch.Orders)}"));
        Assert.Contains("no longer open: a.", plan.Warnings.Single());
        Assert.Equal([1, 4], new EarlierPlan(plan, [4]).Started.Select(batch => batch.Number));
    }

    [Fact]
    public void Started_batches_that_no_longer_match_the_problem_get_warnings()
    {
        var rules = Timed with { Pickers = 1, Stock = [new("P", "1-9", 4)] };
        var first = Solve([Make.Cart("orders", 1)], rules, FromAnyBin("a", 2), FromAnyBin("b", 2));
        rules =
            rules with
            {
                Earlier = new(first, [2]),
                NotBefore = TimeSpan.FromSeconds(1),
                Stock = [new("P", "1-9", 1), new("P", "1-1")]
            };

        Assert.Collection(
            Solve([Make.Cart("orders", 1)], rules, FromAnyBin("a", 2), FromAnyBin("b", 3)).Warnings,
            warning => Assert.Contains("grown since their batches were started: b", warning),
            warning => Assert.Contains("were planned for later: 2", warning),
            warning => Assert.Contains("more than the stock has, such as P at 1-9", warning));
    }

    [Fact]
    public void A_rule_that_lacks_what_it_needs_is_refused()
    {
        Assert.Contains("needs pickers",
            Assert.Throws<InvalidProblemException>(() => ProblemOf([Pairs], Timed, Due("a", "1-1", 9))).Message);
        Assert.Contains("walking speed",
            Assert.Throws<InvalidProblemException>(() => ProblemOf([Pairs], new() { Pickers = 2 }, Two)).Message);
    }

    private static Order Due(string id, string location, int seconds) =>
        new(id, Make.Order(id, location).Lines) { Due = TimeSpan.FromSeconds(seconds) };

    [Fact]
    public void Many_pickers_each_take_the_next_batch_when_they_are_free()
    {
        Order[] orders = [.. Enumerable.Range(0, 250).Select(id => Make.Order($"{id}", "1-5"))];

        var plan = Solve([Make.Cart("orders", 1)], Timed with { Pickers = 100 }, orders);

        Assert.Equal(
            Enumerable.Range(0, 250).Select(at => (1 + (at % 100), 10 * (at / 100))),
            plan.Batches.Select(batch => (batch.Picker!.Value, batch.Start!.Value.Seconds)));
    }
}
