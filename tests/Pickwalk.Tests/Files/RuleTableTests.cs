using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>The columns and options that rules need: times, priorities, stock and extra times.</summary>
public class RuleTableTests
{
    private static readonly ReadOptions WithPickers = DefaultOptions with
    {
        Rules = rules => rules with { Pickers = 2, Timing = new Timing { Speed = 1 } },
        From = "2027-03-04 08:00 +01:00",
    };

    [Theory]
    [InlineData("14:30", 6.5)]
    [InlineData("2:30 PM", 6.5)]
    [InlineData("2pm", 6)]
    [InlineData("12 a.m.", -8)]
    [InlineData("14h30", 6.5)]
    [InlineData("14.30 Uhr", 6.5)]
    [InlineData("07:00", -1)]
    [InlineData("+2h", 2)]
    [InlineData("1h 30min", 1.5)]
    [InlineData("in 1,5 hours", 1.5)]
    [InlineData("2027-03-04", 16)]
    [InlineData("2027-03-05T09:00:00Z", 26)]
    [InlineData("2027-03-04 10:00:00 -0500", 8)]
    [InlineData("5.3.27 8:00", 24)]
    [InlineData("05.03.", 40)]
    [InlineData("3/14/2027 8:00 AM", 240)]
    [InlineData("14/03/2027 08:00", 240)]
    [InlineData("03/03/2027", -8)]
    [InlineData("Fri, 5 Mar 2027, 09:00", 25)]
    [InlineData("March 5th, 2027 at 9am", 25)]
    [InlineData("5. März 2027", 40)]
    [InlineData("05-Mar-27", 40)]
    [InlineData("20270305", 40)]
    [InlineData("2027-03-04 00:00:00", 16)]
    [InlineData("tomorrow 9:00", 25)]
    public void A_time_is_read_as_people_write_it(string due, double hours) =>
        Assert.Equal(hours, DueHours(WithPickers, due)[0]);

