using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>Decimal marks and units in tables. In the test cases, a bar separates the cells of one column.</summary>
public class NumberTests
{
    [Theory]
    [InlineData("weight", "0,5|1,250|1.250", "0.5 1.25 1250")]
    [InlineData("weight", "0.5|1,250|1.250", "0.5 1250 1.25")]
    [InlineData("weight", "1.250,5|2,000", "1250.5 2")]
    [InlineData("weight", "1,250,000|2,000", "1250000 2000")]
    [InlineData("weight", "0,750|1,250", "0.75 1.25")]
    [InlineData("weight", "1\u00A0250|1'250.5|1E-3|.5", "1250 1250.5 0.001 0.5")]
    [InlineData("weight", "500 g|2kg|1 LB|16 oz", "0.5 2 0.45359237 0.45359237")]
    [InlineData("Weight (g)", "500|2 kg", "0.5 2")]
    [InlineData("weight_lbs", "n/a|2", " 0.90718474")]
    [InlineData("Gewicht in kg", "2", "2")]
    [InlineData("Volume [m³]", "0,002|500 ml|3 l", "2 0.5 3")]
    [InlineData("weight;weight unit", "500;g|2;kg", "0.5 2")]
    public void A_column_decides_its_mark_and_units_are_converted(string header, string cells, string values) =>
        Assert.Equal(values, Values(Read(Table(header, cells), Limiting(header))));

    [Theory]
    [InlineData("1,250|2", "row 2, column 'weight': '1,250' is ambiguous: it may be 1250 or 1.25. Give --decimal")]
    [InlineData("1.250", "'1.250' is ambiguous")]
    [InlineData("0,5|0.5|1,250", "'1,250' is ambiguous")]
    [InlineData("1,2,3", "is not a number")]
    [InlineData("1e40", "is not a number")]
    [InlineData("2 l", "is in a unit that is not known here: 'l'. Give it in kg.")]
    public void A_number_that_could_be_misread_is_refused(string cells, string message) =>
        Assert.Contains(message, ErrorMessage(Table("weight", cells), Limiting("weight")));

    [Theory]
    [InlineData(DecimalMark.Point, "1250")]
    [InlineData(DecimalMark.Comma, "1.25")]
    public void An_option_chooses_the_decimal_mark(DecimalMark mark, string value) =>
        Assert.Equal(value, Values(Read(Table("weight", "1,250"), Limiting("weight") with { DecimalMark = mark })));

    [Fact]
    public void Other_columns_and_the_delimiter_can_decide_the_decimal_mark()
    {
        Assert.Equal("1:A@1-1x1250", Read("order;sku;bin;qty;weight\n1;A;1-1;1.250;0,5").Lines());
        Assert.Equal("1:A@1-1x1.25", Read(Header + "1,A,1-1,1.250").Lines());
        Assert.Contains("ambiguous", ErrorMessage(Header + "1,A,1-1,\"1,250\""));
    }

    [Theory]
    [InlineData("0,5|0.5", "has both decimal points and decimal commas")]
    [InlineData("500 g|300", "'300' has no unit, unlike others, and is taken as kg")]
    public void A_mixed_column_gives_a_warning(string cells, string warning) =>
        Assert.Contains(warning, Read(Table("weight", cells), Limiting("weight")).Warnings.Single());

    [Fact]
    public void An_error_in_a_measure_without_a_limit_does_not_stop_a_file() =>
        Assert.Equal("1:A@1-1x1", Read(Table("weight", "heavy")).Lines());

    private static string Table(string header, string cells) =>
        $"order;sku;bin;qty;{header}\n" + string.Join('\n', cells.Split('|').Select(cell => "1;A;1-1;1;" + cell));

    // Options whose cart limits the measure under a header, so that the column is read.
    private static ReadOptions Limiting(string header) =>
        DefaultOptions with { Carts = [Make.Cart(header[0] == 'V' ? "volume" : "weight", 9)] };

    private static string Values(ProblemFile file) => string.Join(
        ' ', file.AllLines().Select(line => FormattableString.Invariant($"{line.Weight ?? line.Volume:0.########}")));
}
