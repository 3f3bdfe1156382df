using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Pickwalk.Experiments.Analysis;

/// <summary>The result of a statistical test from sections 5.2 and 5.3 of Wu, Cheng and Liu (2022).</summary>
/// <param name="Statistic">The value of Z, F or t.</param>
/// <param name="P">The p-value, or NaN if the samples are too small or do not vary.</param>
internal sealed record Significance(double Statistic, double P)
{
    private const double SignificanceLevel = 0.05;

    public bool IsSignificant => P < SignificanceLevel;

    /// <summary>A one-sided Z test of whether the first mean is greater than the second.</summary>
    /// <param name="first">The mean and the standard deviation of the first sample.</param>
    /// <param name="second">The same for the second sample.</param>
    /// <param name="count">The size of each sample.</param>
    public static Significance Z(
        (double Mean, double Deviation) first, (double Mean, double Deviation) second, int count)
    {
        double sumOfVariances = (first.Deviation * first.Deviation) + (second.Deviation * second.Deviation);
        double z = (first.Mean - second.Mean) / Math.Sqrt(sumOfVariances / count);
        return new(z, double.IsFinite(z) ? 1 - Normal.CDF(0, 1, z) : double.NaN);
    }

    /// <summary>A two-sided F test of whether the variances of two samples differ.</summary>
    public static Significance F(double[] first, double[] second)
    {
        double f = first.Variance() / second.Variance();
        double lowerTail = double.IsFinite(f) ? FisherSnedecor.CDF(first.Length - 1, second.Length - 1, f) : double.NaN;
        return new(f, 2 * Math.Min(lowerTail, 1 - lowerTail));
    }

    /// <summary>
    /// A one-sided t test of whether the greater of two means is significantly greater. The samples must have the same
    /// size, and their variances are pooled.
    /// </summary>
    public static Significance T(double[] first, double[] second)
    {
        double standardError = Math.Sqrt((first.Variance() + second.Variance()) / first.Length);
        double t = Math.Abs(first.Mean() - second.Mean()) / standardError;
        int degreesOfFreedom = (2 * first.Length) - 2;
        return new(t, double.IsFinite(t) ? 1 - StudentT.CDF(0, 1, degreesOfFreedom, t) : double.NaN);
    }
}
