using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>The order exports of known systems, read without any option.</summary>
public class ExportTests
{
    internal const string Shopify =
        "Name,Lineitem quantity,Lineitem name,Lineitem sku,Lineitem requires shipping,Lineitem fulfillment status,"
        + """
        Cancelled at,Location
        #7,1,Jug,JUG,TRUE,pending,,
        #5,2,Cup,CUP,TRUE,pending,,High Street
        #5,1,Jug,JUG,TRUE,fulfilled,,
        #5,1,Tip,,FALSE,pending,,
        #7,1,Cup,CUP,TRUE,pending,2025-01-09 10:00:00 +0000,High Street
        """;

    private const string WooCommerce = """
        Order Number,Order Status,Item #,SKU,Item Name,Quantity (- Refund)
        51,Processing,1,CUP,Cup,2
        ,,2,JUG,Jug,0
        52,Completed,1,CUP,Cup,1
        ,,2,JUG,Jug,1
        53,wc-refunded,1,CUP,Cup,1
        """;

    private const string Amazon =
        "order-id\tsku\tproduct-name\tquantity-purchased\tquantity-to-ship\tgift\n"
        + "9-1\tCUP\t\"Best cup\t5\t2\n9-2\tJUG\t9\" jug\t1\t1\tno";

    private const string ShipStation = """
        Order - Number,Order - Weight,Item - SKU,Item - Qty,Item - Warehouse Location
        S1,30,CUP,2,
        S1,30,JUG,1,3-3
        """;

    internal const string Odoo = """
        Transfer,Product,Quantity,From
        WH/PICK/04,[CUP] Cup [blue],2.00,WH/Stock/Upstairs/4-4
        ,[JUG] Jug,1.00,WH/Stock
        WH/PICK/05,Spoon,1.00,WH/Stock/5-5
        """;

    private const string ErpNext = """
        Item,Sales Order,Qty,Qty (in Stock UOM),Warehouse
        CUP,SAL-3,2,12,3-1 - AB
        JUG,SAL-3,1,1,Stores - AB
        """;

    private const string BusinessCentral = """
        No.,Action Type,Source No.,Item No.,Location Code,Bin Code,Quantity,Qty. Outstanding (Base)
        P1,Take,1040,CUP,MAIN,3-2,1,6
        P1,Place,1040,CUP,MAIN,OUT,1,6
        """;

    [Theory]
    [InlineData("Shopify", Shopify, "#5:CUP@1-1x2", "2 cancelled, 1 fulfilled, 1 needing no shipping")]
    [InlineData("WooCommerce", WooCommerce, "51:CUP@1-1x2", "1 with a quantity of 0, 2 completed, 1 refunded")]
    [InlineData("Amazon", Amazon, "9-1:CUP@1-1x2 9-2:JUG@2-2x1", "")]
    [InlineData("ShipStation", ShipStation, "S1:CUP@1-1x2 S1:JUG@3-3x1", "")]
    [InlineData("Odoo", Odoo, "WH/PICK/04:CUP@4-4x2 WH/PICK/04:JUG@2-2x1 WH/PICK/05:Spoon@5-5x1", "")]
    [InlineData("ERPNext", ErpNext, "SAL-3:CUP@3-1x12 SAL-3:JUG@2-2x1", "")]
    [InlineData("Business Central", BusinessCentral, "1040:CUP@3-2x6", "1 not of type Take")]
    public void An_export_is_read_without_changes(string system, string text, string lines, string skipped)
    {
        var file = Read(text, WithProducts("sku,location\nCUP,1-1\nJUG,2-2"));

        Assert.Equal((lines, skipped), (file.Lines(), file.Skipped()));
        Assert.StartsWith(system + " export", file.Tables[0].Format);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void A_name_in_the_product_cell_is_kept() => Assert.Equal("Cup [blue]", Read(Odoo).AllLines()[0].Name);
}
