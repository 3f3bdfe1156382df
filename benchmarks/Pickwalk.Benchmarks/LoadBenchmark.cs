using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Pickwalk.Benchmarks;

/// <summary>
/// Starts a server and measures it under load. In each round, many clients submit jobs at once, while the response
/// time of /health is measured.
/// </summary>
internal static partial class LoadBenchmark
{
    private const int Clients = 50;
    private const int JobsPerClient = 10;
    private const int Rounds = 3;
    private const int MaxQueuedJobs = 300;

    private static readonly TimeSpan HealthCheckInterval = TimeSpan.FromMilliseconds(20);

    public static async Task RunAsync()
    {
        var temporary = Directory.CreateTempSubdirectory("pickwalk-load-");
        string problemPath = Path.Combine(temporary.FullName, "problem.json");
        await StartPickwalk("generate", "--scenario", "1", "--orders", "80", "--out", problemPath).WaitForExitAsync();
        using var server = StartPickwalk(
            "serve", "--urls", "http://127.0.0.1:0", "--data", temporary.FullName, "--max-queue", $"{MaxQueuedJobs}");
        try
        {
            server.BeginErrorReadLine();
            string firstLine = await server.StandardOutput.ReadLineAsync() ?? "";
            using var http = new HttpClient { BaseAddress = new Uri(UrlPattern().Match(firstLine).Value) };
            for (int round = 1; round <= Rounds; round++)
            {
                string outcome = await RunRoundAsync(http, await File.ReadAllTextAsync(problemPath));
                server.Refresh();
                Console.WriteLine($"round {round}: {outcome}, {server.WorkingSet64 / 1_000_000} MB");
            }
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
            temporary.Delete(recursive: true);
        }
    }

    private static Process StartPickwalk(params string[] arguments) => Process.Start(
        new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "pickwalk.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

    private static async Task<string> RunRoundAsync(HttpClient http, string problem)
    {
        var clients = Task.WhenAll(Enumerable.Range(0, Clients).Select(_ => RunClientAsync(http, problem)));
        List<double> healthMilliseconds = [];
        while (!clients.IsCompleted)
        {
            long before = Stopwatch.GetTimestamp();
            await http.GetStringAsync("/health");
            healthMilliseconds.Add(Stopwatch.GetElapsedTime(before).TotalMilliseconds);
            await Task.Delay(HealthCheckInterval);
        }

        var outcomes = (await clients).SelectMany(clientOutcomes => clientOutcomes)
            .CountBy(outcome => outcome)
            .Select(entry => $"{entry.Value} {entry.Key}");
        healthMilliseconds.Sort();
        double percentile99 = healthMilliseconds[healthMilliseconds.Count * 99 / 100];
        return FormattableString.Invariant(
            $"{string.Join(", ", outcomes)}; /health {percentile99:0.0} ms at the 99th percentile");
    }

    // Submits jobs and waits for them. Returns the final status of each, or why it was refused.
    private static async Task<List<string>> RunClientAsync(HttpClient http, string problem)
    {
        List<string> outcomes = [];
        List<Uri> jobs = [];
        for (int job = 0; job < JobsPerClient; job++)
        {
            using var body = new StringContent(problem);
            using var reply = await http.PostAsync("/v1/jobs?timeLimit=0.2", body);
            if (reply.StatusCode == HttpStatusCode.Accepted)
            {
                jobs.Add(reply.Headers.Location!);
            }
            else
            {
                outcomes.Add($"refused with {(int)reply.StatusCode}");
            }
        }

        foreach (var job in jobs)
        {
            // The stream of events ends when the job does.
            await http.GetStringAsync($"{job}/events");
            await http.GetStringAsync($"{job}/plan");
            outcomes.Add((string)(await http.GetFromJsonAsync<JsonNode>(job))!["status"]!);
        }

        return outcomes;
    }

    [GeneratedRegex(@"http://\S+")]
    private static partial Regex UrlPattern();
}
