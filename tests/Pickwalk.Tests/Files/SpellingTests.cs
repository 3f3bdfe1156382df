using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>Stock and extra times must reach the solver, however the files spell a SKU or a bin.</summary>
public class SpellingTests
{
    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    [Theory]
    [InlineData("1-2-a", "1-2-A", 60)]
    [InlineData("1-2-A", "01-02-a", 60)]
    [InlineData("01-002-A", "1-2-A", 60)]
    [InlineData("1-2-A", "1-2-B", 0)]
    [InlineData("1-2-A", "1-20-A", 0)]
    public void A_bins_extra_time_counts_under_any_spelling(string timedBin, string orderedBin, int seconds)
    {
        var options = Timed(new Timing()) with
        {
            Warehouse = new AisleWarehouse(5, [3], [30], 1, 1) { LocationCode = "{aisle}-{bay}-{*}" },
            Locations = Make.File($"bin,seconds\n{timedBin},60", "bins.csv"),
        };

        Assert.Equal(seconds, ExtraSeconds(Read($"{Header}1,A,{orderedBin},1", options)));
    }

    [Fact]
    public void Nodes_that_differ_in_zeros_are_different_bins()
    {
        var options = Timed(new Timing { Locations = MinuteFor("A1") }) with
        {
            Warehouse = new GraphWarehouse([new("dock", "A1", 1), new("dock", "A01", 1)], "dock"),
        };

        Assert.Equal(0, ExtraSeconds(Read(Header + "1,A,A01,1", options)));
    }

    [Theory]
    [InlineData("1-2,60\n1-2,30", "row 3, column 'seconds': '30' replaces a different time")]
    [InlineData("1-2,60\n1-02,30", "'1-02', which has a different time under another spelling")]
    [InlineData("9-9,60", "'9-9', which is not in the warehouse")]
    public void An_extra_time_that_cannot_count_gives_a_warning(string rows, string warning)
    {
        var options = Timed(new Timing()) with { Locations = Make.File("bin,seconds\n" + rows, "bins.csv") };

        Assert.Contains(warning, Read(Header + "1,A,1-2,1", options).Warnings.Single());
    }

    [Theory]
    [InlineData("mug", "MUG", null, 60)]
    [InlineData("mug", "MUG", "sku,bin\nMug,1-1", 60)]
    [InlineData("17", "17", "sku,bin\n0017,1-1", 60)]
    [InlineData("mug", "MUG", "sku,bin\nmug,1-1\nMUG,1-1", 0)]
    [InlineData("17", "0017", null, 0)]
    public void A_products_extra_time_counts_for_every_spelling_of_that_product(
        string timedSku, string orderedSku, string? products, int seconds)
    {
        var options = Timed(new Timing { Products = MinuteFor(timedSku) }) with
        {
            Products = products is null ? null : Make.File(products, "products.csv"),
        };

        Assert.Equal(seconds, ExtraSeconds(Read($"{Header}1,{orderedSku},1-1,1", options)));
    }

    [Theory]
    [InlineData("17", "sku,bin\n0017,1-1", "0017", 3)]
    [InlineData("mug", "sku,bin\nMUG,1-1", "MUG", 3)]
    [InlineData("mug", "sku,bin,stock\nMUG,1-1,5", "MUG", 5)]
    public void Stock_in_the_rules_is_spelt_like_the_order_lines(
        string sku, string products, string spelling, int units)
    {
        var options = WithProducts(products) with { Rules = rules => rules with { Stock = [new(sku, "1-1", 3)] } };

        var file = Read($"order,sku,qty\n1,{sku},1", options);

        Assert.Equal(spelling, file.AllLines().Single().Sku);
        Assert.Equal([new StockBin(spelling, "1-1", units)], file.Problem.Rules.Stock);
    }

    [Fact]
    public void Products_that_are_listed_in_two_letter_cases_keep_their_own_stock()
    {
        var file = Read("order,sku,qty\n1,rug,1\n2,RUG,5", WithProducts("sku,bin,stock\nrug,1-1,1\nRUG,1-1,"));

        Assert.Equal([new("rug", "1-1", 1), new("RUG", "1-1")], file.Problem.Rules.Stock);
        Assert.Empty(Solver.Solve(file.Problem, Make.Quick).Unplanned);
    }

    [Fact]
    public void An_ambiguous_sku_brings_the_stock_of_every_product_that_it_could_mean() => Assert.Equal(
        [new("rug", "1-1", 1), new("RUG", "1-2", 2)],
        Read(Header + "1,Rug,1-1,5", WithProducts("sku,bin,stock\nrug,1-1,1\nRUG,1-2,2")).Problem.Rules.Stock);

    private static Dictionary<string, TimeSpan> MinuteFor(string code) => new() { [code] = Minute };

    private static ReadOptions Timed(Timing timing) =>
        DefaultOptions with { Rules = rules => rules with { Timing = timing with { Speed = 1 } } };

    // At a speed of 1, whatever a plan's time has beyond its distance is extra time.
    private static double ExtraSeconds(ProblemFile file)
    {
        var plan = Solver.Solve(file.Problem, Make.Quick);
        Assert.Empty(plan.Unplanned);
        return Math.Round(plan.Time!.Value.TotalSeconds - plan.Distance, 3);
    }
}
