namespace Pickwalk.Tests.Paper;

/// <summary>The initial batching methods of Wu, Cheng and Liu (2022, section 4.1).</summary>
public class InitialBatchingTests
{
    // Orders are named by their weights, and a cart takes 20. When they are sorted, 12 opens one cart and 10 + 9
    // another. First fit then puts the 1 in the first cart, and best fit puts it in the fuller one. On 3, 8, 2, 14, 9
    // all three methods differ.
    [Theory]
    [InlineData(InitialBatching.FirstFitDecreasing, "1 12 9 10", "1+12 9+10")]
    [InlineData(InitialBatching.BestFitDecreasing, "1 12 9 10", "1+9+10 12")]
    [InlineData(InitialBatching.BestFit, "1 12 9 10", "1+12 9+10")]
    [InlineData(InitialBatching.FirstFitDecreasing, "3 8 2 14 9", "3+2+14 8+9")]
    [InlineData(InitialBatching.BestFitDecreasing, "3 8 2 14 9", "3+8+9 2+14")]
    [InlineData(InitialBatching.BestFit, "3 8 2 14 9", "3+8+2 14 9")]
    [InlineData(InitialBatching.BestFit, "12 15 4 8", "12+8 15+4")]
    [InlineData(InitialBatching.FirstCome, "12 15 4 8", "12 15+4 8")]
    [InlineData(InitialBatching.SingleOrder, "12 15 4 8", "12 15 4 8")]
    public void Cases_worked_by_hand(InitialBatching method, string weights, string batches) =>
        Assert.Equal(batches, Batch(method, weights));

    [Fact]
    public void Random_batches_follow_the_seed_and_use_about_two_thirds_of_the_carts()
    {
        string weights = string.Join(' ', Enumerable.Range(1, 300).Select(id => $"0.{id}1"));

        Assert.Equal(
            Batch(InitialBatching.RandomBatch, weights, seed: 1), Batch(InitialBatching.RandomBatch, weights, seed: 1));
        Assert.NotEqual(
            Batch(InitialBatching.RandomBatch, weights, seed: 1), Batch(InitialBatching.RandomBatch, weights, seed: 2));
        Assert.InRange(Batch(InitialBatching.RandomBatch, weights).Split(' ').Length, 170, 210);
    }

    [Fact]
    public void A_packing_that_time_cuts_short_says_so()
    {
        var options = new SolveOptions
        {
            Algorithm = Algorithm.None,
            Initial = InitialBatching.BestFitDecreasing,
            TimeLimit = TimeSpan.Zero,
        };

        Assert.Contains(
            "last 200 orders",
            Solver.Solve(Experiments.Setup.Scenario.Of(8).Generate(1200, 1), options).Warnings.Single());
    }

    private static string Batch(InitialBatching method, string weights, int seed = 1)
    {
        var orders = weights.Split(' ')
            .Select(
                weight => Make.OrderWithWeight(
                    weight, decimal.Parse(weight, System.Globalization.CultureInfo.InvariantCulture)));
        var plan = Solver.Solve(
            new Problem(Make.Warehouse, Make.Cart("weight", 20), orders),
            new() { Algorithm = Algorithm.None, Initial = method, Seed = seed });
        return string.Join(' ', plan.Batches.Select(batch => string.Join('+', batch.Orders)));
    }
}
