using System.Text.Json.Nodes;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Files;

/// <summary>Problems and plans in JSON as people write them, and the errors for their mistakes.</summary>
public class JsonTests
{
    private static readonly string Example = File.ReadAllText(Folders.Example("problem.json"));

    [Fact]
    public void The_example_is_read_whole()
    {
        var plan = Solver.Solve(Read(Example), Make.Quick);

        var orders = plan.Batches.Select(batch => batch.Orders.ToArray());
        Assert.Equal([["1001", "1003"], ["1002", "1004"]], orders);
        Assert.Equal(8 + 40, plan.Distance);
    }

    [Fact]
    public void The_depot_is_at_the_first_aisle_unless_it_says_otherwise()
    {
        var problem = Read(Example.Replace("\"kind\"", "\"depot\": { \"distance\": 2 }, \"kind\""));

        Assert.Equal(new Depot(1, 2), ((AisleWarehouse)problem.Warehouse).Depot);
    }

    [Theory]
    [InlineData(
        "\"aisles\": 4",
        "\"aisles\": 4.5",
        "problem.json, line 4, warehouse.aisles: The value is '4.5'. Give a whole number.")]
    [InlineData("\"bayLength\": 1", "\"bayLength\": -1", "line 7, warehouse.bayLength: The bay length is -1.")]
    [InlineData("\"bayLength\": 1,", "", "warehouse: The field \"bayLength\" is missing.")]
    [InlineData("\"aisles\",", "\"maze\",", "warehouse.kind: There is no kind of warehouse 'maze'.")]
    [InlineData(
        "\"quantity\": 2",
        "\"quantty\": 2",
        "line 15, orders[2].lines[0].quantty: There is no field 'quantty' here.")]
    [InlineData("\"bayLength\"", "\"baylenght\"", "Did you mean 'bayLength'?")]
    [InlineData("\"kind\"", "\"knid\"", "Check the spelling of 'knid'.")]
    [InlineData("\"quantity\": 2", "\"quantity\": 2, \"quantity\": 3", "This field is given twice.")]
    [InlineData("\"1002\"", "\"1001\"", "Two orders have the id '1001'.")]
    [InlineData("\"orders\": 2", "\"orders\": 0", "carts[0].capacity.orders: The limit on orders is 0.")]
    [InlineData("\"aisles\": 4,", "\"aisles\": 4", "line 5, column 5: This is not valid JSON.")]
    [InlineData("\"carts\"", "\"formatVersion\": 2, \"carts\"", "Use a newer Pickwalk.")]
    public void An_error_names_its_line_path_and_value(string from, string to, string message) =>
        Assert.Contains(message, ErrorOf(Example.Replace(from, to)).Message);

    [Fact]
    public void An_error_has_its_code_row_field_and_value_as_data()
    {
        var error = Assert.Single(ErrorOf(Example.Replace("\"quantity\": 2", "\"quantity\": \"two\"")).Diagnostics);

        Assert.Equal(
            ("invalid-value", "problem.json", 15, "orders[2].lines[0].quantity", "two", "Give a number."),
            (error.Code, error.File, error.Row, error.Field, error.Value, error.Remedy));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void An_error_after_the_orders_has_its_true_line(string lineBreak)
    {
        string[] lines =
        [
            """{ "orders": [ /* ] */""",
            """  { "id": "1", "lines": [] },""",
            """  { "id": "2", "lines": [] }, ],""",
            """  "carts": 7 }""",
        ];

        var error = Assert.Single(ErrorOf(string.Join(lineBreak, lines)).Diagnostics);

        Assert.Equal((4, "carts"), (error.Row, error.Field));
    }

    [Fact]
    public void All_bad_orders_are_reported_at_once() =>
        Assert.Equal(4, ErrorOf(Example.Replace("\"id\"", "\"ID\"")).Diagnostics.Length);

    [Fact]
    public void A_plan_may_have_fields_of_other_programs_but_no_misspelt_ones()
    {
        Assert.Empty(ReadPlan("""{ "batches": [], "author": "x" }""").Batches);

        var error = Assert.Throws<InputException>(() => ReadPlan("""{ "batches": [], "ruoting": "return" }"""));
        Assert.Contains("Did you mean 'routing'?", error.Message);
    }

    [Fact]
    public void A_plan_in_an_unknown_time_zone_is_refused_with_the_id()
    {
        var error = Assert.Throws<InputException>(() => ReadPlan("""{ "batches": [], "timeZone": "Mars/Olympus" }"""));

        Assert.Equal(("timeZone", "Mars/Olympus"), (error.Diagnostics[0].Field, error.Diagnostics[0].Value));
    }

    [Fact]
    public void A_plan_of_version_1_0_is_written_again_with_the_same_content()
    {
        string path = Path.Combine(Folders.Repository, "tests/Pickwalk.Tests/Released/1/plan.json");
        var released = JsonNode.Parse(File.ReadAllText(path))!.AsObject();

        var written = JsonNode.Parse(Make.Text(ReadPlan(File.ReadAllText(path)), PlanJson.Write))!;

        Assert.All(released, field => Assert.True(JsonNode.DeepEquals(field.Value, written[field.Key]), field.Key));
    }

    [Fact]
    public void A_solved_plan_survives_being_written_and_read()
    {
        const string OddId = "Ω \"1\" </b>";
        Order[] orders = [Make.OrderWithWeight(OddId, 1), Make.Order("2", "2-2"), Make.OrderWithWeight("3", 10)];
        var problem = new Problem(Make.Warehouse, Make.Cart("weight", 9), orders);
        var plan = Solver.Solve(problem, Make.Quick with { Routing = RoutingPolicy.LargestGap });
        string written = Make.Text(plan, PlanJson.Write);

        var read = ReadPlan(written);

        Assert.Equal(written, Make.Text(read, PlanJson.Write));
        Assert.Equal(OddId, read.Batches[0].Orders[0]);
        Assert.Equal(RoutingPolicy.LargestGap, read.Routing);
        Assert.Equal("3", read.Unplanned[0].Order);
    }

    private static Plan ReadPlan(string text) => PlanJson.Read(Make.File(text, "plan.json"));

    private static InputException ErrorOf(string problem) => Assert.Throws<InputException>(() => Read(problem));

    private static Problem Read(string text) => ProblemFile.Read(Make.File(text, "problem.json")).Problem;
}
