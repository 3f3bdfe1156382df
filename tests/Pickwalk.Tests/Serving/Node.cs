using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Pickwalk.Tests.Serving;

/// <summary>One server node: a real <c>pickwalk serve</c> process on a free port of the loopback address.</summary>
internal sealed partial class Node : IDisposable
{
    private const int PollMilliseconds = 50;

    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly ConcurrentQueue<string?> logLines = [];

    /// <summary>Starts the server, and waits until it listens or has exited.</summary>
    /// <param name="folder">Holds the server's data folder, which is named "data".</param>
    /// <param name="options">Further options of the command.</param>
    /// <param name="key">The API key, if any.</param>
    /// <param name="postgres">A connection string, or null for SQLite.</param>
    /// <param name="heapMegabytes">The limit of the server's managed memory, if any.</param>
    public Node(
        CliFolder folder, string options = "", string? key = null, string? postgres = null, int? heapMegabytes = null)
    {
        string urls = options.Contains("--urls") ? "" : "--urls http://127.0.0.1:0";
        var start = PickwalkProcess.StartInfo(folder, $"serve --data ./data {urls} {options}", heapMegabytes);
        start.Environment["PICKWALK_API_KEY"] = key;
        start.Environment["PICKWALK_POSTGRES"] = postgres;
        process = Process.Start(start)!;
        process.ErrorDataReceived += (_, line) => logLines.Enqueue(line.Data);
        process.BeginErrorReadLine();
        if (AddressPattern().Match(process.StandardOutput.ReadLine() ?? "") is { Success: true } address)
        {
            Http.BaseAddress = new Uri(address.Value);
        }
    }

    /// <summary>A problem in JSON that is solved at once.</summary>
    public static string SmallProblem => File.ReadAllText(Folders.Example("problem.json"));

    /// <summary>A problem in JSON whose search goes on until it is stopped or has used up its time.</summary>
    public static string LongProblem { get; } =
        Make.Text(Experiments.Setup.Scenario.Of(1).Generate(400, seed: 1), Formats.ProblemJson.Write);

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });

    /// <summary>What the server has written to standard error so far.</summary>
    public string Log => string.Join('\n', logLines);

    public static StringContent JsonBody(string text) => new(text, Encoding.UTF8, "application/json");

    /// <summary>Asserts a reply's status, and returns its body.</summary>
    public static async Task<JsonNode> ReadJson(HttpResponseMessage reply, HttpStatusCode expected)
    {
        string text = await reply.Content.ReadAsStringAsync();
        Assert.True(reply.StatusCode == expected, $"{reply.StatusCode}: {text}");
        return JsonNode.Parse(text)!;
    }

    /// <summary>The code of the first error in a reply with problem details.</summary>
    public static string? FirstErrorCode(JsonNode details) => (string?)details["errors"]![0]!["code"];

    public static IEnumerable<string?> WarningCodes(JsonNode plan) =>
        plan["diagnostics"]?.AsArray().Select(warning => (string?)warning!["code"]) ?? [];

    public async Task<JsonNode> Get(string path) => await ReadJson(await Http.GetAsync(path), HttpStatusCode.OK);

    /// <summary>Sends a request, asserts the reply's status, and returns its body.</summary>
    public async Task<JsonNode> Post(string path, HttpContent? body, HttpStatusCode expected) =>
        await ReadJson(await Http.PostAsync(path, body), expected);

    /// <summary>Submits a problem in JSON as a job, and returns the job's id.</summary>
    public Task<string> Submit(string problem, string query = "") => Submit(JsonBody(problem), query);

    public async Task<string> Submit(HttpContent body, string query = "") =>
        (string)(await Post("/v1/jobs" + query, body, HttpStatusCode.Accepted))["id"]!;

    public Task<JsonNode> WaitForJob(string id, string status) =>
        WaitForJob(id, job => (string?)job["status"] == status);

    /// <summary>Polls a job until it meets a condition. The test fails if the job ends without meeting it.</summary>
    public async Task<JsonNode> WaitForJob(string id, Func<JsonNode, bool> condition)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            var job = (await Http.GetFromJsonAsync<JsonNode>($"/v1/jobs/{id}"))!;
            if (condition(job))
            {
                return job;
            }

            Assert.True(clock.Elapsed < Timeout && job["finished"] is null, $"{job}\n{Log}");
            await Task.Delay(PollMilliseconds);
        }
    }

    /// <summary>Fetches a job's plan in every format, and asserts that each file begins as it should.</summary>
    public async Task AssertGivesEveryFormat(string id)
    {
        (string Format, string Start)[] formats =
            [("json", "{"), ("pdf", "%PDF"), ("xlsx", "PK"), ("html", "<!doctype"), ("svg", "<svg"), ("csv", "batch,")];
        foreach (var (format, start) in formats)
        {
            Assert.StartsWith(start, await Http.GetStringAsync($"/v1/jobs/{id}/plan?format={format}"));
        }
    }

    /// <summary>Waits until the server has exited, and returns its exit code.</summary>
    public int WaitForExit()
    {
        Assert.True(process.WaitForExit(Timeout));

        // Only the overload without a timeout waits for the last lines of the log.
        process.WaitForExit();
        return process.ExitCode;
    }

    public void Signal(string name) => Programs.Run(Programs.Find("bash"), "-c", $"kill -{name} {process.Id}");

    /// <summary>Ends the server at once, as a crash would.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
        Http.Dispose();
    }

    [GeneratedRegex(@"http://\S+")]
    private static partial Regex AddressPattern();
}
