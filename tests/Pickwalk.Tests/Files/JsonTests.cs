using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Files;

public class JsonTests
{
    private static readonly string Example = File.ReadAllText(Folders.Example("problem.json"));

    [Fact]
    public void The_example_is_read_whole()
    {
        var plan = Solver.Solve(Read(Example), Make.Quick);

        Assert.Equal([["1001", "1003"], ["1002", "1004"]], plan.Batches.Select(batch => batch.Orders.ToArray()));
        Assert.Equal(8 + 40, plan.Distance);
    }

    [Fact]
    public void The_depot_is_at_the_first_aisle_unless_it_says_otherwise() =>
        Assert.Equal(
            new Depot(1, 2),
            ((AisleWarehouse)Read(Example.Replace("\"kind\"", "\"depot\": { \"distance\": 2 }, \"kind\"")).Warehouse).Depot);

    [Theory]
    [InlineData("\"aisles\": 4", "\"aisles\": 4.5", "problem.json, line 4, warehouse.aisles: The value is '4.5'. Give a whole number.")]
    [InlineData("\"bayLength\": 1", "\"bayLength\": -1", "line 7, warehouse.bayLength: The bay length is -1.")]
    [InlineData("\"bayLength\": 1,", "", "warehouse: The field \"bayLength\" is missing.")]
    [InlineData("\"aisles\",", "\"maze\",", "warehouse.kind: There is no kind of warehouse 'maze'.")]
    [InlineData("\"quantity\": 2", "\"quantty\": 2", "line 15, orders[2].lines[0].quantty: There is no field 'quantty' here.")]
    [InlineData("\"bayLength\"", "\"baylenght\"", "Did you mean 'bayLength'?")]
    [InlineData("\"kind\"", "\"knid\"", "Check the spelling of 'knid'.")]
    [InlineData("\"quantity\": 2", "\"quantity\": 2, \"quantity\": 3", "This field is given twice.")]
    [InlineData("\"1002\"", "\"1001\"", "Two orders have the id '1001'.")]
    [InlineData("\"orders\": 2", "\"orders\": 0", "carts[0].capacity.orders: The limit on orders is 0.")]
    [InlineData("\"aisles\": 4,", "\"aisles\": 4", "line 5, column 5: This is not valid JSON.")]
    [InlineData("\"carts\"", "\"formatVersion\": 2, \"carts\"", "Use a newer Pickwalk.")]
    public void An_error_names_its_line_path_and_value(string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Example.Replace(from, to))).Message);

    [Fact]
    public void All_bad_orders_are_reported_at_once() =>
        Assert.Equal(4, Assert.Throws<InputException>(() => Read(Example.Replace("\"id\"", "\"ID\""))).Message.Split('\n').Length);

    [Fact]
    public void A_plan_may_have_fields_of_other_programs_but_no_slips()
    {
        Assert.Empty(PlanJson.Read(Make.File("""{ "batches": [], "author": "x" }""", "plan")).Batches);
        Assert.Contains(
            "Did you mean 'routing'?",
            Assert.Throws<InputException>(() => PlanJson.Read(Make.File("""{ "batches": [], "ruoting": "return" }""", "plan"))).Message);
    }

    [Fact]
    public void A_plan_survives_being_written_and_read()
    {
        var problem = new Problem(
            Make.Warehouse, Make.Cart("weight", 9), [Make.Weighing("Ω \"1\" </b>", 1), Make.Order("2", "2-2"), Make.Weighing("3", 10)]);
        string written = Make.Text(Solver.Solve(problem, Make.Quick with { Routing = RoutingPolicy.LargestGap }), PlanJson.Write);

        var read = PlanJson.Read(Make.File(written, "plan.json"));

        Assert.Equal(written, Make.Text(read, PlanJson.Write));
        Assert.Equal(("Ω \"1\" </b>", RoutingPolicy.LargestGap, "3"), (read.Batches[0].Orders[0], read.Routing, read.Unplanned[0].Order));
    }

    private static Problem Read(string text) => ProblemFile.Read(Make.File(text, "problem.json")).Problem;
}
