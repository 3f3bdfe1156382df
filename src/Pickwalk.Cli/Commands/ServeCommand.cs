using System.CommandLine;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Server;
using Pickwalk.Server.Setup;

namespace Pickwalk.Cli.Commands;

/// <summary><c>pickwalk serve</c>: runs the server until Ctrl-C or SIGTERM.</summary>
internal sealed class ServeCommand : Command
{
    private const string Purpose = "Serves the web page and the HTTP API. "
        + $"It reads the environment variables {ServerOptions.KeyVariable} and {ServerOptions.DatabaseVariable}.";

    private readonly Terminal terminal;
    private readonly Option<string> urls =
        OptionOf.Text("--urls", "URL", "Where to listen; several with ; between [default: http://127.0.0.1:5080]");
    private readonly Option<string> dataFolder =
        OptionOf.Text("--data", "FOLDER", "Where jobs and settings are kept [default: in your user profile]");
    private readonly Option<string[]> hosts =
        OptionOf.Texts("--host", "NAME", "A host name to accept, in addition to localhost and IP addresses");
    private readonly Option<long?> workers = OptionOf.WholeNumber(
        "--workers",
        "How many jobs run at once. The same limit applies to /v1/solve [default: half the cores, at least 2]",
        1,
        256);
    private readonly Option<long?> maxQueuedJobs =
        OptionOf.WholeNumber("--max-queue", "Jobs that may wait [default: 1000]", 1, 1_000_000);
    private readonly Option<long?> maxBodyMegabytes =
        OptionOf.WholeNumber("--max-body", "Megabytes in a request [default: 50]", 1, 500);
    private readonly Option<double?> maxSeconds =
        OptionOf.PositiveNumber("--max-time-limit", "Seconds that a solve may take [default: 600]", 86_400);
    private readonly Option<double?> keepDays =
        OptionOf.PositiveNumber("--keep-days", "Days until an ended job is deleted [default: 30]", 36_500);

    public ServeCommand(Terminal terminal)
        : base("serve", Purpose)
    {
        this.terminal = terminal;
        Array.ForEach<Option>(
            [urls, dataFolder, hosts, workers, maxQueuedJobs, maxBodyMegabytes, maxSeconds, keepDays], Add);
        SetAction(Run);
    }

    // Secrets come from the environment, because every user of the machine can see a command line.
    private static string? ReadSecret(string variable) =>
        Environment.GetEnvironmentVariable(variable)?.Trim() is [_, ..] value ? value : null;

    private int Run(ParseResult parsed)
    {
        var options = ReadOptions(parsed);
        string storageText = options.Postgres is null ? options.DataFolder : "PostgreSQL";
        if (options.Postgres is not null && parsed.GetValue(dataFolder) is not null)
        {
            storageText += ", so --data has no effect";
        }

        void Announce(IEnumerable<string> addresses) => terminal.Output.WriteLine(
            $"Pickwalk is at {string.Join(" and ", addresses)} and keeps its data in {storageText}. Ctrl-C stops it.");
        try
        {
            WebServer.RunAsync(options, Announce).GetAwaiter().GetResult();
            return ExitCode.Success;
        }
        catch (StartException error)
        {
            throw new UsageException(error.Message);
        }
    }

    private ServerOptions ReadOptions(ParseResult parsed)
    {
        if (parsed.GetValue(dataFolder) is "")
        {
            throw new UsageException("--data is empty. Name a folder.");
        }

        var defaults = new ServerOptions();
        return new ServerOptions
        {
            Urls = parsed.GetValue(urls)?.Split(';', StringSplitOptions.TrimEntries) ?? defaults.Urls,
            DataFolder = parsed.GetValue(dataFolder) ?? defaults.DataFolder,
            Hosts = parsed.GetValue(hosts) ?? [],
            ApiKey = ReadSecret(ServerOptions.KeyVariable),
            Postgres = ReadSecret(ServerOptions.DatabaseVariable),
            Workers = (int?)parsed.GetValue(workers) ?? defaults.Workers,
            MaxQueuedJobs = (int?)parsed.GetValue(maxQueuedJobs) ?? defaults.MaxQueuedJobs,
            MaxBodyMegabytes = (int?)parsed.GetValue(maxBodyMegabytes) ?? defaults.MaxBodyMegabytes,
            MaxTimeLimit = (parsed.GetValue(maxSeconds) * TimeSpan.FromSeconds(1)) ?? defaults.MaxTimeLimit,
            Retention = (parsed.GetValue(keepDays) * TimeSpan.FromDays(1)) ?? defaults.Retention,
        };
    }
}
