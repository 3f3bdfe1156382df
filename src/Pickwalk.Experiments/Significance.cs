using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Pickwalk.Experiments;

/// <summary>One of the paper's tests, at its level of 5%.</summary>
internal sealed record Significance(double Statistic, double P)
{
    public bool IsSignificant => P < 0.05;

    /// <summary>Section 5.2: is the first mean greater? Both samples have <paramref name="count"/> cases.</summary>
    public static Significance Z((double Mean, double Deviation) a, (double Mean, double Deviation) b, int count)
    {
        double z = (a.Mean - b.Mean) / Math.Sqrt(((a.Deviation * a.Deviation) + (b.Deviation * b.Deviation)) / count);
        return new(z, double.IsFinite(z) ? 1 - Normal.CDF(0, 1, z) : double.NaN);
    }

    /// <summary>Section 5.3: do the variances differ?</summary>
    public static Significance F(double[] a, double[] b)
    {
        double f = a.Variance() / b.Variance();
        double below = double.IsFinite(f) ? FisherSnedecor.CDF(a.Length - 1, b.Length - 1, f) : double.NaN;
        return new(f, 2 * Math.Min(below, 1 - below));
    }

    /// <summary>Section 5.3: is the greater mean significantly so? The samples are of equal size, and their variances are pooled.</summary>
    public static Significance T(double[] a, double[] b)
    {
        double t = Math.Abs(a.Mean() - b.Mean()) / Math.Sqrt((a.Variance() + b.Variance()) / a.Length);
        return new(t, double.IsFinite(t) ? 1 - StudentT.CDF(0, 1, (2 * a.Length) - 2, t) : double.NaN);
    }
}
