namespace Pickwalk.Server.Storage;

/// <summary>The statuses of a job, as they are stored and as clients see them.</summary>
internal static class JobStatus
{
    public const string Queued = "queued";
    public const string Running = "running";
    public const string Done = "done";
    public const string Failed = "failed";
    public const string Cancelled = "cancelled";

    public static IReadOnlyList<string> All { get; } = [Queued, Running, Done, Failed, Cancelled];
}
