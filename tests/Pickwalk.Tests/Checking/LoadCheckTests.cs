using Pickwalk.Checking;
using static Pickwalk.Checking.ViolationKind;
using static Pickwalk.Tests.Checking.TestPlans;

namespace Pickwalk.Tests.Checking;

/// <summary>Loads, totes, groups and carts in plans that were worked out by hand.</summary>
public class LoadCheckTests
{
    private static readonly Rules Splitting = new() { Oversize = Oversize.Split };
    private static readonly Rules TotesOf10 = new() { Tote = Amounts("weight", 10) };

    // One product at one location: 1 unit of weight 1, and 3 units of weight 9.
    private static readonly Order TwoWeights = new("1", [Line("A", 1, weight: 1), Line("A", 3, weight: 9)]);

    [Theory]
    [InlineData(25.41, null)]
    [InlineData(25.4, Overload)]
    public void A_part_takes_its_own_weight_and_its_share_of_the_stated_rest(double limit, ViolationKind? kind)
    {
        // The lines weigh 25.9, so each of the 10 units takes 0.41 more.
        OrderLine[] lines = [Line("A", 1, weight: 25), Line("B", 9, weight: 0.1m)];
        var order = new Order("1", lines) { Load = Amounts("weight", 30) };
        var plan = PlanOf(Weighing(25.41m, Part("A", 1)), Weighing(4.59m, Part("B", 9)));

        AssertOnly(kind, ProblemOf(Make.Cart("weight", (decimal)limit), Splitting, order), plan);
    }

    [Theory]
    [InlineData(10, 18, null)]
    [InlineData(18, 10, null)]
    [InlineData(18, 18, WrongLoad)]
    [InlineData(10, 10, WrongLoad)]
    [InlineData(14, 14, WrongLoad)]
    [InlineData(2, 26, WrongLoad)]
    public void Stated_loads_must_come_from_one_assignment_of_picks_to_lines(int first, int second, ViolationKind? kind)
    {
        var plan = PlanOf(Weighing(first, Part("A", 2)), Weighing(second, Part("A", 2)));

        AssertOnly(kind, ProblemOf(Make.Cart("weight", 27), Splitting, TwoWeights), plan);
    }

    [Theory]
    [InlineData(18, null)]
    [InlineData(17, Overload)]
    public void The_light_unit_can_be_on_only_one_cart(int limit, ViolationKind? kind) => AssertOnly(
        kind, ProblemOf(Make.Cart("weight", limit), Splitting, TwoWeights), PlanOf(Part("A", 2), Part("A", 2)));

    [Theory]
    [InlineData(new[] { 1, 2, 1 }, null)]
    [InlineData(new[] { 2, 2 }, WrongTote)]
    [InlineData(new[] { 3, 1 }, WrongTote)]
    [InlineData(new[] { 1, 1, 1, 1 }, Overload)]
    public void Totes_hold_their_contents_by_the_lines_own_weights(int[] unitsByTote, ViolationKind? kind)
    {
        var problem = ProblemOf(Make.Cart("totes", 3), TotesOf10, TwoWeights);

        AssertOnly(kind, problem, PlanOf(InTotes(unitsByTote)));
    }

    [Theory]
    [InlineData(new[] { 1, 1 }, null)]
    [InlineData(new[] { 2 }, WrongTote)]
    public void A_unit_that_is_larger_than_a_tote_takes_one_alone(int[] unitsByTote, ViolationKind? kind)
    {
        var order = new Order("1", [Line("A", 2, weight: 11)]);

        AssertOnly(kind, ProblemOf(Cart.Unlimited, TotesOf10, order), PlanOf(InTotes(unitsByTote)));
    }

    [Theory]
    [InlineData(new[] { 4 }, null)]
    [InlineData(new[] { 3, 1 }, null)]
    [InlineData(new[] { 2, 1, 1 }, WrongTote)]
    public void Stated_totes_limit_their_number_but_not_their_contents(int[] unitsByTote, ViolationKind? kind)
    {
        var order = new Order("1", TwoWeights.Lines) { Load = Amounts("totes", 1.5m) };
        var problem = ProblemOf(Make.Cart("totes", 1.5m), TotesOf10, order);

        AssertOnly(kind, problem, PlanOf(InTotes(unitsByTote)));
    }

    [Theory]
    [InlineData(6, 3000)]
    [InlineData(11, 3000)]
    [InlineData(4, 1500)]
    public void Totes_without_numbers_count_as_many_as_the_units_need(int weight, int totes)
    {
        Problem WithRoomFor(int limit) => ProblemOf(
            Make.Cart("totes", limit), TotesOf10, new Order("1", [Line("A", 3000, weight)]));

        AssertOnly(null, WithRoomFor(totes), PlanOf(Part("A", 3000)));
        AssertOnly(Overload, WithRoomFor(totes - 1), PlanOf(Part("A", 3000)));
    }