    [Theory]
    [InlineData(
        "03/04/2027", "row 2, column 'ship by': '03/04/2027' is ambiguous: it may be 3 April or 4 March. Give --dates")]
    [InlineData("14h", "may be a time of day or a duration")]
    [InlineData("1430", "is not a time that can be read")]
    [InlineData("25:00", "is not a time that can be read")]
    [InlineData("14:00+01:99", "is not a time that can be read")]
    [InlineData("2027-02-30", "is not a day of the calendar")]
    [InlineData("2207-03-04", "Check its year")]
    public void An_ambiguous_or_invalid_time_is_refused_with_a_remedy(string due, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => DueHours(WithPickers, due)).Message);

    [Fact]
    public void Other_cells_or_an_option_resolve_an_ambiguous_time()
    {
        Assert.Equal([16, 256], DueHours(WithPickers, "04/03/2027", "14/03/2027"));
        Assert.Equal([16], DueHours(WithPickers with { Dates = DateOrder.MonthFirst }, "03/04/2027"));
        Assert.Equal([6, 7.5], DueHours(WithPickers, "14h", "15h30"));
        Assert.Equal([14, 0.5], DueHours(WithPickers, "14h", "30min"));
    }

    [Fact]
    public void A_night_shift_goes_past_midnight() =>
        Assert.Equal([4], DueHours(WithPickers with { From = "2027-03-04 22:00Z" }, "02:00"));

    [Fact]
    public void Planning_again_on_the_next_day_counts_from_that_day_and_prints_only_what_is_new()
    {
        using var folder = new CliFolder();
        const string Options = "--warehouse examples/warehouse.json --capacity orders=1 --speed 1 --pickers 1";
        folder.Write("monday.csv", "order,bin\nA,A-1-1");
        folder.Write("tuesday.csv", "order,bin,due\nA,A-1-1,\nB,A-2-1,10:00\nC,A-3-1,+2h\nD,A-4-1,9999-12-31");
        folder.Run($"solve ./monday.csv {Options} --from 2020-03-02T16:00 --out ./first.json");
        string again = $"{Options} --earlier ./first.json --started 1";

        const string Outputs = "--out ./plan.json --out ./picks.csv --out ./picks.pdf";
        folder.Run($"solve ./tuesday.csv {again} --from 08:00 {Outputs}");

        var plan = PlanJson.Read(Make.File(folder.Read("plan.json"), "plan"));
        var start = (plan.Origin + plan.Batches[1].Start)!.Value.ToLocalTime();
        Assert.Equal((8, 0), (start.Hour, plan.Late.Length));
        Assert.InRange(start.Date, DateTime.Today.AddDays(-1), DateTime.Today);
        Assert.Contains("The plan is sound", folder.Run($"check ./tuesday.csv ./plan.json {again}").Output);
        Assert.EndsWith("Already started\r", folder.Read("picks.csv").Split('\n')[1]);
        string pdfText = Programs.Run(Programs.Find("pdftotext"), "-raw", folder.PathOf("picks.pdf"), "-");
        Assert.StartsWith("Batch 2", pdfText);
    }

    [Fact]
    public void The_strictest_of_an_orders_rows_counts()
    {
        const string Text = "order,bin,due,release,priority\n1,1-1,10:00,,low\n1,1-2,09:00,08:30,Urgent\n1,1-3,,,";

        var order = Read(Text, WithPickers).Problem.Orders[0];

        Assert.Equal(
            (TimeSpan.FromHours(1), TimeSpan.FromMinutes(30), 2),
            (order.Due!.Value, order.Release!.Value, order.Priority));
    }

    [Fact]
    public void Without_pickers_a_due_column_is_reported_as_unused_and_a_chosen_one_is_refused()
    {
        const string Text = "order,sku,bin,qty,Ship by\n1,A,1-1,1,10:00";
        var withChosenColumn = DefaultOptions with { Columns = new Dictionary<string, string> { ["due"] = "Ship by" } };

        Assert.Equal("Ship by, unused without --pickers", Read(Text).Tables[0].Columns["due"]);
        Assert.Contains("needs pickers", ErrorMessage(Text, withChosenColumn));
    }

    [Fact]
    public void Products_give_bins_stock_and_extra_time()
    {
        var options =
            WithProducts("sku,bin,on hand,extra seconds\nA,1-1,3,20\nA,2-2,-1,\nA,,2,\nB,1-2,,\nC,3-3,9,") with
            {
                Rules = WithPickers.Rules,
                Locations = Make.File("bin,seconds\n1-2,15", "bins.csv"),
            };

        var file = Read("order,sku,qty\n1,A,1\n1,B,1", options);

        Assert.Equal("1:A@x1 1:B@1-2x1", file.Lines());
        Assert.Equal([new("A", "1-1", 3), new("A", "2-2", 0)], file.Problem.Rules.Stock);
        var timing = file.Problem.Rules.Timing;
        Assert.Equal((20, 15), (timing.Products["A"].Seconds, timing.Locations["1-2"].Seconds));
    }

    [Fact]
    public void A_products_total_stock_limits_the_bins_that_have_no_quantity()
    {
        const string Products = "sku,bin,stock\nA,1-1,\nA,,3\nB,1-2,2\nB,1-3,\nB,,5\nC,1-4,2\nC,,9";

        var file = Read("order,sku,qty\n1,A,1\n1,B,1\n1,C,1", WithProducts(Products));

        Assert.Equal(
            [
                new("A", "1-1"), new("A", null, 3),
                new("B", "1-2", 2), new("B", "1-3"), new("B", null, 3),
                new("C", "1-4", 2),
            ],
            file.Problem.Rules.Stock);
        Assert.Equal(1, file.Tables[1].SkippedRows["with stock but no bin"]);
    }

    [Fact]
    public void Options_override_the_settings_beside_the_orders()
    {
        using var folder = new CliFolder();
        folder.Write("orders.csv", "Ref,sku,bin,qty\n1,A,A-1-1,1\n2,A,A-2-1,1");
        folder.Write("site.json", File.ReadAllText(Folders.Example("warehouse.json")));
        folder.Write("pickwalk.json", """
            { "warehouse": "site.json", "carts": [{ "capacity": { "orders": 1 } }], "columns": { "order": "Ref" },
              "rules": { "timing": { "speed": 1, "batch": 100 } }, "out": "plan.json" }
            """);
        (int, double) BatchesAndSeconds(string options)
        {
            Assert.Equal(0, folder.Run($"solve ./orders.csv {options}").Exit);
            var plan = PlanJson.Read(Make.File(folder.Read("plan.json"), "plan"));
            return (plan.Batches.Length, plan.Time!.Value.TotalSeconds);
        }

        Assert.Equal((2, 200 + 12 + 15), BatchesAndSeconds(""));
        Assert.Equal((1, 100 + 7.5), BatchesAndSeconds("--capacity orders=2 --speed 2"));
        var check = folder.Run("check ./orders.csv ./plan.json --capacity orders=2 --speed 2");
        Assert.Contains("The plan is sound", check.Output);
    }

    [Theory]
    [InlineData("--cart orders=2,trips=1.5", "Give a whole number")]
    [InlineData("--capacity orders=2 --cart orders=3", "both describe carts")]
    [InlineData("--seconds stopp=3 --speed 1", "Did you mean 'stop'?")]
    [InlineData("--seconds stop=3", "need a walking speed")]
    [InlineData("--tote orders=3", "A tote cannot limit orders")]
    [InlineData("--started 1", "Add it with --earlier")]
    [InlineData("--from soon", "--from: 'soon' is not a time")]
    public void A_bad_rule_is_refused_with_a_remedy(string options, string message)
    {
        using var folder = new CliFolder();
        var (exit, _, error) = folder.Run($"solve examples/problem.json {options}");

        Assert.Equal(2, exit);
        Assert.Contains(message, error);
    }

    // Reads one order for each cell, and returns their due times in hours from the plan's start.
    private static double[] DueHours(ReadOptions options, params string[] cells)
    {
        var rows = cells.Select((cell, id) => FormattableString.Invariant($"{id};1-1;{cell}\n"));
        var orders = Read("order;bin;ship by\n" + string.Concat(rows), options).Problem.Orders;
        return [.. orders.Select(order => order.Due!.Value.TotalHours)];
    }
}
