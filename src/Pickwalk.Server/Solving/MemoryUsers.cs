namespace Pickwalk.Server.Solving;

/// <summary>
/// Counts the jobs and requests that hold a problem in memory. All of them share one heap, so a job that runs out of
/// memory may not be the one that filled it. This class tells whether others ran at the same time.
/// </summary>
internal sealed class MemoryUsers
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    private readonly Lock gate = new();
    private int activeUsers;
    private long totalEntries;

    /// <summary>Counts the caller as a user until the result is disposed.</summary>
    public User Enter()
    {
        lock (gate)
        {
            return new User(this);
        }
    }

    /// <summary>Like <see cref="Enter"/>, but first waits a limited time for all other users to leave.</summary>
    public async Task<User> EnterWhenIdleAsync(TimeSpan maxWait, CancellationToken cancellation)
    {
        for (var waited = TimeSpan.Zero; waited < maxWait; waited += PollInterval)
        {
            lock (gate)
            {
                if (activeUsers == 0)
                {
                    return new User(this);
                }
            }

            await Task.Delay(PollInterval, cancellation);
        }

        return Enter();
    }

    /// <summary>One job or request, for as long as it holds its problem. It is created under the lock.</summary>
    internal sealed class User : IDisposable
    {
        private readonly MemoryUsers owner;
        private readonly bool hadOthersAtEntry;
        private readonly long entryNumber;

        public User(MemoryUsers owner)
        {
            this.owner = owner;
            hadOthersAtEntry = owner.activeUsers > 0;
            owner.activeUsers++;
            owner.totalEntries++;
            entryNumber = owner.totalEntries;
        }

        /// <summary>Whether there has been any other user since this one entered.</summary>
        public bool HasOverlappedWithOthers
        {
            get
            {
                lock (owner.gate)
                {
                    return hadOthersAtEntry || owner.totalEntries > entryNumber;
                }
            }
        }

        public void Dispose()
        {
            lock (owner.gate)
            {
                owner.activeUsers--;
            }
        }
    }
}
