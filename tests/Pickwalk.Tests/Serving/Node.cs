using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Pickwalk.Tests.Serving;

/// <summary>A real <c>pickwalk serve</c> process on a free port of the loopback address.</summary>
internal sealed partial class Node : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly ConcurrentQueue<string?> log = [];

    public Node(CliFolder desk, string options = "", string? key = null, string? postgres = null)
    {
        string urls = options.Contains("--urls") ? "" : "--urls http://127.0.0.1:0";
        string[] arguments =
            [Path.Combine(AppContext.BaseDirectory, "pickwalk.dll"), .. desk.Arguments($"serve --data ./data {urls} {options}")];
        process = Process.Start(new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["PICKWALK_API_KEY"] = key, ["PICKWALK_POSTGRES"] = postgres },
        })!;
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data);
        process.BeginErrorReadLine();
        if (Address().Match(process.StandardOutput.ReadLine() ?? "") is { Success: true } address)
        {
            Http.BaseAddress = new Uri(address.Value);
        }
    }

    public static string Example => File.ReadAllText(Folders.Example("problem.json"));

    /// <summary>A problem whose search goes on until it is stopped, or has used up its time.</summary>
    public static string Endless { get; } = Make.Text(Experiments.Scenario.Of(1).Generate(400, seed: 1), Formats.ProblemJson.Write);

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public string Log => string.Join('\n', log);

    public int ExitCode
    {
        get
        {
            Assert.True(process.WaitForExit(Patience));
            process.WaitForExit();
            return process.ExitCode;
        }
    }

    public static StringContent Body(string text) => new(text, Encoding.UTF8, "application/json");

    public static async Task<JsonNode> Reply(HttpResponseMessage reply, HttpStatusCode expected)
    {
        string text = await reply.Content.ReadAsStringAsync();
        Assert.True(reply.StatusCode == expected, $"{reply.StatusCode}: {text}");
        return JsonNode.Parse(text)!;
    }

    public async Task<string> Submit(string problem, string query = "") =>
        (string)(await Reply(await Http.PostAsync("/v1/jobs" + query, Body(problem)), HttpStatusCode.Accepted))["id"]!;

    public Task<JsonNode> Await(string id, string status) => Await(id, job => (string?)job["status"] == status);

    public async Task<JsonNode> Await(string id, Func<JsonNode, bool> isThere)
    {
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(50))
        {
            var job = (await Http.GetFromJsonAsync<JsonNode>($"/v1/jobs/{id}"))!;
            if (isThere(job))
            {
                return job;
            }

            Assert.True(clock.Elapsed < Patience && job["finished"] is null, $"{job}\n{Log}");
        }
    }

    public void Signal(string name) => Programs.Run(Programs.Find("bash"), "-c", $"kill -{name} {process.Id}");

    /// <summary>As kill -9 does.</summary>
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
    private static partial Regex Address();
}
