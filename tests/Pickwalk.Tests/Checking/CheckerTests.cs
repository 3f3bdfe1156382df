using Pickwalk.Checking;
using static Pickwalk.Checking.ViolationKind;

namespace Pickwalk.Tests.Checking;

/// <summary>A sound plan without rules, and planted errors that must each be reported as just what they are.</summary>
public class CheckerTests
{
    private static readonly Problem Problem = new(
        Make.Warehouse,
        Make.Cart("orders", 2),
        [
            Make.Order("a", "1-2", "1-5", "1-8"), Make.Order("b", "2-3"), Make.Order("c", "3-1"),
            Make.Order("x", "9-9"),
        ]);

    private static readonly PickStop A2 = Stop("1-2", "a"), A5 = Stop("1-5", "a"), A8 = Stop("1-8", "a");
    private static readonly PickStop B = Stop("2-3", "b"), C = Stop("3-1", "c");
    private static readonly Batch First = new(["a", "b"], [A2, A5, A8, B], 28), Second = new(["c"], [C], 14);

    private static readonly Dictionary<string, (ViolationKind Kind, Plan Plan)> Corruptions = new()
    {
        ["an order is dropped"] = (MissingOrder, PlanOf([First])),
        ["a good order is called unplanned"] = (MissingOrder, PlanOf([First], ["x", "c"])),
        ["a bad order is not listed"] = (MissingOrder, PlanOf([First, Second], [])),
        ["an order is in two batches"] = (RepeatedOrder, PlanOf([First, Second, Second])),
        ["an order is twice in one batch"] = (RepeatedOrder, PlanOf([First, Carrying(["c", "c"], C)])),
        ["an order is planned and unplanned"] = (RepeatedOrder, PlanOf([First, Second], ["x", "c"])),
        ["an order is invented"] = (UnknownOrder, PlanOf([First, Carrying(["c", "z"], C)])),
        ["an unplanned order is invented"] = (UnknownOrder, PlanOf([First, Second], ["x", "z"])),
        ["a cart is overloaded"] = (Overload, PlanOf([Carrying(["a", "b", "c"], A2, A5, A8, B, C)])),
        ["a stop is dropped"] = (WrongPick, PlanOf([Carrying(["a", "b"], A2, A5, B), Second])),
        ["a quantity is wrong"] = (WrongPick, PlanOf([First, Carrying(["c"], Stop("3-1", "c", 2))])),
        ["picks cancel out"] = (
            WrongPick,
            PlanOf([First, Carrying(["c"], new PickStop("3-1", [new("c", "P3-1", 2), new("c", "P3-1", -1)]))])),
        ["a pick is at another place"] = (WrongPick, PlanOf([First, Carrying(["c"], new PickStop("1-1", C.Picks))])),
        ["a pick is for another batch"] = (WrongPick, PlanOf([First, Carrying(["c"], B, C)])),
        ["a location does not exist"] =
            (UnknownLocation, PlanOf([First, Carrying(["c", "x"], C, Stop("9-9", "x"))], [])),
        ["a batch is empty"] = (Redundant, PlanOf([First, Second, Carrying([])])),
        ["a stop is for nothing"] = (Redundant, PlanOf([First, Carrying(["c"], C, new PickStop("1-1", []))])),
        ["stops are unsorted"] = (
            WrongSequence, PlanOf([Carrying(["a", "b"], B, A8, A5, A2), Second], routing: RoutingPolicy.LocationOrder)),
        ["stops defy the policy"] = (
            WrongSequence, PlanOf([Carrying(["a", "b"], A8, A2, B, A5), Second], routing: RoutingPolicy.SShape)),
        ["stops are shuffled"] = (WrongDistance, PlanOf([new(["a", "b"], [A8, A2, B, A5], 28), Second])),
        ["a distance is a little short"] = (WrongDistance, PlanOf([First, new(["c"], [C], 13.99)])),
        ["the total is wrong"] = (WrongDistance, PlanOf([First, Second], distance: 41)),
    };

    public static TheoryData<string> CorruptionNames => [.. Corruptions.Keys];

    [Fact]
    public void A_sound_plan_passes_and_is_measured()
    {
        var result = PlanChecker.Check(Problem, PlanOf([First, Carrying(["c"], C)], distance: 42));

        Assert.True(result.IsSound);
        Assert.Equal([28, 14], result.BatchDistances);
        Assert.Equal(42, result.Distance);
    }

    [Theory]
    [MemberData(nameof(CorruptionNames))]
    public void A_planted_corruption_is_caught_as_what_it_is(string name) =>
        Assert.Equal(
            [Corruptions[name].Kind],
            TestPlans.KindsIn(Problem, Corruptions[name].Plan));

    [Fact]
    public void Every_kind_of_violation_is_planted() =>
        Assert.Equal(
            Enum.GetValues<ViolationKind>(),
            Corruptions.Values.Select(corruption => corruption.Kind)
                .Union(BreachTests.Breaches.Values.Select(breach => breach.Kind))
                .Union(PlanFieldTests.PlantedKinds)
                .Order());

    private static PickStop Stop(string location, string order, decimal quantity = 1) =>
        new(location, [new Pick(order, "P" + location, quantity)]);

    private static Batch Carrying(string[] orders, params PickStop[] stops) => new(orders, stops, double.NaN);

    private static Plan PlanOf(
        Batch[] batches,
        string[]? unplanned = null,
        double distance = double.NaN,
        RoutingPolicy routing = RoutingPolicy.Optimal) =>
        new(batches, (unplanned ?? ["x"]).Select(order => new UnplannedOrder(order, "")), distance)
        {
            Routing = routing,
        };
}
