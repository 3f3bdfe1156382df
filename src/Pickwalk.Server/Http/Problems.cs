using System.Data.Common;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Submissions;
using Quartz;

namespace Pickwalk.Server.Http;

/// <summary>Answers whatever goes wrong as problem details (RFC 9457).</summary>
internal sealed partial class Problems(ServerOptions options, ILogger<Problems> logger)
{
    private const string SecondsToWait = "2";

    public async Task CatchAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400 and var status })
            {
                throw Bare(status);
            }
        }
        catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var refusal = Explain(error);
            if (refusal.Status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
            {
                context.Response.Headers.RetryAfter = SecondsToWait;
            }

            await Results.Problem(refusal.Message, statusCode: refusal.Status, extensions: [new("errors", refusal.Faults)])
                .ExecuteAsync(context);
        }
    }

    private RequestException Bare(int status) => status switch
    {
        StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed =>
            RequestException.Of("path", "There is no such route. /openapi/v1.json lists them.", status),
        StatusCodes.Status413PayloadTooLarge =>
            RequestException.Of("body", $"The request is larger than this server's {options.MaxBodyMegabytes} MB. Send fewer orders.", status),
        StatusCodes.Status429TooManyRequests => RequestException.Of("server", "The server is busy. Try again, or submit a job.", status),
        _ => RequestException.Of("body", "The request could not be read. Send it again.", status),
    };

    private RequestException Explain(Exception error)
    {
        if (error is RequestException or BadHttpRequestException)
        {
            return error as RequestException ?? Bare(((BadHttpRequestException)error).StatusCode);
        }

        LogFailure(error);
        return error is DbException or SchedulerException
            ? RequestException.Of("server", "The database cannot be reached. Try again.", StatusCodes.Status503ServiceUnavailable)
            : RequestException.Of(
                "server", "Pickwalk met a fault of its own. The server's log has the details.", StatusCodes.Status500InternalServerError);
    }

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private partial void LogFailure(Exception error);
}
