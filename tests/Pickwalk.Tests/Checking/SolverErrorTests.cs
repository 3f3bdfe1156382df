using Pickwalk.Checking;
using static Pickwalk.Tests.Checking.TestPlans;

namespace Pickwalk.Tests.Checking;

/// <summary>
/// Plants errors in the solver's own distances, stock and loads: it plans a slightly different problem, so that its
/// plan is consistent in itself. The checker must find the error from the true problem.
/// </summary>
public class SolverErrorTests
{
    private static readonly string[] Codes = ["1-2", "2-9", "3-4", "4-7", "4-1", "5-5"];

    /// <summary>Each kind of warehouse with each routing policy that it allows.</summary>
    public static TheoryData<string, RoutingPolicy> Cases =>
    [
        .. Enum.GetValues<RoutingPolicy>().Select(policy => ("aisles", policy)),
        .. "one-way closed end graph floor matrix".Split(' ')
            .SelectMany(kind => new[] { (kind, RoutingPolicy.Optimal), (kind, RoutingPolicy.LocationOrder) }),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Distances_that_are_a_little_short_or_long_are_caught(string kind, RoutingPolicy policy)
    {
        Assert.Contains(ViolationKind.WrongDistance, Check(ProblemIn(kind, scale: 0.999), kind, policy));
        Assert.Contains(ViolationKind.WrongDistance, Check(ProblemIn(kind, scale: 1.001), kind, policy));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Stock_that_is_not_there_is_caught(string kind, RoutingPolicy policy) =>
        Assert.Equal([ViolationKind.Overdrawn], Check(ProblemIn(kind, stock: 6), kind, policy));

    [Theory]
    [MemberData(nameof(Cases))]
    public void Items_that_are_taken_to_be_lighter_are_caught(string kind, RoutingPolicy policy)
    {
        var kinds = Check(ProblemIn(kind, weight: 1), kind, policy);

        Assert.Contains(ViolationKind.Overload, kinds);
        Assert.Contains(ViolationKind.WrongLoad, kinds);
    }

    [Theory]
    [InlineData("one-way")]
    [InlineData("closed")]
    [InlineData("end")]
    public void A_restriction_that_the_solver_overlooks_is_caught(string kind) =>
        Assert.Contains(ViolationKind.WrongDistance, Check(ProblemIn("aisles"), kind, RoutingPolicy.LocationOrder));

    [Fact]
    public void A_huge_edge_does_not_hide_an_error_in_the_short_ones()
    {
        static Problem WithLength(double length) => Make.OneTour(
            new GraphWarehouse([new("dock", "A", length), new("A", "B", 0.001), new("dock", "B", 1e9)], "dock"), "B");

        var result = PlanChecker.Check(WithLength(0.05), Solver.Solve(WithLength(0.049), Make.Quick));

        Assert.Equal(0.102, result.Distance);
        Assert.Contains(result.Violations, violation => violation.Kind == ViolationKind.WrongDistance);
    }

    private static ViolationKind[] Check(Problem altered, string trueKind, RoutingPolicy policy) =>
        KindsIn(ProblemIn(trueKind), Solver.Solve(altered, new SolveOptions { Iterations = 500, Routing = policy }));

    // Six orders of one unit each. In truth there is stock for five, and a cart takes two.
    private static Problem ProblemIn(string kind, double scale = 1, decimal stock = 5, decimal weight = 1.001m) => new(
        WarehouseOf(kind, scale),
        [Make.Cart("weight", 3)],
        Codes.Select(code => Make.OrderWithWeight(code, weight, code)),
        new Rules { Stock = [new StockBin("P", null, stock)] });

    private static Warehouse WarehouseOf(string kind, double scale)
    {
        string[] names = ["dock", .. Codes];
        FloorPoint At(double x, double y) => new(x * scale, y * scale);
        return kind switch
        {
            "graph" => new GraphWarehouse(
                names.Select((name, i) => new Walkway(name, names[(i + 1) % 7], (i + 2) * scale) { OneWay = i == 3 }),
                "dock"),
            "floor" => new FloorWarehouse(
                [[At(1, 1), At(9, 1), At(9, 3), At(1, 3)]],
                names.Index().ToDictionary(name => name.Item, name => At(name.Index + 2, 4 * (name.Index % 2))),
                "dock"),
            "matrix" => new MatrixWarehouse(
                names, names.Select((_, from) => names.Select((_, to) => (10 + from + (to % 3)) * scale)), "dock"),
            _ => new AisleWarehouse(5, [3 * scale], [5, 5], scale, scale)
            {
                OneWayAisles = Enumerable.Range(1, kind == "one-way" ? 4 : 0)
                    .ToDictionary(aisle => aisle, _ => AisleDirection.ToBack),
                Closed = kind == "closed" ? [new ClosedStretch(1, 1, 1)] : [],
                End = kind == "end" ? new Depot(5, 2 * scale) : null,
            },
        };
    }
}
