using Microsoft.AspNetCore.RateLimiting;
using Pickwalk.Server.Setup;

namespace Pickwalk.Server.Http;

/// <summary>How many costly requests are served at once. One that waits has not had its body read.</summary>
internal static class ConcurrencyLimits
{
    public const string Solving = "solving", Files = "files";

    private const int MostWithFiles = 8, MostWaiting = 256;

    public static void AddTo(IServiceCollection services, ServerOptions options) => services.AddRateLimiter(limits =>
    {
        limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
        limits.AddConcurrencyLimiter(Solving, limit => limit.PermitLimit = options.Workers);
        limits.AddConcurrencyLimiter(Files, limit => (limit.PermitLimit, limit.QueueLimit) = (MostWithFiles, MostWaiting));
    });
}
