using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>How long a search may run from now: a number of steps, to a deadline, or whichever ends first.</summary>
internal sealed class Budget(long? steps, Deadline deadline)
{
    // With both limits, the clock has to lead by this much to count; so a run that ends on its steps in good time is repeatable.
    private const double ClockLead = 0.1;

    private readonly TimeSpan begun = deadline.Elapsed;

    public long? Steps => steps;

    public Deadline Deadline => deadline;

    /// <summary>The share that is used up after some steps: 1 or more when the search has to stop.</summary>
    public double Used(long stepsDone)
    {
        if (deadline.HasPassed || stepsDone >= steps)
        {
            return 1;
        }

        double ofTime = deadline.Limit is { } limit ? (deadline.Elapsed - begun) / (limit - begun) : 0;
        return steps is { } most ? Math.Max((double)stepsDone / most, (ofTime - ClockLead) / (1 - ClockLead)) : ofTime;
    }

    /// <summary>The same limits, with the time that has passed so far left out.</summary>
    public Budget FromNow() => new(steps, deadline);

    /// <summary>One thread's budget for one of several equal rounds, which begins now.</summary>
    public Budget Share(int round, int rounds, int threads) =>
        new(steps / rounds / threads, deadline.Reserving((deadline.Limit - begun) * (rounds - 1 - round) / rounds ?? TimeSpan.Zero));
}
