using Pickwalk.Checking;
using static Pickwalk.Checking.ViolationKind;

namespace Pickwalk.Tests.Checking;

/// <summary>A sound plan under every rule, and one breach of each.</summary>
public class BreachTests
{
    private static readonly Batch Started = Scheduled(1, 0, "big", ("1-9", "s", "S", 1, 1));
    private static readonly Batch Second =
        Scheduled(2, 0, "big", ("1-1", "a", "A", 2, 1), ("1-1", "a", "A", 1, 2), ("1-2", "b", "B", 1, 3));
    private static readonly Batch Third = Scheduled(2, 50, "small", ("1-3", "c", "B", 1, 1));
    private static readonly Batch OnlyA = Scheduled(2, 0, "big", ("1-1", "a", "A", 2, 1), ("1-1", "a", "A", 1, 2));

    private static readonly Problem Problem = new(
        Make.Warehouse,
        [Make.Cart("totes", 4) with { Name = "big" }, Make.Cart("totes", 1) with { Name = "small", Trips = 1 }],
        [
            new("s", [new("S", "1-9")]),
            new("a", [new("A", "1-1", 3)]) { Due = TimeSpan.FromSeconds(30) },
            new("b", [new("B", null)]),
            new("c", [new("B", null)]) { Group = "cold", Release = TimeSpan.FromSeconds(40) },
        ],
        new Rules
        {
            Tote = new Dictionary<string, decimal> { ["units"] = 2 },
            Timing = new Timing { Speed = 1 },
            Pickers = 2,
            Stock = [new("B", "1-2", 1), new("B", "1-3", 1)],
            Earlier = new EarlierPlan(new Plan([Started with { Finish = TimeSpan.FromSeconds(18) }], [], 18), [1]),
        });

    private static readonly Batch Kept = Problem.Rules.Earlier!.Started[0];

    public static Dictionary<string, (ViolationKind Kind, Batch[] Batches)> Breaches { get; } = new()
    {
        ["an unknown cart"] = (WrongCart, [Kept, Second with { Cart = "van" }, Third]),
        ["one trip too many"] = (WrongCart, [Kept, OnlyA, Scheduled(2, 20, "small", ("1-2", "b", "B", 1, 1)), Third]),
        ["too many totes"] = (Overload, [Kept, Second with { Cart = "small" }, Third with { Cart = "big" }]),
        ["an overfull tote"] =
            (WrongTote, [Kept, Scheduled(2, 0, "big", ("1-1", "a", "A", 3, 1), ("1-2", "b", "B", 1, 2)), Third]),
        ["a shared tote"] = (WrongTote, [Kept,
            Scheduled(2, 0, "big", ("1-1", "a", "A", 2, 1), ("1-1", "a", "A", 1, 2), ("1-2", "b", "B", 1, 2)), Third]),
        ["mixed groups"] =
            (MixedGroups, [Kept, OnlyA, Scheduled(2, 50, "big", ("1-2", "b", "B", 1, 1), ("1-3", "c", "B", 1, 2))]),
        ["an overdrawn bin"] = (Overdrawn, [Kept, Second, Scheduled(2, 50, "small", ("1-2", "c", "B", 1, 1))]),
        ["a bin without the product"] = (WrongPick, [Kept, Second, Scheduled(2, 50, "small", ("1-4", "c", "B", 1, 1))]),
        ["a wrong time"] = (WrongTime, [Kept, Second with { Time = TimeSpan.FromSeconds(3) }, Third]),
        ["too little time"] = (WrongTime, [Kept, Second with { Finish = TimeSpan.FromSeconds(3) }, Third]),
        ["a third picker"] = (WrongTime, [Kept, Second, Third with { Picker = 3 }]),
        ["two batches at once"] =
            (WrongTime, [Kept, Second with { Picker = 1, Start = TimeSpan.FromSeconds(9) }, Third]),
        ["a start before the release"] = (WrongTime, [Kept, Second, Third with { Start = TimeSpan.FromSeconds(39) }]),
        ["a hidden delay"] = (UnreportedDelay, [Kept, Second with { Start = TimeSpan.FromSeconds(27) }, Third]),
        ["a started batch moved"] = (ChangedBatch, [Kept with { Picker = 3 }, Second, Third]),
        ["a started batch dropped"] = (ChangedBatch, [Second with { Number = 2 }, Third with { Number = 3 }]),
        ["a started order picked again"] = (RepeatedOrder, [Kept, Second, Third,
            new(["s"], [], double.NaN) { Picker = 2, Start = TimeSpan.FromSeconds(90) }]),
    };

    public static TheoryData<string> Names => [.. Breaches.Keys];

    [Fact]
    public void The_sound_plan_passes_and_is_timed()
    {
        var result = PlanChecker.Check(Problem, new Plan([Kept, Second, Third], [], 18 + 4 + 6));

        Assert.Empty(result.Violations);
        Assert.Equal(TimeSpan.FromSeconds(4 + 6), result.Time);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_planted_breach_is_caught_as_what_it_is(string name) =>
        Assert.Equal([Breaches[name].Kind], KindsIn(Problem, Breaches[name].Batches));

    [Theory]
    [InlineData(Oversize.Skip, 2, 1, RepeatedOrder)]
    [InlineData(Oversize.Split, 9, 1, RepeatedOrder)]
    [InlineData(Oversize.Split, 2, 2, WrongPick)]
    public void A_split_must_be_allowed_and_add_up(Oversize oversize, int capacity, int rest, ViolationKind kind)
    {
        Order[] orders = [new("a", [new("A", "1-1", 3)])];
        var rules = new Rules { Oversize = oversize };
        var problem = new Problem(Make.Warehouse, [Make.Cart("units", capacity)], orders, rules);
        Batch Part(int units) => TestPlans.BatchOf(("1-1", "a", "A", units, 1));

        Assert.Contains(kind, KindsIn(problem, [Part(2), Part(rest)]));
    }

    private static ViolationKind[] KindsIn(Problem problem, Batch[] batches) =>
        TestPlans.KindsIn(problem, TestPlans.PlanOf(batches));

    private static Batch Scheduled(
        int picker,
        int start,
        string cart,
        params (string At, string Order, string Sku, decimal Units, int? Tote)[] picks) =>
        TestPlans.BatchOf(picks) with { Cart = cart, Picker = picker, Start = TimeSpan.FromSeconds(start) };
}
