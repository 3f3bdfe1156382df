using System.Diagnostics;
using Pickwalk.Application;
using Pickwalk.Application.Errors;
using Pickwalk.Application.Requests;
using Pickwalk.Model;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Submissions;
using static System.FormattableString;

namespace Pickwalk.Server.Solving;

/// <summary>
/// Runs the solves of jobs and of POST /v1/solve. It divides the cores among them, and keeps each within the server's
/// maximum time. If that shortens a search, the plan has a warning.
/// </summary>
internal sealed class ServerPlanner(ServerOptions server)
{
    private int runningSolves;

    /// <summary>Solves on a thread of its own, so that HTTP requests never wait for a thread.</summary>
    /// <param name="request">What to plan.</param>
    /// <param name="clock">Started before the request was read, since reading counts against the time limit.</param>
    /// <param name="progress">Receives each improved plan.</param>
    /// <param name="stopSignals">The ways in which the caller may end the search early.</param>
    public Task<Plan> SolveAsync(
        ServerRequest request, Stopwatch clock, IProgress<SolveProgress>? progress, params StopSignal[] stopSignals) =>
        Task.Factory.StartNew(
            () => Solve(request, clock, progress, stopSignals),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);

    private Plan Solve(
        ServerRequest request, Stopwatch clock, IProgress<SolveProgress>? progress, StopSignal[] stopSignals)
    {
        int solveCount = Interlocked.Increment(ref runningSolves);
        try
        {
            // A request need not have a time limit. A timer then enforces the server's maximum time.
            using var timeout = new CancellationTokenSource();
            if (request.PlanRequest.Options.TimeLimit is null)
            {
                var timeLeft = server.MaxTimeLimit - clock.Elapsed;
                timeout.CancelAfter(timeLeft > TimeSpan.Zero ? timeLeft : TimeSpan.Zero);
            }

            StopSignal[] signals = [.. stopSignals, new(TimeLimitWarning(), timeout.Token)];
            var plan = Planner.Solve(ApplyLimits(request, solveCount), clock.Elapsed, progress, signals);
            return plan with { Diagnostics = [.. plan.Diagnostics.Select(warning => warning.ForServer())] };
        }
        finally
        {
            Interlocked.Decrement(ref runningSolves);
        }
    }

    private PlanRequest ApplyLimits(ServerRequest request, int solveCount)
    {
        var limited = request.PlanRequest;
        var options = limited.Options;
        if (request.SharesCores)
        {
            int coresPerSolve = Environment.ProcessorCount / solveCount;
            options = options with { Threads = Math.Clamp(coresPerSolve, 1, options.Threads) };
        }

        // The job was accepted under a higher maximum: by another server, or by this one before a restart.
        if (options.TimeLimit > server.MaxTimeLimit)
        {
            options = options with { TimeLimit = server.MaxTimeLimit };
            limited = limited.WithWarning(TimeLimitWarning());
        }

        return limited with { Options = options };
    }

    private Diagnostic TimeLimitWarning()
    {
        string seconds = Invariant($"{server.MaxTimeLimit.TotalSeconds}");
        string message = $"The search was cut short, because this server allows a solve only {seconds} s. "
            + "The same request may give another plan next time.";
        return new Diagnostic(ServerCodes.ServerTimeLimit, DiagnosticSeverity.Warning, message)
        {
            Value = seconds,
            Remedy = "Ask for less time or fewer iterations, or start the server with a larger --max-time-limit.",
        };
    }
}
