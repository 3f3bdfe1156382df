namespace Pickwalk.Support;

/// <summary>
/// How long some work may run from now: a number of steps, until a deadline, or whichever ends first. A step is about
/// the work of one annealing move, and other work is charged in proportion. An instance belongs to one thread.
/// </summary>
/// <param name="steps">The number of steps allowed, or null for no limit.</param>
/// <param name="deadline">When the work has to stop in any case.</param>
/// <param name="parent">A larger budget that is also charged for every step spent here.</param>
internal sealed class Budget(long? steps, Deadline deadline, Budget? parent = null)
{
    // Used only to convert a time into a rough number of steps.
    private static readonly TimeSpan TypicalStepTime = TimeSpan.FromMicroseconds(1);

    private readonly TimeSpan createdAt = deadline.Elapsed;

    public long? Steps => steps;

    public Deadline Deadline => deadline;

    /// <summary>About how many steps one thread can take within this budget.</summary>
    public double EstimatedSteps => EstimatedStepsOn(threads: 1);

    /// <summary>The number of steps taken so far.</summary>
    public long Spent { get; private set; }

    /// <summary>The fraction of the steps or of the time that is used up. It is 1 when the work has to stop.</summary>
    public double FractionUsed =>
        IsSpent ? 1 : Math.Max((double)Spent / steps ?? 0, (deadline.Elapsed - createdAt) / Duration ?? 0);

    public bool IsSpent => Spent >= steps || deadline.HasPassed;

    // Null without a time limit.
    private TimeSpan? Duration => deadline.Limit - createdAt;

    /// <summary>About how many steps some threads together can take within this budget.</summary>
    public double EstimatedStepsOn(int threads) =>
        Math.Min(steps ?? double.PositiveInfinity, threads * (Duration / TypicalStepTime) ?? double.PositiveInfinity);

    public void Spend(long count)
    {
        Spent += count;
        parent?.Spend(count);
    }

    /// <summary>A new budget with what is left of this one. Steps spent on it also count in this one.</summary>
    public Budget Remainder() => new(steps - Spent, deadline, this);

    /// <summary>
    /// A new budget with what is left of this one, which also ends on a cancellation. Steps spent on it do not count in
    /// this one.
    /// </summary>
    public Budget WithCancellation(CancellationToken cancellation) =>
        new(steps - Spent, deadline.WithCancellation(cancellation));

    /// <summary>
    /// A new budget that ends only at another deadline. Steps spent on it also count in this one, and may exceed this
    /// one's limit.
    /// </summary>
    public Budget Until(Deadline end) => new(null, end, this);

    /// <summary>
    /// A new budget of a number of steps, with this one's deadline. Steps spent on it also count in this one.
    /// </summary>
    public Budget AtMost(long count) => new(count, deadline, this);

    /// <summary>
    /// A new budget with a fraction of this one's total. It begins now and ends no later than this one. Steps spent on
    /// it also count in this one.
    /// </summary>
    public Budget Part(double fraction) => steps is { } total
        ? new(Math.Min(total - Spent, 1 + (long)(total * fraction)), deadline, this)
        : new(null, deadline.After(Duration * fraction ?? TimeSpan.Zero), this);

    /// <summary>A new budget with a fraction of this one's steps. Steps spent on it do not count in this one.</summary>
    /// <param name="fractionOfSteps">The fraction of all steps that it gets.</param>
    /// <param name="endFraction">It ends at the latest when this fraction of the whole time is over.</param>
    public Budget Slice(double fractionOfSteps, double endFraction) =>
        new((long?)(steps * fractionOfSteps), deadline.Reserving(Duration * (1 - endFraction) ?? TimeSpan.Zero));

    /// <summary>
    /// One budget for each thread, of about <paramref name="size"/> steps. If that would not leave enough for another
    /// such round, the threads share all that is left. The caller has to charge their steps to this budget.
    /// </summary>
    public Budget[] SplitForRound(long size, int threads)
    {
        long? leftPerThread = ((steps - Spent - 1) / threads) + 1;
        var time = TypicalStepTime * size;
        var end = steps is null && deadline.Limit - deadline.Elapsed > 2 * time ? deadline.After(time) : deadline;
        long? stepsPerThread = leftPerThread > 2 * size ? size : leftPerThread;
        return [.. Enumerable.Range(0, threads).Select(_ => new Budget(stepsPerThread, end))];
    }
}
