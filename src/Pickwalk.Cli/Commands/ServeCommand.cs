using System.CommandLine;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Server;
using Pickwalk.Server.Setup;

namespace Pickwalk.Cli.Commands;

internal sealed class ServeCommand : Command
{
    private readonly Terminal terminal;
    private readonly Option<string> urls =
        OptionOf.Text("--urls", "URL", "Where to listen; several with ; between [default: http://127.0.0.1:5080]");
    private readonly Option<string> data = OptionOf.Text("--data", "FOLDER", "Where jobs and settings are kept [default: in your profile]");
    private readonly Option<string[]> hosts =
        OptionOf.Texts("--host", "NAME", "A name that it is reached under, beside localhost and addresses");
    private readonly Option<long?> workers =
        OptionOf.WholeNumber("--workers", "Jobs at once, and direct solves [default: half the cores, at least 2]", 1, 256);
    private readonly Option<long?> queue = OptionOf.WholeNumber("--max-queue", "Jobs that may wait [default: 1000]", 1, 1_000_000);
    private readonly Option<long?> body = OptionOf.WholeNumber("--max-body", "Megabytes in a request [default: 50]", 1, 500);
    private readonly Option<double?> time =
        OptionOf.PositiveNumber("--max-time-limit", "Seconds that a solve may take [default: 600]", 86_400);
    private readonly Option<double?> days =
        OptionOf.PositiveNumber("--keep-days", "Days until an ended job is deleted [default: 30]", 36_500);

    public ServeCommand(Terminal terminal)
        : base("serve", $"Serves the web page and the HTTP API. It reads {ServerOptions.KeyVariable} and {ServerOptions.DatabaseVariable}.")
    {
        this.terminal = terminal;
        Array.ForEach<Option>([urls, data, hosts, workers, queue, body, time, days], Add);
        SetAction(Run);
    }

    // Secrets come from the environment, since anybody on the machine can see a command line.
    private static string? Secret(string variable) => Environment.GetEnvironmentVariable(variable)?.Trim() is [_, ..] value ? value : null;

    private int Run(ParseResult parsed)
    {
        var usual = new ServerOptions();
        var options = new ServerOptions
        {
            Urls = parsed.GetValue(urls)?.Split(';', StringSplitOptions.TrimEntries) ?? usual.Urls,
            DataFolder = parsed.GetValue(data) is ""
                ? throw new UsageException("--data is empty. Name a folder.")
                : parsed.GetValue(data) ?? usual.DataFolder,
            Hosts = parsed.GetValue(hosts) ?? [],
            ApiKey = Secret(ServerOptions.KeyVariable),
            Postgres = Secret(ServerOptions.DatabaseVariable),
            Workers = (int?)parsed.GetValue(workers) ?? usual.Workers,
            MaxQueuedJobs = (int?)parsed.GetValue(queue) ?? usual.MaxQueuedJobs,
            MaxBodyMegabytes = (int?)parsed.GetValue(body) ?? usual.MaxBodyMegabytes,
            MaxTimeLimit = parsed.GetValue(time) * TimeSpan.FromSeconds(1) ?? usual.MaxTimeLimit,
            Retention = parsed.GetValue(days) * TimeSpan.FromDays(1) ?? usual.Retention,
        };
        try
        {
            string store = options.Postgres is null ? options.DataFolder : "PostgreSQL";
            WebServer.RunAsync(options, addresses => terminal.Output.WriteLine(
                $"Pickwalk is at {string.Join(" and ", addresses)} and keeps its data in {store}. Ctrl-C stops it.")).GetAwaiter()
                    .GetResult();
            return ExitCode.Success;
        }
        catch (StartException error)
        {
            throw new UsageException(error.Message);
        }
    }
}
