using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Files;

/// <summary>Warehouses that are graphs, floors or matrices, in JSON and in the Grenoble benchmark format.</summary>
public class LayoutFileTests
{
    internal const string Grenoble = """
        //NbLocations
        2
        //K: NbBoxesTrolley
        3
        //Idx Location Volume
        7 1 1
        //Idx M NbProdInOrder ProdIdx1 Qty1
        1 2 1 7 4
        2 2 1 7 1
        //DepartingDepot
        0
        //ArrivalDepot
        2
        //LocStart LocEnd ShortestPath
        0 1 4.5
        0 2 0
        2 1 3
        """;

    [Theory]
    [InlineData("graph.json", 12 + 4)]
    [InlineData("floor.json", 20 + 6)]
    [InlineData("matrix.json", 10 + 4)]
    public void Each_kind_has_an_example(string name, double distance) =>
        Assert.Equal(distance, Solver.Solve(Read(File.ReadAllText(Folders.Example(name))), Make.Quick).Distance);

    [Theory]
    [InlineData(
        "graph.json", "\"length\": 3", "\"length\": -3", "line 8, warehouse.edges[1].length: The length is -3.")]
    [InlineData("graph.json", "\"end\": \"pack\"", "\"end\": \"pak\"", "warehouse.end: The end is 'pak'")]
    [InlineData(
        "graph.json", "\"id\": \"B\"", "\"id\": \"Z\"", "warehouse.nodes[2]: The node 'Z' at (4, 3) is on no walkway.")]
    [InlineData(
        "floor.json",
        "\"x\": 3",
        "\"x\": 4",
        "line 10, warehouse.locations[3]: The location 'C' at (4, 0) is inside an obstacle.")]
    [InlineData(
        "floor.json",
        "[3, 4], [5, 4]",
        "[5, 4], [3, 4]",
        "warehouse.obstacles[0]: Obstacle 1 has no area, or its edges cross.")]
    [InlineData(
        "matrix.json", "[5, 3, 0, 8]", "[5, 3, 0]", "line 9, warehouse.distances[2]: Row 3, of 'B', has 3 distances.")]
    [InlineData("matrix.json", "[5, 3, 0, 8]", "[5, -3, 0, 8]", "The distance from 'B' to 'A' is -3.")]
    public void An_error_in_a_layout_names_its_line_and_field(string name, string from, string to, string message)
    {
        string damaged = File.ReadAllText(Folders.Example(name)).Replace(from, to);

        Assert.Contains(message, Assert.Throws<InputException>(() => Read(damaged)).Message);
    }

    [Fact]
    public void A_grenoble_order_takes_its_boxes_and_distances_hold_both_ways() =>
        Assert.Equal([7.5, 7.5], Solver.Solve(Read(Grenoble), Make.Quick).Batches.Select(batch => batch.Distance));

    [Theory]
    [InlineData("2 2 1 7 1", "2 2 2 7 1", "line 9: The order has 2 lines")]
    [InlineData("0 1 4.5", "0 1 x", "line 15: 'x' is not a number")]
    [InlineData("//ArrivalDepot", "//Other", "There is nothing under '//ArrivalDepot'")]
    public void An_error_in_a_grenoble_file_names_its_line(string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Grenoble.Replace(from, to))).Message);

    private static Problem Read(string text) => ProblemFile.Read(Make.File(text, "problem")).Problem;
}
