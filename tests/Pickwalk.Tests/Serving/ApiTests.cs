using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using static System.Net.HttpStatusCode;
using static Pickwalk.Tests.Serving.Node;

namespace Pickwalk.Tests.Serving;

public sealed class ApiTests(ApiTests.SharedNode shared) : IClassFixture<ApiTests.SharedNode>
{
    private readonly Node node = shared.Node;
    private readonly HttpClient http = shared.Node.Http;

    [Theory]
    [InlineData("problem.json")]
    [InlineData("rules.json")]
    [InlineData("graph.json")]
    [InlineData("floor.json")]
    [InlineData("matrix.json")]
    public async Task A_direct_solve_gives_the_command_lines_plan_and_both_fit_their_schemas(string example)
    {
        using var folder = new CliFolder();
        string problem = File.ReadAllText(Folders.Example(example));

        var plan = await ReadJson(await http.PostAsync("/v1/solve?iterations=2000&threads=1", JsonBody(problem)), OK);

        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse(folder.Run($"solve examples/{example} --iterations 2000 --threads 1 --out -").Output), plan));
        Assert.True(await Fits(JsonNode.Parse(problem)!, "Problem"));
        Assert.True(await Fits(plan, "Plan"));
        Assert.False(await Fits(plan, "Problem"));
    }

    [Fact]
    public async Task Uploaded_tables_become_a_job_that_is_followed_fetched_listed_and_deleted()
    {
        using var form = Form(
            ("orders", "site/orders.csv"), ("settings", "site/pickwalk.json"), ("products", "site/products.csv"),
            ("warehouse", "warehouse.json"));
        var job = await ReadJson(await http.PostAsync("/v1/jobs?timeLimit=1", form), Accepted);
        string path = $"/v1/jobs/{job["id"]}";

        var last = JsonNode.Parse((await http.GetStringAsync(path + "/events")).Split("data: ")[^1])!;
        var plan = (await http.GetFromJsonAsync<JsonNode>(path + "/plan"))!;
        var list = (await http.GetFromJsonAsync<JsonNode>("/v1/jobs?status=done&limit=1"))!;

        Assert.Equal(("done", (double)plan["distance"]!), ((string)last["status"]!, (double)last["distance"]!));
        Assert.True(JsonNode.DeepEquals(last, list["jobs"]![0]));
        Assert.True(await Fits(job, "Job") && await Fits(list, "Jobs") && await Fits(plan, "Plan"));
        Assert.True(await Fits(JsonNode.Parse(File.ReadAllText(Folders.Example("site/pickwalk.json")))!, "Settings"));
        foreach (var (format,
            start) in new[] { ("pdf", "%PDF"), ("xlsx", "PK"), ("html", "<!doctype"), ("svg", "<svg"), ("csv", "batch,") })
        {
            Assert.StartsWith(start, await http.GetStringAsync($"{path}/plan?format={format}"));
        }

        Assert.Equal(NoContent, (await http.DeleteAsync(path)).StatusCode);
        Assert.Equal(NotFound, (await http.GetAsync(path + "/plan")).StatusCode);
    }

    [Fact]
    public async Task A_running_job_has_its_best_plan_so_far_and_keeps_it_when_cancelled()
    {
        string id = await node.Submit(LongProblem, "?timeLimit=500");
        await node.WaitForJob(id, job => job["distance"] is not null);
        double early = (double)(await http.GetFromJsonAsync<JsonNode>($"/v1/jobs/{id}/plan"))!["distance"]!;

        await http.PostAsync($"/v1/jobs/{id}/cancel", null);

        await node.WaitForJob(id, "cancelled");
        Assert.InRange((double)(await http.GetFromJsonAsync<JsonNode>($"/v1/jobs/{id}/plan"))!["distance"]!, 1, early);
    }

    [Fact]
    public async Task A_retried_submission_makes_one_job()
    {
        Task<HttpResponseMessage> Send(string query) => http.SendAsync(
            new(HttpMethod.Post, "/v1/jobs" + query) { Content = JsonBody(SmallProblem), Headers = { { "Idempotency-Key", "wave 7" } } });

        var jobs = await Task.WhenAll(Enumerable.Range(0, 6).Select(async _ => await ReadJson(await Send(""), Accepted)));

        Assert.Single(jobs.DistinctBy(job => (string?)job["id"]));
        Assert.Equal("Idempotency-Key", (string?)(await ReadJson(await Send("?seed=2"), Conflict))["errors"]![0]!["field"]);
    }

    [Theory]
    [InlineData("/v1/solve", "\"quantity\": 4", "\"quantity\": -4", "orders[0].lines[0].quantity")]
    [InlineData("/v1/jobs", "\"bayLength\"", "\"baylength\"", "warehouse.baylength")]
    [InlineData("/v1/jobs", "\"orders\": [", "\"orders\": [[", "orders")]
    [InlineData("/v1/jobs?timeLimit=601", " ", " ", "timeLimit")]
    [InlineData("/v1/solve?timeLimit=soon", " ", " ", "timeLimit")]
    [InlineData("/v1/solve?timeLimt=1", " ", " ", "timeLimt")]
    [InlineData("/v1/solve?threads=9999", " ", " ", "threads")]
    public async Task An_error_is_problem_details_that_name_the_field(string path, string from, string to, string field)
    {
        var reply = await http.PostAsync(path, JsonBody(SmallProblem.Replace(from, to)));

        var details = await ReadJson(reply, BadRequest);
        Assert.Equal("application/problem+json", reply.Content.Headers.ContentType!.MediaType);
        Assert.Equal(field, (string?)details["errors"]![0]!["field"]);
        Assert.True(await Fits(details, "ProblemDetails"));
    }

    [Theory]
    [InlineData("multipart/form-data;;; boundary=\"")]
    [InlineData("multipart/form-datax; boundary=a")]
    [InlineData("multipart/form-data; boundary=a")]
    public async Task A_malformed_form_is_the_clients_fault(string type)
    {
        using var body = new ByteArrayContent([1]);
        body.Headers.TryAddWithoutValidation("Content-Type", type);

        await ReadJson(await http.PostAsync("/v1/solve", body), BadRequest);
    }

    [Fact]
    public async Task A_policy_that_the_warehouse_rules_out_is_refused_before_the_job_is_stored()
    {
        var reply = await http.PostAsync("/v1/jobs?routing=s-shape", JsonBody(File.ReadAllText(Folders.Example("graph.json"))));

        Assert.Equal("routing", (string?)(await ReadJson(reply, BadRequest))["errors"]![0]!["field"]);
    }

    [Fact]
    public async Task A_job_that_its_method_cannot_serve_fails_with_the_reason()
    {
        var job = await node.WaitForJob(await node.Submit(File.ReadAllText(Folders.Example("rules.json")), "?algorithm=sa"), "failed");

        Assert.Contains("cannot honour due times", (string?)job["error"]);
        Assert.Equal(Conflict, (await http.GetAsync($"/v1/jobs/{job["id"]}/plan")).StatusCode);
    }

    [Fact]
    public async Task A_request_cannot_name_a_file_on_the_server()
    {
        using var form = Form(("orders", "orders.csv"));
        var settings = new { warehouse = Folders.Example("warehouse.json"), carts = new[] { new { capacity = new { orders = 8 } } } };
        form.Add(new StringContent(JsonSerializer.Serialize(settings)), "settings");

        Assert.Contains("which was not sent", (string?)(await ReadJson(await http.PostAsync("/v1/solve", form), BadRequest))["detail"]);
    }

    [Fact]
    public async Task Every_described_route_answers_and_the_example_is_planned_as_described()
    {
        var api = (await http.GetFromJsonAsync<JsonNode>("/openapi/v1.json"))!;
        string example = api["components"]!["requestBodies"]!["Submission"]!["content"]!["application/json"]!["example"]!.ToJsonString();
        foreach (var (path, methods) in api["paths"]!.AsObject())
        {
            foreach (var (method, operation) in methods!.AsObject())
            {
                string id = await node.Submit(example);
                await node.WaitForJob(id, "done");
                var reply =
                    await http.SendAsync(new(new(method), path.Replace("{id}", id)) { Content = method is "post" ? JsonBody(example) : null });
                Assert.Equal(operation!["responses"]!.AsObject().First().Key, $"{(int)reply.StatusCode}");
            }
        }

        Assert.Equal(4, (double)(await ReadJson(await http.PostAsync("/v1/solve", JsonBody(example)), OK))["distance"]!);
    }

    private static MultipartFormDataContent Form(params (string Part, string Example)[] files)
    {
        var form = new MultipartFormDataContent();
        Array.ForEach(
            files, file => form.Add(new ByteArrayContent(File.ReadAllBytes(Folders.Example(file.Example))), file.Part, file.Example));
        return form;
    }

    private async Task<bool> Fits(JsonNode value, string type)
    {
        var schema = (await http.GetFromJsonAsync<JsonNode>("/schemas/plan.json"))!;
        schema["$ref"] = "#/$defs/" + type;
        return JsonSchema.FromText(schema.ToJsonString()).Evaluate(JsonSerializer.SerializeToElement(value)).IsValid;
    }

    public sealed class SharedNode : IDisposable
    {
        private readonly CliFolder folder = new();

        public SharedNode() => Node = new Node(folder);

        internal Node Node { get; }

        public void Dispose()
        {
            Node.Dispose();
            folder.Dispose();
        }
    }
}
