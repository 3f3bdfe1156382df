using Pickwalk.Formats;

namespace Pickwalk.Tests.Files;

public class OrderTableTests
{
    private const string Header = "order,sku,location,quantity\n";

    [Theory]
    [InlineData(Header + "1,A,1-1,2\n2,B,1-2,1\n1,C,1-3,0.5", "1:A@1-1x2 1:C@1-3x0.5 2:B@1-2x1")]
    [InlineData("\uFEFFDate, Order Number ,SKU,PCS,Bin-Code\r\nx,1,A,2,1-1\r\n\r\n,,,,\r\n", "1:A@1-1x2")]
    [InlineData("order,sku,location,quantity\r007,A,1-1,1\r7,A,1-1,1\r", "007:A@1-1x1 7:A@1-1x1")]
    [InlineData(Header + "#1001,\"A, \"\"big\"\"\",1-1,1\n#1002,PIPE 12\",,1", "#1001:A, \"big\"@1-1x1 #1002:PIPE 12\"@x1")]
    [InlineData("#order,sku,location\n#1,A,1-1", "#1:A@1-1x1")]
    public void Rows_become_order_lines(string text, string lines) => Assert.Equal(
        lines,
        string.Join(' ', Read(text).Problem.Orders.SelectMany(order => order.Lines.Select(
            line => FormattableString.Invariant($"{order.Id}:{line.Sku}@{line.Location}x{line.Quantity}")))));

    [Theory]
    [InlineData(Header + "\n1,A,1-1,two", "orders.csv, row 3, column 'quantity': 'two' is not a number")]
    [InlineData(Header + "1,A,1-1,-1", "row 2, column 'quantity': '-1'")]
    [InlineData(Header + ",A,1-1,1", "row 2, column 'order': The cell is empty")]
    [InlineData(Header + "1,A,1-1,1,5", "row 2: There are more cells than headers")]
    [InlineData(Header + "1,A,1-1,1\n2,B,\"1-2", "row 3: A quote")]
    [InlineData("order,thing,location\n", "row 1: No column is headed 'sku'")]
    [InlineData("order,sku,location,qty,pcs\n", "'qty' and 'pcs' could each be the quantity")]
    [InlineData(" \n", "The file is empty")]
    public void An_error_names_its_place_and_value(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Fact]
    public void All_bad_rows_are_reported_at_once() =>
        Assert.Equal(2, Assert.Throws<InputException>(() => Read(Header + "1,A,1-1,x\n2,A,1-1,1\n3,A,1-1,y")).Message.Split('\n').Length);

    [Fact]
    public void A_missing_quantity_column_gives_a_warning() =>
        Assert.Contains("one unit", Read("order,sku,location\n1,A,1-1").Warnings.Single());

    private static ProblemFile Read(string text) =>
        ProblemFile.Read(Make.Stream(text), "orders.csv", Make.Warehouse, Make.Cart("orders", 4));
}
