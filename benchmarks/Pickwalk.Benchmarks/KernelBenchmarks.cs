using BenchmarkDotNet.Attributes;
using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Routing.Aisles;
using Pickwalk.Waves;

namespace Pickwalk.Benchmarks;

/// <summary>
/// Measures how long it takes to compute the extra distance of adding one candidate order to a batch. This is the
/// search's inner loop. A kernel is its implementation for one width of vector instructions.
/// </summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    private const int Candidates = 127;
    private const int BatchCount = 64;

    private readonly float[] extraCosts = new float[Candidates];
    private int[][] batches = [];
    private IExactCosts scalar = null!;
    private IExactCosts vector128 = null!;
    private IExactCosts vector256 = null!;
    private IExactCosts vector512 = null!;

    public static IEnumerable<Instance> Instances =>
    [
        new(Aisles: 10, Blocks: 1, Bays: 10, Lines: 6, BatchSize: 6),
        new(Aisles: 10, Blocks: 1, Bays: 45, Lines: 15, BatchSize: 4),
        new(Aisles: 10, Blocks: 2, Bays: 20, Lines: 6, BatchSize: 6),
        new(Aisles: 40, Blocks: 2, Bays: 30, Lines: 3, BatchSize: 11),
    ];

    [ParamsSource(nameof(Instances))]
    public Instance Layout { get; set; } = null!;

    [GlobalSetup]
    public void Prepare()
    {
        var random = new Random(1);
        var warehouse = new AisleWarehouse(
            Layout.Aisles, [3], Enumerable.Repeat(Layout.Bays, Layout.Blocks), bayLength: 1, endClearance: 1.5);
        OrderLine RandomLine() =>
            new("P", $"{random.Next(Layout.Aisles) + 1}-{random.Next(Layout.Blocks * Layout.Bays) + 1}");
        Order RandomOrder(int id) =>
            new($"{id}", Enumerable.Range(0, random.Next(1, 2 * Layout.Lines)).Select(_ => RandomLine()));

        var orders = Enumerable.Range(0, Candidates).Select(RandomOrder);
        var wave = new Wave(new Problem(warehouse, Cart.Unlimited, orders));
        var map = new AisleMap(wave, (AisleLayout)wave.Layout, RoutingPolicy.Optimal);

        int[] allOrders = [.. Enumerable.Range(0, Candidates)];
        batches = [.. Enumerable.Range(0, BatchCount).Select(_ => random.GetItems(allOrders, Layout.BatchSize))];
        scalar = new ScalarKernel(map);
        vector128 = Kernels.CreateVector(map, 128);
        vector256 = Kernels.CreateVector(map, 256);
        vector512 = Kernels.CreateVector(map, 512);
        Array.ForEach([scalar, vector128, vector256, vector512], kernel => kernel.SetCandidates(allOrders));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Candidates * BatchCount)]
    public void Scalar() => EvaluateAll(scalar);

    [Benchmark(OperationsPerInvoke = Candidates * BatchCount)]
    public void Vector128() => EvaluateAll(vector128);

    [Benchmark(OperationsPerInvoke = Candidates * BatchCount)]
    public void Vector256() => EvaluateAll(vector256);

    [Benchmark(OperationsPerInvoke = Candidates * BatchCount)]
    public void Vector512() => EvaluateAll(vector512);

    private void EvaluateAll(IExactCosts kernel)
    {
        foreach (int[] batch in batches)
        {
            kernel.ExtraCosts(batch, extraCosts);
        }
    }

    /// <summary>The sizes of a warehouse and its orders.</summary>
    /// <param name="Aisles">The number of aisles.</param>
    /// <param name="Blocks">The number of blocks, which cross aisles separate.</param>
    /// <param name="Bays">The number of bays along an aisle in each block.</param>
    /// <param name="Lines">The mean number of lines in an order.</param>
    /// <param name="BatchSize">The number of orders in a batch.</param>
    public sealed record Instance(int Aisles, int Blocks, int Bays, int Lines, int BatchSize)
    {
        public override string ToString() => $"{Aisles} x {Blocks} x {Bays}";
    }
}