    [Theory]
    [InlineData(27, true, null)]
    [InlineData(27, false, null)]
    [InlineData(28, true, WrongLabel)]
    public void An_oversize_order_fits_no_cart(int limit, bool isMarked, ViolationKind? kind) => AssertOnly(
        kind,
        ProblemOf(Make.Cart("weight", limit), new Rules { Oversize = Oversize.Alone }, TwoWeights),
        PlanOf(Part("A", 4) with { IsOversize = isMarked }));

    [Theory]
    [InlineData(Oversize.Skip, 27, null)]
    [InlineData(Oversize.Skip, 28, MissingOrder)]
    [InlineData(Oversize.Split, 8, null)]
    [InlineData(Oversize.Split, 9, MissingOrder)]
    [InlineData(Oversize.Alone, 1, MissingOrder)]
    public void A_heavy_order_is_unplanned_only_if_no_rule_helps(Oversize rule, int limit, ViolationKind? kind)
    {
        var problem = ProblemOf(Make.Cart("weight", limit), new Rules { Oversize = rule }, TwoWeights);

        AssertOnly(kind, problem, new Plan([], [new UnplannedOrder("1", "")], 0));
    }

    [Theory]
    [InlineData("a", "b", "a", "b", null)]
    [InlineData("a", "b", "a / b", null, MixedGroups)]
    [InlineData("a / b", null, null, "a / b", MixedGroups)]
    [InlineData("b", "a", "b", "a", WrongLabel)]
    public void The_groups_of_orders_and_of_lines_are_compared_apart(
        string? firstOrder, string? firstLine, string? secondOrder, string? secondLine, ViolationKind? kind)
    {
        Order[] orders =
        [
            new("1", [new OrderLine("A", "1-1") { Group = firstLine }]) { Group = firstOrder },
            new("2", [new OrderLine("A", "1-1") { Group = secondLine }]) { Group = secondOrder },
        ];
        var batch = BatchOf(("1-1", "1", "A", 1, null), ("1-1", "2", "A", 1, null)) with { Group = "a / b" };

        AssertOnly(kind, ProblemOf(Cart.Unlimited, new Rules(), orders), PlanOf(batch));
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(2, MixedGroups)]
    public void A_part_cannot_have_more_units_than_its_group_has(int firstUnits, ViolationKind? kind)
    {
        var order = new Order("1", [new OrderLine("A", "1-1", 1) { Group = "cold" }, new OrderLine("A", "1-1", 3)]);
        var plan = PlanOf(Part("A", firstUnits) with { Group = "cold" }, Part("A", 4 - firstUnits));

        AssertOnly(kind, ProblemOf(Cart.Unlimited, Splitting, order), plan);
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(2, WrongCart)]
    public void Batches_that_name_no_cart_share_out_the_trips(int firstUnits, ViolationKind? kind)
    {
        // The first batch must leave the large cart to the second.
        Cart[] carts = [Make.Cart("units", 2) with { Trips = 1 }, Make.Cart("units", 1) with { Trips = 1 }];
        Order[] orders = [new("1", [new OrderLine("A", "1-1", firstUnits)]), new("2", [new OrderLine("A", "1-1", 2)])];
        var plan = PlanOf(Part("A", firstUnits), BatchOf(("1-1", "2", "A", 2, null)));

        AssertOnly(kind, new Problem(Make.Warehouse, carts, orders, new Rules()), plan);
    }

    [Fact]
    public void An_order_of_20000_lines_is_checked_line_by_line()
    {
        // All lines are for one product, each at its own location and with its own weight.
        var warehouse = new AisleWarehouse(1, [1], [20_000], bayLength: 1, endClearance: 1);
        int[] bays = [.. Enumerable.Range(1, 20_000)];
        var order = new Order("1", bays.Select(bay => new OrderLine("A", $"1-{bay}") { Weight = bay }));
        Problem WithLimit(int limit) => new(warehouse, [Make.Cart("weight", limit)], [order], Splitting);
        var picks = bays.Select(bay => ($"1-{bay}", "1", "A", 1m, (int?)null));
        var plan = PlanOf([.. picks.Chunk(2).Select(BatchOf)]);

        AssertOnly(null, WithLimit(19_999 + 20_000), plan);
        AssertOnly(Overload, WithLimit(19_999 + 19_999), plan);
    }

    private static void AssertOnly(ViolationKind? kind, Problem problem, Plan plan) =>
        Assert.Equal(kind is { } expected ? [expected] : [], KindsIn(problem, plan));

    private static OrderLine Line(string sku, int units, decimal weight) => new(sku, "1-1", units) { Weight = weight };

    private static Problem ProblemOf(Cart cart, Rules rules, params Order[] orders) =>
        new(Make.Warehouse, [cart], orders, rules);

    private static Batch Part(string sku, int units) => BatchOf(("1-1", "1", sku, units, null));

    private static Batch Weighing(decimal weight, Batch batch) => batch with { Load = Amounts("weight", weight) };

    private static Batch InTotes(int[] unitsByTote) =>
        BatchOf([.. unitsByTote.Select((units, tote) => ("1-1", "1", "A", (decimal)units, (int?)(tote + 1)))]);
}
