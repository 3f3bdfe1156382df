namespace Pickwalk.Model;

/// <summary>
/// Which implementation (kernel) computes the cost of batches in parallel aisles. Both give the same costs, and so the
/// same plan for the same number of iterations.
/// </summary>
public enum CostKernel
{
    /// <summary>
    /// <see cref="Vector"/> where the processor has vector instructions, else <see cref="Scalar"/>. Where even that
    /// would be slow, the search estimates costs by cheapest insertion, and only the final routes are exact.
    /// </summary>
    Auto,

    /// <summary>Many candidate orders at once, on the widest vectors that the processor has.</summary>
    Vector,

    /// <summary>One candidate at a time.</summary>
    Scalar,
}
