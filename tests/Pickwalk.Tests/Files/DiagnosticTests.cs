using System.Globalization;
using Pickwalk.Formats.Input;
using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>The readers' errors and warnings as data.</summary>
public class DiagnosticTests
{
    [Theory]
    [InlineData(Header + "\n1,A,1-1,two", "not-a-number", 3, "quantity", "two")]
    [InlineData(Header + "1,A,1-1,\"1,250\"", "ambiguous-number", 2, "quantity", "1,250")]
    [InlineData(Header + "1,A,1-1,2 boxes", "unknown-unit", 2, "quantity", "2 boxes")]
    [InlineData(Header + ",A,1-1,1", "missing-value", 2, "order", "")]
    [InlineData(Header + "1,4.00638E+12,1-1,1", "code-changed-by-spreadsheet", 2, "sku", "4.00638E+12")]
    [InlineData(Header + "1,A,1-1,1,5", "too-many-cells", 2, null, "5")]
    [InlineData(Header + "1,A,1-1,1\n2,B,\"1-2", "unclosed-quote", 3, null, null)]
    [InlineData("order,sku,location,qty,pcs\n", "ambiguous-column", 1, null, null)]
    [InlineData("order,sku,quantity\n1,A,1", "column-missing", null, "location", null)]
    [InlineData(" \n", "empty-file", null, null, null)]
    [InlineData("%PDF-1.7", "wrong-file-type", null, null, null)]
    public void An_error_has_its_code_row_field_and_value(
        string text, string code, int? row, string? field, string? value)
    {
        var error = Assert.Single(ErrorsOf(text));

        Assert.Equal(
            (code, DiagnosticSeverity.Error, "orders.csv", row, field, value),
            (error.Code, error.Severity, error.File, error.Row, error.Field, error.Value));
        Assert.NotNull(error.Remedy);
    }

    [Fact]
    public void A_message_has_one_line_for_each_diagnostic()
    {
        var exception = Assert.Throws<InputException>(() => Read(Header + "1,A,1-1,x\n,A,1-1,1"));

        Assert.Equal(
            [
                "orders.csv, row 2, column 'quantity': 'x' is not a number of 0 or more. Write it like 3 or 0.75.",
                "orders.csv, row 3, column 'order': The cell is empty. Fill it in, or delete the row.",
            ],
            exception.Message.Split('\n'));
        Assert.Equal(
            ["'x' is not a number of 0 or more.", "The cell is empty."],
            exception.Diagnostics.Select(error => error.Message));
    }

    [Fact]
    public void A_warning_names_its_option_as_each_audience_knows_it()
    {
        var file = Read("order,sku,location\n1,A,1-1");

        var warning = Assert.Single(file.Diagnostics);
        Assert.Equal(("column-missing", DiagnosticSeverity.Warning), (warning.Code, warning.Severity));
        Assert.Equal("Name one with --columns.", warning.Remedy);
        Assert.Equal("Name one with the setting \"columns\".", warning.For(Audience.Server).Remedy);
        Assert.Equal([warning.ToString()], file.Warnings);
    }

    [Fact]
    public void No_flag_is_left_in_the_errors_for_the_server()
    {
        const string Table = Header + "1,A,1-1,1";
        var timed =
            DefaultOptions with { Rules = rules => rules with { Pickers = 1, Timing = new Timing { Speed = 1 } } };
        var warehouseTable =
            DefaultOptions with { Warehouse = null, WarehouseFile = Make.File("from,to\nA,B", "w.csv") };
        (string Text, ReadOptions Options)[] cases =
        [
            ("a,b\n1,2", DefaultOptions),
            ("order,sku,location,qty,pcs\n", DefaultOptions),
            ("order,sku,qty\n1,A,1", DefaultOptions),
            (Header + "1,A,1-1,\"1,250\"", DefaultOptions),
            (Header + "1,A,1-1,\"1,5\"", DefaultOptions with { DecimalMark = DecimalMark.Point }),
            ("order,bin,due\n1,1-1,03/04", timed),
            ("order,bin,due\n1,1-1,31/31", timed),
            (Table, new ReadOptions()),
            (Table, DefaultOptions with { Warehouse = null }),
            (Table, DefaultOptions with { Carts = [] }),
            (Table, DefaultOptions with { Start = "dock" }),
            (Table, DefaultOptions with { From = "soon" }),
            (Table, DefaultOptions with { GroupBy = ["zone"] }),
            (Table, DefaultOptions with { Columns = new Dictionary<string, string> { ["order"] = "Ref" } }),
            (Table, DefaultOptions with { Sheets = new Dictionary<string, string> { ["ordres"] = "A" } }),
            (Table, warehouseTable),
        ];

        Assert.All(cases.SelectMany(input => ErrorsOf(input.Text, input.Options)), error =>
        {
            Assert.Contains("--", error.ToString());
            Assert.DoesNotContain("--", error.For(Audience.Server).ToString());
        });
    }

    [Fact]
    public void A_value_that_looks_like_a_flag_is_left_alone() => Assert.StartsWith(
        "'--columns' is not a number",
        ErrorsOf(Header + "1,A,1-1,1\n1,A,1-1,--columns")[0].For(Audience.Server).Message);

    [Fact]
    public void An_error_of_the_model_keeps_its_data_and_gains_the_file()
    {
        var cart = Make.Cart("pallets", 1);
        var original = Assert.Throws<InvalidProblemException>(
            () => new Problem(Make.Warehouse, cart, [Make.Order("1", "1-1")])).Diagnostic;

        var wrapped = Assert.Single(ErrorsOf(Header + "1,A,1-1,1", DefaultOptions with { Carts = [cart] }));

        Assert.Equal(original with { File = "orders.csv" }, wrapped);
    }

    [Fact]
    public void A_value_that_the_model_refuses_keeps_its_code_and_gains_its_cell()
    {
        var original = Assert.Throws<InvalidProblemException>(() => new OrderLine("A", "1-1", 5e9m)).Diagnostic;

        var error = Assert.Single(ErrorsOf(Header + "1,A,1-1,5000000000"));

        Assert.Equal(
            (original.Code, original.Remedy, 2, "quantity", "5000000000"),
            (error.Code, error.Remedy, error.Row, error.Field, error.Value));
    }

    [Fact]
    public void A_message_formats_numbers_alike_in_every_language()
    {
        var usual = CultureInfo.CurrentCulture;
        var withComma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        withComma.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = withComma;
        try
        {
            Assert.Contains("1250 or 1.25.", ErrorsOf(Header + "1,A,1-1,\"1,250\"")[0].Message);
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    private static Diagnostic[] ErrorsOf(string text, ReadOptions? options = null) =>
        [.. Assert.Throws<InputException>(() => Read(text, options)).Diagnostics];
}
