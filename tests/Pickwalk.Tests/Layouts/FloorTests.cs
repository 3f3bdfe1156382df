namespace Pickwalk.Tests.Layouts;

/// <summary>Shortest paths from (0, 0) around obstacles, with lengths that were calculated by hand.</summary>
public class FloorTests
{
    [Fact]
    public void An_open_floor_is_crossed_in_a_straight_line() => Assert.Equal(5, DistanceTo(new(3, 4)));

    [Fact]
    public void A_walk_may_touch_corners_and_edges() =>
        Assert.Equal(5 + 2 + 5, DistanceTo(new(8, 0), Box(3, -4, 5, 4)));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Racks_that_touch_or_overlap_leave_no_gap(double overlap) =>
        Assert.Equal(5 + 2 + 5, DistanceTo(new(8, 0), Box(3, -4, 5, overlap), Box(3, 0, 5, 4)));

    [Fact]
    public void Racks_that_meet_at_a_corner_cannot_be_passed_between() =>
        Assert.Equal(5 + 1 + Math.Sqrt(32), DistanceTo(new(8, 0), Box(3, 0, 4, 4), Box(4, -40, 5, 0)), 1e-5);

    [Theory]
    [InlineData(1e7)]
    [InlineData(9e8)]
    public void A_distant_obstacle_does_not_change_the_path_around_a_near_one(double x) =>
        Assert.Equal(5 + 2 + 5, DistanceTo(new(8, 0), Box(3, -4, 5, 4), Box(x, 0, x + 2, 5)), 1e-3);

    [Fact]
    public void A_concave_rack_is_entered_through_its_opening()
    {
        FloorPoint[] rack =
            [new(3, -4), new(3, 4), new(9, 4), new(9, 3), new(4, 3), new(4, -3), new(9, -3), new(9, -4)];

        Assert.Equal(5 + 6 + 1 + 5, DistanceTo(new(5, 0), rack));
    }

    [Fact]
    public void A_walled_in_location_leaves_its_order_unplanned() => Assert.Contains(
        "cannot be reached",
        Solve(new(5, 0), Box(3, -2, 4, 2), Box(6, -2, 7, 2), Box(3, 2, 7, 3), Box(3, -3, 7, -2))
            .Unplanned.Single().Reason);

    private static FloorPoint[] Box(double left, double bottom, double right, double top) =>
        [new(left, bottom), new(right, bottom), new(right, top), new(left, top)];

    private static double DistanceTo(FloorPoint to, params FloorPoint[][] obstacles) =>
        Solve(to, obstacles).Distance / 2;

    private static Plan Solve(FloorPoint to, params FloorPoint[][] obstacles)
    {
        var locations = new Dictionary<string, FloorPoint> { ["dock"] = default, ["A"] = to };
        return Solver.Solve(Make.OneTour(new FloorWarehouse(obstacles, locations, "dock"), "A"));
    }
}
