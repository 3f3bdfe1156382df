namespace Pickwalk.Support;

/// <summary>
/// How long some work may run from now: a number of steps, to a deadline, or whichever ends first. A step is about what one step of
/// annealing takes, and other work is charged in proportion. An instance belongs to one thread.
/// </summary>
internal sealed class Budget(long? steps, Deadline deadline, Budget? whole = null)
{
    // Only for sizing parts of a budget that has no steps.
    private static readonly TimeSpan StepTime = TimeSpan.FromMicroseconds(1);

    private readonly TimeSpan begun = deadline.Elapsed;

    public long? Steps => steps;

    public Deadline Deadline => deadline;

    /// <summary>About how many steps it allows.</summary>
    public double Size => SizeOn(threads: 1);

    public long Spent { get; private set; }

    /// <summary>The share that is used up: 1 or more when the work has to stop.</summary>
    public double Used => IsSpent ? 1 : Math.Max((double)Spent / steps ?? 0, (deadline.Elapsed - begun) / (deadline.Limit - begun) ?? 0);

    public bool IsSpent => Spent >= steps || deadline.HasPassed;

    public double SizeOn(int threads) =>
        Math.Min(steps ?? double.PositiveInfinity, threads * ((deadline.Limit - begun) / StepTime) ?? double.PositiveInfinity);

    public void Spend(long count)
    {
        Spent += count;
        whole?.Spend(count);
    }

    /// <summary>What is left of this budget.</summary>
    public Budget FromNow() => new(steps - Spent, deadline, this);

    /// <summary>What is left of this budget, which also ends on a cancellation.</summary>
    public Budget Or(CancellationToken cancellation) => new(steps - Spent, deadline.Or(cancellation));

    /// <summary>A budget that only spends from this one, and may overrun it up to another deadline.</summary>
    public Budget Until(Deadline end) => new(null, end, this);

    /// <summary>A budget of a few steps that also ends with this one's time. What it spends counts here too.</summary>
    public Budget AtMost(long count) => new(count, deadline, this);

    /// <summary>A share of this budget, or what is left of it, which begins now. What it spends counts here too.</summary>
    public Budget Part(double share) => steps is { } most
        ? new(Math.Min(most - Spent, 1 + (long)(most * share)), deadline, this)
        : new(null, deadline.After((deadline.Limit - begun) * share ?? TimeSpan.Zero), this);

    /// <summary>
    /// A share of this budget's steps, which ends at the latest when a share of its time is over. It spends nothing here.
    /// </summary>
    public Budget Slice(double shareOfSteps, double shareOfTime) =>
        new((long?)(steps * shareOfSteps), deadline.Reserving((deadline.Limit - begun) * (1 - shareOfTime) ?? TimeSpan.Zero));

    /// <summary>
    /// A budget for each of some threads, of about <paramref name="size"/> steps. Where that would leave less than as much again,
    /// they share all that is left. The caller adds up what they spend.
    /// </summary>
    public Budget[] Round(long size, int threads)
    {
        long? left = ((steps - Spent - 1) / threads) + 1;
        var time = StepTime * size;
        var end = steps is null && deadline.Limit - deadline.Elapsed > 2 * time ? deadline.After(time) : deadline;
        return [.. Enumerable.Range(0, threads).Select(_ => new Budget(left > 2 * size ? size : left, end))];
    }
}
