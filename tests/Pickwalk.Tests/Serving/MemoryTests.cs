using System.Diagnostics;
using System.Text.Json.Nodes;
using Pickwalk.Server.Solving;
using static System.Net.HttpStatusCode;
using static Pickwalk.Tests.Serving.Node;

namespace Pickwalk.Tests.Serving;

/// <summary>Problems that are too large for the memory, in processes with a small heap.</summary>
public sealed class MemoryTests : IDisposable
{
    private const int HeapMegabytes = 96;
    private const string CartOfEight = """{ "carts": [{ "capacity": { "orders": 8 } }] }""";

    private readonly CliFolder folder = new();

    // Reading it takes more than the heap.
    private static string HugeTable => "order,sku,location,quantity\n"
        + string.Concat(Enumerable.Range(1, 600_000).Select(id => $"{id},P{id},A-1-1,1\n"));

    // It is read at once, but the distances between its 8,000 locations take more than the heap.
    private static string HugeGraph
    {
        get
        {
            var nodes = Enumerable.Range(1, 8000);
            var edges = nodes.Select(node => $$"""{ "from": "{{node - 1}}", "to": "{{node}}", "length": 1 }""");
            var orders = nodes.Select(
                node => $$"""{ "id": "{{node}}", "lines": [{ "sku": "P", "location": "{{node}}" }] }""");
            return $$"""
                { "warehouse": { "kind": "graph", "start": "0", "edges": [{{string.Join(',', edges)}}] },
                  "carts": [{ "capacity": { "orders": 8 } }], "orders": [{{string.Join(',', orders)}}] }
                """;
        }
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("./orders.csv --warehouse examples/warehouse.json --capacity orders=8")]
    [InlineData("./graph.json")]
    public async Task The_command_exits_with_2_and_changes_no_output(string input)
    {
        folder.Write("orders.csv", HugeTable);
        folder.Write("graph.json", HugeGraph);
        folder.Write("plan.json", "kept");

        using var process = Process.Start(
            PickwalkProcess.StartInfo(folder, $"solve {input} --out ./plan.json --out ./picks.csv", HeapMegabytes))!;
        string errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 2, errors);
        Assert.Matches("^error: .*memory.*$", errors.Trim());
        Assert.Equal("kept", folder.Read("plan.json"));
        Assert.Equal(["graph.json", "orders.csv", "plan.json"], folder.Files);
    }

    [Fact]
    public async Task The_server_refuses_the_request_or_fails_the_job_and_goes_on_with_the_others()
    {
        using var node = new Node(folder, heapMegabytes: HeapMegabytes);
        string bystander = await node.Submit(LongProblem, "?timeLimit=3");

        var refusedJob = await node.Post("/v1/jobs", Forms.OfTable(HugeTable, CartOfEight), BadRequest);
        var refusedSolve = await node.Post("/v1/solve", JsonBody(HugeGraph), BadRequest);
        var failedJob = await node.WaitForJob(await node.Submit(HugeGraph), "failed");

        JsonNode?[] codes = [FirstErrorCode(refusedJob), FirstErrorCode(refusedSolve), failedJob["errorCode"]];
        Assert.All(codes, code => Assert.Equal("not-enough-memory", (string?)code));
        await node.Get("/health");
        await node.WaitForJob(bystander, "done");
        await node.WaitForJob(await node.Submit(SmallProblem), "done");
    }

    [Fact]
    public async Task A_job_knows_whether_others_used_the_memory_and_can_wait_for_them()
    {
        var users = new MemoryUsers();
        using (var first = users.Enter())
        {
            Assert.False(first.HasOverlappedWithOthers);
            users.Enter().Dispose();
            Assert.True(first.HasOverlappedWithOthers);
        }

        var other = users.Enter();
        var waiting = users.EnterWhenIdleAsync(TimeSpan.FromHours(1), CancellationToken.None);
        Assert.False(waiting.IsCompleted);
        other.Dispose();
        using var alone = await waiting;
        Assert.False(alone.HasOverlappedWithOthers);
    }
}
