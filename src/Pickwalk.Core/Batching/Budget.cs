using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>How long a search may run: a number of steps, a deadline, or whichever ends first.</summary>
internal sealed class Budget(long? steps, Deadline deadline)
{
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
        return Math.Max(ofTime, (double?)stepsDone / steps ?? 0);
    }
}
