using System.Data.Common;
using Pickwalk.Application.Errors;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Submissions;
using Quartz;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Pickwalk.Server.Http;

/// <summary>The middleware that answers every failed request with problem details (RFC 9457).</summary>
internal sealed partial class ErrorReplies(ServerOptions options, ILogger<ErrorReplies> logger)
{
    private const string RetryAfterSeconds = "2";

    public async Task CatchAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= Status400BadRequest and var status })
            {
                await ReplyAsync(context, ErrorForStatus(status));
            }
        }
        catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            await ReplyAsync(context, ToRequestException(error));
        }
    }

    private static Task ReplyAsync(HttpContext context, RequestException refusal)
    {
        if (refusal.Status is Status429TooManyRequests or Status503ServiceUnavailable)
        {
            context.Response.Headers.RetryAfter = RetryAfterSeconds;
        }

        return Results.Problem(refusal.Message, statusCode: refusal.Status, extensions: [new("errors", refusal.Errors)])
            .ExecuteAsync(context);
    }

    private RequestException ToRequestException(Exception error)
    {
        if (error is RequestException || InputErrors.IsInputError(error))
        {
            return RequestException.FromRefusal(error, uploads: []);
        }

        if (error is BadHttpRequestException badRequest)
        {
            return ErrorForStatus(badRequest.StatusCode);
        }

        LogFailure(error);
        if (error is DbException or SchedulerException)
        {
            const string Message = "The database cannot be reached. Try again.";
            return new(Status503ServiceUnavailable, ServerCodes.DatabaseUnavailable, "server", Message);
        }

        const string BugMessage = "Pickwalk has failed because of a bug. The server's log has details.";
        return new(Status500InternalServerError, ServerCodes.InternalError, "server", BugMessage);
    }

    // For the errors of ASP.NET Core itself, which have only a status code.
    private RequestException ErrorForStatus(int status) => status switch
    {
        Status404NotFound or Status405MethodNotAllowed =>
            new(status, ServerCodes.UnknownRoute, "path", "There is no such route. /openapi/v1.json lists them."),
        Status413PayloadTooLarge => new(
            status,
            ServerCodes.RequestTooLarge,
            "body",
            $"The request is larger than this server's {options.MaxBodyMegabytes} MB. Send fewer orders."),
        Status429TooManyRequests =>
            new(status, ServerCodes.ServerBusy, "server", "The server is busy. Try again, or submit a job."),
        _ => new(status, ServerCodes.MalformedRequest, "body", "The request could not be read. Send it again."),
    };

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private partial void LogFailure(Exception error);
}
