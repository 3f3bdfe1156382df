using Pickwalk.Layouts;
using Pickwalk.Routing;
using Pickwalk.Routing.Aisles;
using Pickwalk.Waves;

namespace Pickwalk.Tests.Routing;

/// <summary>Tests the scalar cost kernel against brute force, and the vector kernels against the scalar one.</summary>
public class KernelTests
{
    public static TheoryData<RoutingPolicy, int> PoliciesAndBlocks => new()
    {
        { RoutingPolicy.Optimal, 1 },
        { RoutingPolicy.Optimal, 2 },
        { RoutingPolicy.Optimal, 3 },
        { RoutingPolicy.Optimal, 4 },
        { RoutingPolicy.SShape, 1 },
        { RoutingPolicy.Return, 2 },
        { RoutingPolicy.Midpoint, 1 },
        { RoutingPolicy.Midpoint, 3 },
        { RoutingPolicy.LargestGap, 1 },
        { RoutingPolicy.LargestGap, 2 },
        { RoutingPolicy.Combined, 2 },
    };

    [Theory]
    [MemberData(nameof(PoliciesAndBlocks))]
    public void The_scalar_kernel_gives_the_true_cost(RoutingPolicy policy, int blocks)
    {
        var random = new RandomProblems(blocks);
        for (int trial = 0; trial < 40; trial++)
        {
            var problem = random.Problem(blocks, orders: 6, maxLines: 3, maxBays: random.OneOf(3, 20, 90));
            var wave = new Wave(problem);
            int[] batch = [.. random.GetItems([0, 1, 2, 3, 4, 5], 3).Distinct()];
            var codes = batch.SelectMany(order => wave.Orders[order].OrderLines).Select(line => line.Location!);

            Reference.AssertClose(
                new Reference(problem.Warehouse).TourLength(codes, policy),
                wave.Layout.ToLength(new ScalarKernel(MapOf(wave, policy)).Cost(batch)));
        }
    }

    [Theory]
    [MemberData(nameof(PoliciesAndBlocks))]
    public void Every_kernel_gives_the_extra_cost_that_a_full_evaluation_gives(RoutingPolicy policy, int blocks)
    {
        var random = new RandomProblems(blocks);
        for (int trial = 0; trial < (blocks < 3 ? 25 : 4); trial++)
        {
            int maxAisles = blocks < 3 ? random.OneOf(5, 80) : 5, maxBays = random.OneOf(3, 20, 90);
            var wave = new Wave(random.Problem(blocks, 70, 8, maxAisles, maxBays));
            var map = MapOf(wave, policy);
            var scalar = new ScalarKernel(map);
            IExactCosts[] kernels =
            [
                new ScalarKernel(map),
                Kernels.CreateVector(map, 128),
                Kernels.CreateVector(map, 256),
                Kernels.CreateVector(map, 512),
            ];

            // Each kernel is called several times, because it reuses results of its previous call.
            for (int call = 0; call < 4; call++)
            {
                int[] candidates = [.. Enumerable.Range(call / 2, call < 2 ? 16 : 65)];
                int[] batch = [.. Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(70))];
                float[] expected = Array.ConvertAll(
                    candidates, order => (float)(scalar.Cost([.. batch, order]) - scalar.Cost(batch)));
                foreach (var kernel in kernels)
                {
                    var extras = new float[candidates.Length];
                    if (call % 2 == 0)
                    {
                        kernel.SetCandidates(candidates);
                    }

                    kernel.ExtraCosts(batch, extras);
                    Assert.Equal(expected, extras);
                }
            }
        }
    }

    [Theory]
    [InlineData(1, CostKernel.Vector)]
    [InlineData(2, CostKernel.Vector)]
    [InlineData(3, CostKernel.Vector)]
    [InlineData(2, CostKernel.Scalar)]
    public void A_kernel_allocates_nothing(int blocks, CostKernel choice)
    {
        var wave = new Wave(new RandomProblems(1).Problem(blocks, orders: 40, maxLines: 5));
        var kernel = Kernels.Create(MapOf(wave, RoutingPolicy.Optimal), choice);
        kernel.SetCandidates([.. Enumerable.Range(0, 40)]);
        int[] batch = [1, 2, 3];
        var extras = new float[40];
        long BytesForOneCall()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            kernel.ExtraCosts(batch, extras);
            kernel.Cost(batch);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        BytesForOneCall();
        Assert.Equal(0, BytesForOneCall());
        Assert.Equal(choice == CostKernel.Scalar, kernel is ScalarKernel);
    }

    private static AisleMap MapOf(Wave wave, RoutingPolicy policy) => new(wave, (AisleLayout)wave.Layout, policy);
}
