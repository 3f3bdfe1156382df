using Pickwalk.Experiments.Analysis;

namespace Pickwalk.Tests.Paper;

/// <summary>The statistics that follow from the tables of Wu, Cheng and Liu (2022).</summary>
public class SignificanceTests
{
    [Theory]
    [InlineData(1603.9, 1202.1, 3.83, 0.01, true)]
    [InlineData(721.1, 557.8, 0.08, 0.005, false)]
    [InlineData(1197.0, 906.5, 2.6, 0.05, true)]
    [InlineData(724.6, 566.4, 0.1, 0.05, false)]
    public void Table_5_follows_from_table_4(
        double mean, double deviation, double z, double rounding, bool isSignificant)
    {
        var test = Significance.Z((mean, deviation), (710.0, 542.1), count: 32);

        Assert.Equal(z, test.Statistic, rounding);
        Assert.Equal(isSignificant, test.IsSignificant);
    }

    [Fact]
    public void F_and_t_follow_from_table_6()
    {
        double[] chainsOf10 =
        [
            524.7, 717.3, 416.0, 566.0, 670.0, 808.7, 482.7, 616.0,
        ], chainsOf15 = [544.0, 726.7, 433.3, 584.0, 680.7, 838.0, 487.3, 655.3];
        Significance f = Significance.F(chainsOf10, chainsOf15), t = Significance.T(chainsOf10, chainsOf15);

        Assert.Equal((0.948, 0.282), (Math.Round(f.Statistic, 3), Math.Round(t.Statistic, 3)));
        Assert.False(f.IsSignificant || t.IsSignificant);
    }

    [Fact]
    public void The_level_of_5_percent_lies_at_the_tabulated_critical_values()
    {
        // Eight values with a variance of 8/7, so that t is the shift over the root of 2/7.
        double[] sample = [-1, 1, -1, 1, -1, 1, -1, 1];

        Assert.Equal(0.05, Significance.Z((1.645, 1), (0, 1), count: 2).P, 1e-4);
        Assert.Equal(0.05, Significance.T(sample, [.. sample.Select(x => x + (1.761 * Math.Sqrt(2.0 / 7)))]).P, 1e-4);
        Assert.Equal(0.05, Significance.F([.. sample.Select(x => x * Math.Sqrt(4.995))], sample).P, 1e-4);
    }
}
