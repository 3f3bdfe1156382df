namespace Pickwalk;

/// <summary>The best plan so far, in figures.</summary>
public sealed class SolveProgress
{
    internal SolveProgress(TimeSpan elapsed, double distance, int batches) => (Elapsed, Distance, Batches) = (elapsed, distance, batches);

    /// <summary>The time since <see cref="Solver.Solve"/> was called.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The plan's distance. Each report's is shorter than the one before.</summary>
    public double Distance { get; }

    /// <summary>The plan's number of batches.</summary>
    public int Batches { get; }
}
