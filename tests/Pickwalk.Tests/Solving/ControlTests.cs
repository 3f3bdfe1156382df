using Pickwalk.Formats;

namespace Pickwalk.Tests.Solving;

/// <summary>
/// Seeds, limits, progress and cancellation. Every plan here has also passed the checker, inside the solver.
/// </summary>
public class ControlTests
{
    [Theory]
    [InlineData(40, 1, 1, 4000)]
    [InlineData(40, 1, 3, 4000)]
    [InlineData(600, 1, 2, 4000)]
    [InlineData(600, 3, 5, 4000)]
    public void Equal_seed_iterations_and_threads_give_the_same_bytes(
        int orders, int blocks, int threads, int iterations)
    {
        string Solve(long seed) =>
            Make.Text(
                Solver.Solve(Wave(orders, blocks), new() { Iterations = iterations, Threads = threads, Seed = seed }),
                PlanJson.Write);

        Assert.Equal(Solve(7), Solve(7));
        Assert.NotEqual(Solve(7), Solve(8));
    }

    [Fact]
    public void The_same_holds_with_dives_and_proofs()
    {
        string Solve() =>
            Make.Text(Solver.Solve(Wave(30), new() { Iterations = 600_000, Threads = 2 }), PlanJson.Write);

        Assert.Equal(Solve(), Solve());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Both_kernels_give_the_same_plan(int blocks)
    {
        string Solve(CostKernel kernel) =>
            Make.Text(
                Solver.Solve(Wave(40, blocks), Make.Quick with { Iterations = 3000, Kernel = kernel }), PlanJson.Write);

        Assert.Equal(Solve(CostKernel.Scalar), Solve(CostKernel.Vector));
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(30, 2000)]
    [InlineData(600, 100)]
    [InlineData(600, 3000)]
    public void The_search_uses_its_time_and_no_more(int orders, int milliseconds)
    {
        var clock = new TickingClock();
        var plan = Solver.Solve(
            Wave(orders),
            new SolveOptions { TimeLimit = TimeSpan.FromMilliseconds(milliseconds), Threads = 1, Clock = clock });

        Assert.InRange(clock.Elapsed.TotalMilliseconds, 0.9 * milliseconds - 100, milliseconds + 100);
        Assert.Equal(orders, plan.Batches.Sum(batch => batch.Orders.Length));
    }

    [Fact]
    public void A_few_orders_are_searched_even_if_the_limit_is_used_up()
    {
        var problem = Wave(12);
        var options = new SolveOptions { TimeLimit = TimeSpan.Zero, Threads = 1, Clock = new TickingClock() };
        double unsearched = Solver.Solve(problem, options with { Algorithm = Algorithm.None }).Distance;

        Assert.InRange(Solver.Solve(problem, options).Distance, 0, unsearched - 1);
    }

    [Theory]
    [InlineData(60, 0)]
    [InlineData(60, 1)]
    [InlineData(60, 3)]
    [InlineData(600, 2)]
    public void Cancelling_keeps_the_best_plan_so_far(int orders, int reportsBefore)
    {
        using var source = new CancellationTokenSource();
        List<double> distances = [];
        void Record(double distance)
        {
            distances.Add(distance);
            if (distances.Count > reportsBefore)
            {
                source.Cancel();
            }
        }

        Record(double.PositiveInfinity);
        var options = new SolveOptions { Iterations = 10_000_000, Threads = 2 };
        var plan = Solver.Solve(Wave(orders), options,
            new ProgressListener<SolveProgress>(report => Record(report.Distance)), source.Token);

        Assert.Equal(orders, plan.Batches.Sum(batch => batch.Orders.Length));
        Assert.InRange(plan.Distance, 0, distances[^1]);
    }

    [Fact]
    public void Progress_only_falls_and_ends_at_the_plan()
    {
        List<SolveProgress> reports = [];
        var plan = Solver.Solve(Wave(60), Make.Quick, new ProgressListener<SolveProgress>(reports.Add));

        Assert.All(reports.Zip(reports.Skip(1)), pair => Assert.True(pair.Second.Distance < pair.First.Distance));
        Assert.Equal((plan.Distance, plan.Batches.Length), (reports[^1].Distance, reports[^1].Batches));
    }

    [Fact]
    public void Without_a_search_carts_fill_in_file_order_and_that_is_the_baseline()
    {
        var problem = new Problem(
            Make.Warehouse, Make.Cart("weight", 10),
            [Make.OrderWithWeight("a", 6, "1-9"), Make.OrderWithWeight("b", 5, "2-1"), Make.OrderWithWeight("c", 4)]);
        var plan =
            Solver.Solve(problem, new SolveOptions { Algorithm = Algorithm.None, Initial = InitialBatching.FirstCome });

        Assert.Equal([["a"], ["b", "c"]], plan.Batches.Select(batch => batch.Orders.ToArray()));
        Assert.Equal((28, 28), (plan.Distance, plan.BaselineDistance));
    }

    [Theory]
    [InlineData(8, long.MaxValue, false)]
    [InlineData(600, 1000, true)]
    public void The_largest_limits_do_not_overflow(int orders, long iterations, bool isTimed)
    {
        var plan = Solver.Solve(
            Wave(orders),
            new() { Iterations = iterations, TimeLimit = isTimed ? TimeSpan.MaxValue : null, Threads = 2 });

        Assert.InRange(plan.Distance, 0, plan.BaselineDistance!.Value);
    }

    [Fact]
    public void Options_out_of_range_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new SolveOptions { Threads = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new SolveOptions { Iterations = -1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new SolveOptions { TimeLimit = TimeSpan.FromSeconds(-1) });
        Assert.Throws<ArgumentOutOfRangeException>(() => new SolveOptions { Routing = (RoutingPolicy)99 });
    }

    private static Problem Wave(int orders, int blocks = 1)
    {
        var warehouse =
            new AisleWarehouse(10, [3], Enumerable.Repeat(15, blocks), 1, 1) { LocationCode = "{aisle}-{bay}-{*}" };
        return new Problem(
            warehouse, Make.Cart("orders", 6).WithLimit("weight", 12),
            new RandomProblems(orders).Orders(warehouse, orders, maxLines: 4));
    }
}
