using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Api;

/// <summary>Checks the job ids that clients send.</summary>
internal static class JobIds
{
    /// <summary>Whether text has the form of an id, which is a UUID without dashes.</summary>
    public static bool IsWellFormed(string text) => Guid.TryParseExact(text, "N", out _);

    /// <summary>Finds a job, or refuses the request with 404.</summary>
    public static async Task<JobRecord> RequireAsync(this JobStore jobs, string id)
    {
        var job = IsWellFormed(id) ? await jobs.FindAsync(id) : null;
        return job ?? throw new RequestException(
            StatusCodes.Status404NotFound,
            ServerCodes.UnknownJob,
            "id",
            "There is no such job. It may have been deleted, or have expired.");
    }
}
