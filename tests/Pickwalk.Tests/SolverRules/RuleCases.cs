namespace Pickwalk.Tests.SolverRules;

/// <summary>Short ways to write and solve a small problem with rules, in the standard test warehouse.</summary>
internal static class RuleCases
{
    /// <summary>A cart that takes two orders.</summary>
    public static Cart Pairs { get; } = Make.Cart("orders", 2);

    /// <summary>Rules with a walking speed of 1.</summary>
    public static Rules Timed { get; } = new() { Timing = new Timing { Speed = 1 } };

    public static Dictionary<string, decimal> Amount(string measure, decimal amount) => new() { [measure] = amount };

    /// <summary>An order for product P, which leaves the choice of bin to the solver.</summary>
    public static Order FromAnyBin(string id, decimal units) => new(id, [new OrderLine("P", null, units)]);

    public static OrderLine Line(string sku, decimal quantity, decimal weight, string location = "1-1") =>
        new(sku, location, quantity) { Weight = weight };

    public static Problem ProblemOf(Cart[] carts, Rules rules, params Order[] orders) =>
        new(Make.Warehouse, carts, orders, rules);

    public static Plan Solve(Cart[] carts, Rules rules, params Order[] orders) =>
        Solver.Solve(ProblemOf(carts, rules, orders), Make.Quick);

    public static IEnumerable<Pick> Picks(Plan plan) =>
        plan.Batches.SelectMany(batch => batch.Stops).SelectMany(stop => stop.Picks);
}
