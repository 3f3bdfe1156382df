using Microsoft.AspNetCore.RateLimiting;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Solving;

namespace Pickwalk.Server.Http;

/// <summary>
/// Limits how many expensive requests are served at once. The body of a waiting request is not read, so it takes no
/// memory.
/// </summary>
internal static class ConcurrencyLimits
{
    /// <summary>The policy for POST /v1/solve. A request beyond the limit is refused immediately.</summary>
    public const string Solving = "solving";

    /// <summary>The policy for requests that read or write files. A request beyond the limit waits.</summary>
    public const string Files = "files";

    private const int MaxFileRequests = 8;
    private const int MaxWaitingFileRequests = 256;

    public static void AddTo(IServiceCollection services, ServerOptions options) => services.AddRateLimiter(limits =>
    {
        limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
        limits.AddConcurrencyLimiter(Solving, limit => limit.PermitLimit = options.Workers);
        limits.AddConcurrencyLimiter(Files, limit =>
        {
            limit.PermitLimit = MaxFileRequests;
            limit.QueueLimit = MaxWaitingFileRequests;
        });
    });

    /// <summary>Applies a policy to an HTTP route, and counts its requests in <see cref="MemoryUsers"/>.</summary>
    public static void LimitConcurrency(this RouteHandlerBuilder route, string policy) =>
        route.RequireRateLimiting(policy).AddEndpointFilter(async (invocation, next) =>
        {
            using var user = invocation.HttpContext.RequestServices.GetRequiredService<MemoryUsers>().Enter();
            return await next(invocation);
        });
}
