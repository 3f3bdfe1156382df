using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using static System.Net.HttpStatusCode;

namespace Pickwalk.Tests.Serving;

/// <summary>When the server refuses to start, and which requests it admits.</summary>
public sealed class AccessTests : IDisposable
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
    public void A_folder_or_an_address_that_is_in_use_is_refused()
    {
        using var first = new Node(folder);
        using var otherFolder = new CliFolder();

        using var onSameFolder = new Node(folder);
        using var onSameAddress = new Node(otherFolder, $"--urls {first.Http.BaseAddress}");

        Assert.Equal((2, 2), (onSameFolder.WaitForExit(), onSameAddress.WaitForExit()));
        Assert.Contains("Each server needs its own", onSameFolder.Log);
        Assert.Contains("error: The server cannot listen", onSameAddress.Log);
    }

    [Fact]
    public async Task A_key_guards_page_and_api_and_stays_out_of_the_log()
    {
        using var node = new Node(folder, key: Key);
        string basic = Convert.ToBase64String(Encoding.UTF8.GetBytes("anybody:" + Key));

        foreach (string path in new[] { "/", "/page/site", "/v1/jobs", "/openapi/v1.json" })
        {
            Assert.Equal(Unauthorized, await StatusOf(node, path));
            Assert.Equal(Unauthorized, await StatusOf(node, path, ("Authorization", $"Bearer {Key}x")));
            Assert.Equal(Unauthorized, await StatusOf(node, path, ("Authorization", "Basic ???")));
            Assert.Equal(OK, await StatusOf(node, path, ("Authorization", $"Bearer {Key}")));
            Assert.Equal(OK, await StatusOf(node, path, ("Authorization", $"Basic {basic}")));
        }

        Assert.Equal(OK, await StatusOf(node, "/health"));
        node.Http.DefaultRequestHeaders.Authorization = new("Bearer", Key);
        string id = await node.Submit(Node.SmallProblem);
        await node.WaitForJob(id, "done");
        node.Kill();
        Assert.DoesNotContain(Key, node.Log);
        Assert.Equal(id, (string?)JsonNode.Parse(node.Log.Split('\n')[0])!["State"]!["Job"]);
    }

    [Fact]
    public async Task A_request_from_another_site_or_for_another_host_name_is_refused()
    {
        const string Path = "/v1/jobs";
        using var node = new Node(folder, "--host picking.example");

        Assert.Equal(BadRequest, await StatusOf(node, Path, ("Host", "other.example")));
        Assert.Equal(Forbidden, await StatusOf(node, Path, ("Origin", "http://other.example")));
        Assert.Equal(Forbidden, await StatusOf(node, Path, ("Origin", "http://127.0.0.1:1")));
        Assert.Equal(Forbidden, await StatusOf(node, Path, ("Origin", "null")));
        Assert.Equal(Forbidden, await StatusOf(node, Path, ("Sec-Fetch-Site", "cross-site")));
        (string, string)[] ownSite = [("Host", "picking.example"), ("Origin", "https://picking.example")];
        Assert.Equal(OK, await StatusOf(node, Path, ownSite));
        string policy = (await node.Http.GetAsync("/")).Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
    }

    private static async Task<HttpStatusCode> StatusOf(Node node, string path, params (string, string)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        foreach (var (name, value) in headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        return (await node.Http.SendAsync(request)).StatusCode;
    }
}
