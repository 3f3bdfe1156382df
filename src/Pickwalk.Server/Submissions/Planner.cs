using System.Diagnostics;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Model;
using Pickwalk.Server.Setup;

namespace Pickwalk.Server.Submissions;

/// <summary>Hands submissions to the solver, within the server's limits.</summary>
internal sealed class Planner(ServerOptions server)
{
    private const string TimeLimit = "timeLimit";

    private int running;

    /// <exception cref="RequestException">The submission cannot be read.</exception>
    public (ProblemFile File, SolveOptions Options) Read(Submission submission) => submission.Guarded(() =>
    {
        var settings = submission.ReadSettings();
        var options = OptionsOf(submission.Query, settings.Solving);
        var file = submission.Read(settings);
        if (options.Routing is not (RoutingPolicy.Optimal or RoutingPolicy.LocationOrder))
        {
            // Refuses at once a policy that has no meaning in this warehouse.
            PathTracer.Trace(file.Problem.Warehouse, new Plan([], [], 0) { Routing = options.Routing });
        }

        return (file, options);
    });

    /// <exception cref="RequestException">The settings cannot be read, or ask for more than the server allows.</exception>
    public Settings SettingsOf(Submission submission)
    {
        var settings = submission.Guarded(submission.ReadSettings);
        OptionsOf("", settings.Solving);
        return settings;
    }

    /// <summary>Solves on a thread of its own, so that requests never wait for one. Reading counts against the time limit.</summary>
    public Task<Plan> SolveAsync(Submission submission, IProgress<SolveProgress>? progress, CancellationToken cancellation) =>
        Task.Factory.StartNew(
            () =>
                Solve(submission, progress, cancellation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private Plan Solve(Submission submission, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(server.MaxTimeLimit);
        int others = Interlocked.Increment(ref running) - 1;
        try
        {
            var (file, options) = Read(submission);
            options = options with
            {
                TimeLimit = options.TimeLimit - clock.Elapsed is var left && left < TimeSpan.Zero ? TimeSpan.Zero : left,

                // With iterations, the same request must give the same plan however busy the server is.
                Threads = options.Iterations is null
                    ? Math.Clamp(Environment.ProcessorCount / (1 + others), 1, options.Threads)
                    : options.Threads,
            };
            var plan = submission.Guarded(() => Solver.Solve(file.Problem, options, progress, limit.Token));
            return plan with { Warnings = [.. file.Warnings, .. plan.Warnings] };
        }
        finally
        {
            Interlocked.Decrement(ref running);
        }
    }

    private SolveOptions OptionsOf(string text, SolveOptions settings)
    {
        var query = new Query(text, TimeLimit, "iterations", "seed", "threads", "routing", "algorithm", "initial");
        double most = server.MaxTimeLimit.TotalSeconds;
        double? seconds = query.Text(TimeLimit) is { } given ? (double?)Numbers.Parse(given) ?? 0 : settings.TimeLimit?.TotalSeconds;
        return seconds <= 0 || seconds > most
            ? throw RequestException.Of(TimeLimit, FormattableString.Invariant($"Give a number of seconds above 0, up to this server's {most}."))
            : settings with
            {
                TimeLimit = seconds is { } limit ? TimeSpan.FromSeconds(limit) : null,
                Iterations = query.Whole("iterations", 0, long.MaxValue),
                Seed = query.Whole("seed", long.MinValue, long.MaxValue) ?? settings.Seed,
                Threads = (int?)query.Whole("threads", 1, settings.Threads) ?? settings.Threads,
                Routing = query.Choice<RoutingPolicy>("routing") ?? settings.Routing,
                Algorithm = query.Choice<Algorithm>("algorithm") ?? settings.Algorithm,
                Initial = query.Choice<InitialBatching>("initial") ?? settings.Initial,
            };
    }
}
