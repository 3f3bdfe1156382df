using System.Net;
using System.Text.RegularExpressions;
using static Pickwalk.Tests.Serving.Node;

namespace Pickwalk.Tests.Serving;

public sealed class DurabilityTests : IDisposable
{
    private readonly CliFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task After_a_kill_every_accepted_job_finishes(bool losesQueue)
    {
        using var first = new Node(folder, "--workers 1");
        string[] ids = [await first.Submit(LongProblem, "?timeLimit=2"), await first.Submit(SmallProblem), await first.Submit(SmallProblem)];
        await first.WaitForJob(ids[0], "running");
        first.Kill();
        Array.ForEach(losesQueue ? Directory.GetFiles(folder.PathOf("data"), "queue.db*") : [], File.Delete);

        using var second = new Node(folder);

        await Task.WhenAll(ids.Select(id => second.WaitForJob(id, "done")));
        Assert.Contains($"Job {ids[0]} begins attempt 2", second.Log);
    }

    [Fact]
    public async Task A_shutdown_hands_a_job_back_and_one_that_keeps_killing_its_worker_fails()
    {
        string? id = null;
        foreach (var (attempt, signal) in new[] { (1, "TERM"), (1, "KILL"), (2, "KILL"), (3, "KILL") })
        {
            using var node = new Node(folder);
            id ??= await node.Submit(LongProblem, "?timeLimit=500");
            await node.WaitForJob(id, _ => node.Log.Contains($"begins attempt {attempt}"));
            node.Signal(signal);
            Assert.Equal(signal is "TERM", node.WaitForExit() == 0);
        }

        using var last = new Node(folder);
        Assert.Contains("died 3 times", (string?)(await last.WaitForJob(id!, "failed"))["error"]);
    }

    [Fact]
    public async Task An_old_job_expires()
    {
        using var first = new Node(folder);
        string id = await first.Submit(SmallProblem);
        await first.WaitForJob(id, "done");
        first.Kill();

        using var second = new Node(folder, "--keep-days 0.00000001");

        for (int tries = 0; (await second.Http.GetAsync($"/v1/jobs/{id}")).StatusCode != HttpStatusCode.NotFound; await Task.Delay(100))
        {
            Assert.InRange(tries++, 0, 600);
        }
    }

    // A frozen node is taken for dead too, and then comes back with a result of its own.
    [Theory]
    [InlineData("KILL")]
    [InlineData("STOP")]
    public async Task Two_nodes_share_a_queue_and_each_job_has_one_result_when_one_is_lost(string signal)
    {
        using var postgres = new Postgres();
        using var lost = new Node(folder, "--workers 1", postgres: postgres.ConnectionString);
        List<string> ids = [await lost.Submit(LongProblem, "?timeLimit=5")];
        await lost.WaitForJob(ids[0], "running");
        using var other = new Node(folder, "--workers 1", postgres: postgres.ConnectionString);
        ids.AddRange(await Task.WhenAll(new[] { lost, other, lost, other }.Select(node => node.Submit(SmallProblem))));

        lost.Signal(signal);
        await Task.WhenAll(ids.Select(id => other.WaitForJob(id, "done")));

        string plan = await other.Http.GetStringAsync($"/v1/jobs/{ids[0]}/plan");
        if (signal is "STOP")
        {
            lost.Signal("CONT");
            Assert.Equal(plan, await lost.Http.GetStringAsync($"/v1/jobs/{ids[0]}/plan"));
            lost.Signal("TERM");
            Assert.Equal(0, lost.WaitForExit());
        }

        Assert.Equal(plan, await other.Http.GetStringAsync($"/v1/jobs/{ids[0]}/plan"));
        other.Signal("TERM");
        Assert.Equal(0, other.WaitForExit());
        Assert.Contains($"Job {ids[0]} begins attempt 2", other.Log);
        Assert.All(ids, id => Assert.Equal(1, Regex.Count(lost.Log + other.Log, $"\"Job {id} is done")));
        Assert.DoesNotContain("not-for-any-log", lost.Log + other.Log);
    }
}
