using BenchmarkDotNet.Attributes;
using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Routing.Aisles;
using Pickwalk.Waves;

namespace Pickwalk.Benchmarks;

/// <summary>The time to cost one candidate order against a batch, as the search does it.</summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    private const int Candidates = 127;
    private const int Batches = 64;

    private readonly float[] extras = new float[Candidates];
    private int[][] batches = [];
    private IExactCosts scalar = null!, vector128 = null!, vector256 = null!, vector512 = null!;

    public static IEnumerable<Floor> Floors =>
    [
        new(Aisles: 10, Blocks: 1, Bays: 10, Lines: 6, BatchSize: 6),
        new(Aisles: 10, Blocks: 1, Bays: 45, Lines: 15, BatchSize: 4),
        new(Aisles: 10, Blocks: 2, Bays: 20, Lines: 6, BatchSize: 6),
        new(Aisles: 40, Blocks: 2, Bays: 30, Lines: 3, BatchSize: 11),
    ];

    [ParamsSource(nameof(Floors))]
    public Floor Layout { get; set; } = null!;

    [GlobalSetup]
    public void Prepare()
    {
        var random = new Random(1);
        var warehouse = new AisleWarehouse(
            Layout.Aisles, [3], Enumerable.Repeat(Layout.Bays, Layout.Blocks), bayLength: 1, endClearance: 1.5);
        OrderLine Line() => new("P", $"{random.Next(Layout.Aisles) + 1}-{random.Next(Layout.Blocks * Layout.Bays) + 1}");
        var orders = Enumerable.Range(0, Candidates)
            .Select(id => new Order($"{id}", Enumerable.Range(0, random.Next(1, 2 * Layout.Lines)).Select(_ => Line())));
        var wave = new Wave(new Problem(warehouse, Cart.Unlimited, orders));
        var map = new AisleMap(wave, (AisleLayout)wave.Layout, RoutingPolicy.Optimal);

        int[] all = [.. Enumerable.Range(0, Candidates)];
        batches = [.. Enumerable.Range(0, Batches).Select(_ => random.GetItems(all, Layout.BatchSize))];
        scalar = new ScalarKernel(map);
        (vector128, vector256, vector512) =
            (Kernels.CreateVector(map, 128), Kernels.CreateVector(map, 256), Kernels.CreateVector(map, 512));
        Array.ForEach([scalar, vector128, vector256, vector512], kernel => kernel.SetCandidates(all));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Candidates * Batches)]
    public void Scalar() => CostAll(scalar);

    [Benchmark(OperationsPerInvoke = Candidates * Batches)]
    public void Vector128() => CostAll(vector128);

    [Benchmark(OperationsPerInvoke = Candidates * Batches)]
    public void Vector256() => CostAll(vector256);

    [Benchmark(OperationsPerInvoke = Candidates * Batches)]
    public void Vector512() => CostAll(vector512);

    private void CostAll(IExactCosts kernel)
    {
        foreach (int[] batch in batches)
        {
            kernel.ExtraCosts(batch, extras);
        }
    }

    /// <summary>A layout, with the mean lines of an order and the orders of a batch.</summary>
    public sealed record Floor(int Aisles, int Blocks, int Bays, int Lines, int BatchSize)
    {
        public override string ToString() => $"{Aisles} x {Blocks} x {Bays}";
    }
}
