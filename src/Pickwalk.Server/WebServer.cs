using System.Data.Common;
using System.Net.Sockets;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Hosting;
using Pickwalk.Server.Api;
using Pickwalk.Server.Http;
using Pickwalk.Server.Jobs;
using Pickwalk.Server.Page;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server;

/// <summary>Puts the server together.</summary>
internal static class WebServer
{
    private const int ThreadsForRequests = 32, MostConnections = 2000;

    /// <summary>Serves until Ctrl-C or SIGTERM.</summary>
    /// <param name="options">How to run.</param>
    /// <param name="ready">Hears the addresses once they are listened on.</param>
    /// <exception cref="StartException">The options, the database or an address cannot be used.</exception>
    public static async Task RunAsync(ServerOptions options, Action<IEnumerable<string>> ready)
    {
        var guard = new AccessControl(options);

        // The solver's threads come from the pool, which would otherwise add those for requests only slowly.
        ThreadPool.GetMinThreads(out _, out int completions);
        ThreadPool.SetMinThreads((2 * options.Workers * Environment.ProcessorCount) + ThreadsForRequests, completions);
        await using var app = Build(options);
        app.Use(app.Services.GetRequiredService<Problems>().CatchAsync).Use(guard.AdmitAsync).UseRouting().UseRateLimiter();
        app.MapGet("/health", () => new { Status = "ok" });
        Descriptions.Map(app);
        ActivatorUtilities.CreateInstance<JobRoutes>(app.Services).Map(app);
        ActivatorUtilities.CreateInstance<PageRoutes>(app.Services).Map(app);
        await StartAsync(app, options);
        ready(app.Urls);
        await app.WaitForShutdownAsync();
    }

    // The builder is empty, so that no stray appsettings.json or variable can open another address.
    private static WebApplication Build(ServerOptions options)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        int mostBytes = options.MostMegabytes * 1_000_000;
        builder.WebHost.UseUrls([.. options.Urls]).UseKestrelCore().ConfigureKestrel(kestrel =>
            (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize, kestrel.Limits.MaxConcurrentConnections) =
                (false, mostBytes, MostConnections));
        builder.Logging.SetMinimumLevel(LogLevel.Warning).AddFilter("Pickwalk", LogLevel.Information)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = ("O", true));
        builder.Services.AddRoutingCore().AddMetrics()
            .ConfigureHttpJsonOptions(json => json.SerializerOptions.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)
            .Configure<FormOptions>(form =>
                (form.MemoryBufferThreshold, form.ValueLengthLimit, form.MultipartBodyLengthLimit) = (mostBytes, mostBytes, mostBytes))
            .AddSingleton(options).AddSingleton<Database>().AddSingleton<JobStore>().AddSingleton<SiteStore>()
            .AddSingleton<Planner>().AddSingleton<Problems>();
        ConcurrencyLimits.AddTo(builder.Services, options);
        JobQueue.AddTo(builder.Services, options);
        builder.Services.AddHostedService<Housekeeping>();
        return builder.Build();
    }

    private static async Task StartAsync(WebApplication app, ServerOptions options)
    {
        try
        {
            await app.Services.GetRequiredService<Database>().PrepareAsync();
        }
        catch (Exception error) when (error is DbException or ArgumentException or SocketException)
        {
            // What is said of a malformed connection string may quote its password.
            string cause = error is ArgumentException ? "The connection string is malformed" : error.Message.TrimEnd('.');
            throw new StartException(options.Postgres is null
                ? $"The job database in {options.DataFolder} cannot be opened. {cause}. Restore it, or name another folder with --data."
                : $"PostgreSQL cannot be used. {cause}. Check {ServerOptions.DatabaseVariable}, "
                    + "which looks like Host=db;Database=pickwalk;Username=pickwalk;Password=secret.");
        }

        try
        {
            await app.StartAsync();
        }
        catch (Exception error) when (error is IOException or SocketException or InvalidOperationException)
        {
            throw new StartException($"The server cannot listen: {error.Message} Choose another address with --urls.");
        }
    }
}
