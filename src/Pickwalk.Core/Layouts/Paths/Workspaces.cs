using Pickwalk.Support;

namespace Pickwalk.Layouts.Paths;

/// <summary>Limits the threads of a shortest-path computation, since each needs its own working memory.</summary>
internal static class Workspaces
{
    /// <summary>The number of threads, up to the given one, whose workspaces fit in memory together.</summary>
    /// <exception cref="Model.InvalidProblemException">Not even one workspace fits.</exception>
    public static int ThreadsThatFit(double bytesPerThread, int threads)
    {
        MemoryLimit.Require(
            bytesPerThread,
            $"Finding the shortest paths",
            "Plan fewer orders at once, or describe the warehouse in less detail.");
        while (threads > 1 && !MemoryLimit.HasRoomFor(bytesPerThread * threads))
        {
            threads /= 2;
        }

        return threads;
    }
}
