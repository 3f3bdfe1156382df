using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Files;

/// <summary>The benchmark format of the University of Mainz.</summary>
public class MainzTests
{
    internal const string Sample = """
        NAME : sample
        LAYOUT : single-block
        NUM_AISLES : 3
        NUM_CELLS : 10
        DEPOT_AISLE : 0
        DEPOT_LOCATION : bottom
        DISTANCE_AISLE_TO_AISLE : 5
        DISTANCE_CELL_TO_CELL : 1
        DISTANCE_TOP_TO_CELL : 1
        DISTANCE_BOTTOM_TO_CELL : 1
        DISTANCE_TOP_OR_BOTTOM_TO_DEPOT : 0.5
        PICKER_CAPACITY : 6
        ARTICLE_SECTION
        ID 0 WEIGHT 2
        SKU_SECTION
        ID 0 AISLE 1 CELL 8 QUANTITY 1
        ORDER_SECTION
        NUM_ORDERS : 2
        NUM_ARTICLES_IN_ORDER : 2
        ID 0 QUANTITY 1
        ID 0 QUANTITY 2
        NUM_ARTICLES_IN_ORDER : 1
        ID 0 QUANTITY 1
        EOF
        """;

    [Theory]
    [InlineData("bottom", 2 * (0.5 + 5 + 2))]
    [InlineData("top", 2 * (0.5 + 5 + 9))]
    public void Cell_zero_is_at_the_top_and_repeated_articles_add_up(string depot, double tour)
    {
        var plan = Solver.Solve(Read(Sample.Replace("bottom", depot)), Make.Quick);

        Assert.Equal([tour, tour], plan.Batches.Select(batch => batch.Distance));
        var stop = plan.Batches[0].Stops.Single();
        Assert.Equal(("1-8", new Pick("1", "0", 3)), (stop.Location, stop.Picks.Single()));
    }

    [Theory]
    [InlineData("CELL 8", "CELL 10", "line 16: CELL is '10'. Give a whole number from 0 to 9.")]
    [InlineData("NUM_ORDERS : 2", "NUM_ORDERS : 3", "line 18: NUM_ORDERS is 3, but 2 follow.")]
    [InlineData("PICKER_CAPACITY : 6", "", "There is no line 'PICKER_CAPACITY")]
    public void An_error_names_its_line_and_value(string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Sample.Replace(from, to))).Message);

    private static Problem Read(string text) => ProblemFile.Read(Make.File(text, "sample.txt")).Problem;
}
