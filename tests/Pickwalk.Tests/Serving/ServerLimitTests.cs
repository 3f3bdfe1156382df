using System.Text;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Submissions;
using static System.Net.HttpStatusCode;
using static Pickwalk.Tests.Serving.Node;

namespace Pickwalk.Tests.Serving;

/// <summary>The server's limits on size, time and load. None of them changes a request silently.</summary>
public sealed class ServerLimitTests : IDisposable
{
    private readonly CliFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Each_limit_is_answered_with_its_status_and_code_while_health_still_answers()
    {
        using var node = new Node(folder, "--workers 1 --max-queue 1 --max-body 1 --max-time-limit 500");
        using var disconnect = new CancellationTokenSource();
        node.Http.DefaultRequestHeaders.ExpectContinue = true;

        var tooLarge = await node.Post("/v1/jobs", JsonBody(new string(' ', 1_000_001)), RequestEntityTooLarge);
        var tooLong = await node.Post("/v1/jobs?timeLimit=501", JsonBody(SmallProblem), BadRequest);
        await node.WaitForJob(await node.Submit(LongProblem, "?timeLimit=500"), "running");
        string queued = await node.Submit(SmallProblem);
        var queueFull = await node.Http.PostAsync("/v1/jobs", JsonBody(SmallProblem));
        var solves = Enumerable.Range(0, 2)
            .Select(_ => node.Http.PostAsync("/v1/solve?timeLimit=500", JsonBody(LongProblem), disconnect.Token));
        var busy = await ReadJson(await await Task.WhenAny(solves), TooManyRequests);

        Assert.Equal(
            ["request-too-large", "time-limit-too-long", "queue-full", "server-busy"],
            new[] { tooLarge, tooLong, await ReadJson(queueFull, TooManyRequests), busy }.Select(FirstErrorCode));
        Assert.Equal(TimeSpan.FromSeconds(2), queueFull.Headers.RetryAfter!.Delta);
        await node.Get("/health");
        Assert.Equal("cancelled", (string?)(await node.Post($"/v1/jobs/{queued}/cancel", null, OK))["status"]);
        await disconnect.CancelAsync();
    }

    [Fact]
    public async Task A_run_with_iterations_ends_at_the_servers_time_limit_and_its_plan_says_so()
    {
        using var node = new Node(folder, "--max-time-limit 1");
        string query = $"?iterations={long.MaxValue}";

        var directPlan = await node.Post("/v1/solve" + query, JsonBody(LongProblem), OK);
        string id = await node.Submit(LongProblem, query);
        await node.WaitForJob(id, "done");
        var planWithinLimit = await node.Post("/v1/solve?timeLimit=1", JsonBody(LongProblem), OK);

        Assert.NotEmpty(directPlan["batches"]!.AsArray());
        Assert.Contains("server-time-limit", WarningCodes(directPlan));
        Assert.Contains("server-time-limit", WarningCodes(await node.Get($"/v1/jobs/{id}/plan")));
        Assert.DoesNotContain("server-time-limit", WarningCodes(planWithinLimit));
    }

    [Theory]
    [InlineData("?timeLimit=1", true)]
    [InlineData("?timeLimit=1&Threads=1", false)]
    [InlineData("?iterations=1", false)]
    public void The_server_may_reduce_the_threads_only_if_the_request_leaves_them_to_it(string query, bool mayReduce)
    {
        var orders = new Upload(Upload.Orders, "problem", Encoding.UTF8.GetBytes(SmallProblem));

        var request = new SubmissionLoader(new ServerOptions()).Load(new([orders], query, DateTimeOffset.UtcNow));

        Assert.Equal(mayReduce, request.SharesCores);
    }
}
