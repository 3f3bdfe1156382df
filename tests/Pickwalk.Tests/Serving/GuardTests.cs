using System.Net;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using static System.Net.HttpStatusCode;
using static Pickwalk.Tests.Serving.Node;

namespace Pickwalk.Tests.Serving;

public sealed class GuardTests : IDisposable
{
    private const string Key = "0123456789-a-test-key";

    private readonly CliFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--urls http://0.0.0.0:0", null, null, "needs an API key")]
    [InlineData("--urls http://127.0.0.1:0;http://*:0", null, null, "needs an API key")]
    [InlineData("--urls nonsense", null, null, "Give an address such as")]
    [InlineData("", "short", null, "too easy to guess")]
    [InlineData("", null, "Pasword=" + Key, "connection string is malformed")]
    public void An_unsafe_or_bad_start_is_refused(string options, string? key, string? postgres, string message)
    {
        using var node = new Node(folder, options, key, postgres);

        Assert.Equal(2, node.WaitForExit());
        Assert.Contains(message, node.Log);
        Assert.DoesNotContain(Key, node.Log);
    }

    [Fact]
    public void A_folder_or_address_in_use_and_a_newer_database_are_refused()
    {
        using (var first = new Node(folder))
        {
            using var other = new CliFolder();
            using Node second = new(folder), third = new(other, $"--urls {first.Http.BaseAddress}");
            Assert.Equal((2, 2), (second.WaitForExit(), third.WaitForExit()));
            Assert.Contains("Each server needs its own", second.Log);
            Assert.Contains("error: The server cannot listen", third.Log);
        }

        using (var database = new SqliteConnection($"Data Source={folder.PathOf("data/jobs.db")};Pooling=False"))
        {
            Dapper.SqlMapper.Execute(database, "update pickwalk_schema set version = 99");
        }

        using var later = new Node(folder);
        Assert.Equal(2, later.WaitForExit());
        Assert.Contains("schema version 99", later.Log);
    }

    [Fact]
    public async Task A_key_guards_page_and_api_and_stays_out_of_the_log()
    {
        using var node = new Node(folder, key: Key);
        string basic = Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes("anybody:" + Key));

        foreach (string path in new[] { "/", "/page/site", "/v1/jobs", "/openapi/v1.json" })
        {
            Assert.Equal(Unauthorized, await Get(node, path));
            Assert.Equal(Unauthorized, await Get(node, path, ("Authorization", $"Bearer {Key}x")));
            Assert.Equal(Unauthorized, await Get(node, path, ("Authorization", "Basic ???")));
            Assert.Equal(OK, await Get(node, path, ("Authorization", $"Bearer {Key}")));
            Assert.Equal(OK, await Get(node, path, ("Authorization", $"Basic {basic}")));
        }

        Assert.Equal(OK, await Get(node, "/health"));
        node.Http.DefaultRequestHeaders.Authorization = new("Bearer", Key);
        string id = await node.Submit(SmallProblem);
        await node.WaitForJob(id, "done");
        node.Kill();
        Assert.DoesNotContain(Key, node.Log);
        Assert.Equal(id, (string?)JsonNode.Parse(node.Log.Split('\n')[0])!["State"]!["Job"]);
    }

    [Fact]
    public async Task Another_site_or_name_is_turned_away()
    {
        using var node = new Node(folder, "--host picking.example");

        Assert.Equal(BadRequest, await Get(node, "/v1/jobs", ("Host", "other.example")));
        Assert.Equal(Forbidden, await Get(node, "/v1/jobs", ("Origin", "http://other.example")));
        Assert.Equal(Forbidden, await Get(node, "/v1/jobs", ("Origin", "http://127.0.0.1:1")));
        Assert.Equal(Forbidden, await Get(node, "/v1/jobs", ("Origin", "null")));
        Assert.Equal(Forbidden, await Get(node, "/v1/jobs", ("Sec-Fetch-Site", "cross-site")));
        Assert.Equal(OK, await Get(node, "/v1/jobs", ("Host", "picking.example"), ("Origin", "https://picking.example")));
        Assert.StartsWith("default-src 'none'; script-src 'self';", (await node.Http.GetAsync("/"))
            .Headers.GetValues("Content-Security-Policy").Single());
    }

    [Fact]
    public async Task Each_limit_is_answered_with_its_status_while_health_still_answers()
    {
        using var node = new Node(folder, "--workers 1 --max-queue 1 --max-body 1 --max-time-limit 500");
        using var abandon = new CancellationTokenSource();
        node.Http.DefaultRequestHeaders.ExpectContinue = true;

        await ReadJson(await node.Http.PostAsync("/v1/jobs", JsonBody(new string(' ', 1_000_001))), RequestEntityTooLarge);
        await ReadJson(await node.Http.PostAsync("/v1/jobs?timeLimit=501", JsonBody(SmallProblem)), BadRequest);
        await node.WaitForJob(await node.Submit(LongProblem, "?timeLimit=500"), "running");
        string waiting = await node.Submit(SmallProblem);
        var full = await node.Http.PostAsync("/v1/jobs", JsonBody(SmallProblem));
        Assert.Equal((TooManyRequests, 2), (full.StatusCode, full.Headers.RetryAfter!.Delta!.Value.Seconds));

        var solves = Enumerable.Range(0, 2).Select(_ => node.Http.PostAsync("/v1/solve?timeLimit=500", JsonBody(LongProblem), abandon.Token));
        await ReadJson(await await Task.WhenAny(solves), TooManyRequests);
        Assert.Equal(OK, await Get(node, "/health"));
        Assert.Equal("cancelled", (string?)(await ReadJson(await node.Http.PostAsync($"/v1/jobs/{waiting}/cancel", null), OK))["status"]);
        await abandon.CancelAsync();
    }

    [Fact]
    public async Task Iterations_cannot_get_round_the_time_limit()
    {
        using var node = new Node(folder, "--max-time-limit 1");

        Assert.NotEmpty(
            (await ReadJson(await node.Http.PostAsync($"/v1/solve?iterations={long.MaxValue}", JsonBody(LongProblem)), OK))["batches"]!.AsArray());
    }

    private static async Task<HttpStatusCode> Get(Node node, string path, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        return (await node.Http.SendAsync(request)).StatusCode;
    }
}
