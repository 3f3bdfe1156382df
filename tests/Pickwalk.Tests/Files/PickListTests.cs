using Pickwalk.Formats;

namespace Pickwalk.Tests.Files;

/// <summary>The pick list in CSV.</summary>
public class PickListTests
{
    [Fact]
    public void Picks_come_in_walking_order_and_text_stays_text()
    {
        Pick named = new("=1+1", "A, \"B\"", 1.50m) { Name = "-é" };
        Batch batch = new(["=1+1"], [new("2-1", [named]), new("1-1", [new("=1+1", "@C", 2)])], 10);

        Assert.Equal(
            "\uFEFF" + """"
            batch,stop,location,sku,name,quantity,order,note
            1,1,2-1,"A, ""B""",'-é,1.5,'=1+1,
            1,2,1-1,'@C,,2,'=1+1,
            ,,,,,,9,"Not planned: weighs 9; too much"

            """".ReplaceLineEndings("\r\n"),
            Make.Text(new Plan([batch], [new("9", "weighs 9; too much")], 10), PickList.WriteCsv));
    }
}
