using System.Text;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>The bundled example, saved again as people and programs do.</summary>
public class ResavingTests
{
    private static readonly string Clean = File.ReadAllText(Folders.Example("orders.csv"));
    private static readonly ReadOptions Options = new()
    {
        WarehouseFile = Make.File(File.ReadAllBytes(Folders.Example("warehouse.json")), "warehouse.json"),
        Carts = [Make.Cart("orders", 8).WithLimit("weight", 40)],
    };

    static ResavingTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [MemberData(nameof(Make.Seeds), 40, MemberType = typeof(Make))]
    public void Any_mix_of_ways_gives_the_same_plan(int seed)
    {
        string accented = Clean.Replace("SO-", "Müß€-");

        Assert.Equal(PlanOf(Encoding.UTF8.GetBytes(accented)), PlanOf(Resave(accented, new RandomProblems(seed))));
    }

    // LibreOffice made these from the example.
    [Theory]
    [InlineData("orders.xlsx")]
    [InlineData("orders.xls")]
    public void So_does_a_workbook(string name) =>
        Assert.Equal(PlanOf(Encoding.UTF8.GetBytes(Clean)), PlanOf(File.ReadAllBytes(Folders.Sample(name))));

    [Fact]
    public void Files_pasted_together_may_mix_their_encodings() => Assert.Equal(
        "é:A@1-1x1 ü:A@1-1x1",
        Read(Make.File([.. Encoding.UTF8.GetBytes(Header + "é,A,1-1,1\n"), .. Encoding.Latin1.GetBytes("ü,A,1-1,1")], "x")).Lines());

    [Fact]
    public void Another_code_page_is_noticed_and_can_be_named()
    {
        var cyrillic = Encoding.GetEncoding(1251);
        var file = Make.File(cyrillic.GetBytes(Header + "Заказ,A,1-1,1"), "x");

        Assert.Contains("--encoding", Read(file).Warnings.Single());
        Assert.Equal("Заказ:A@1-1x1", Read(file, Usual with { Encoding = cyrillic }).Lines());
    }

    [Fact]
    public void Json_may_be_saved_by_notepad()
    {
        string text = "// Today's\n" + File.ReadAllText(Folders.Example("problem.json")).Replace("\"aisles\",", "\"AISLES\", /* so */");

        Assert.All(
            [Encoding.UTF8, Encoding.Unicode],
            encoding => Assert.Equal(
                4, ProblemFile.Read(Make.File([.. encoding.Preamble, .. encoding.GetBytes(text)], "x")).Problem.Orders.Length));
    }

    private static string PlanOf(byte[] bytes) =>
        Make.Text(Solver.Solve(Read(Make.File(bytes, "orders"), Options).Problem, Make.Quick with { Iterations = 50 }), PlanJson.Write);

    private static byte[] Resave(string text, RandomProblems chance)
    {
        string delimiter = chance.Of(",", ";", "\t", "|"), mark = chance.Of(".", ","), space = chance.Of("", " ", "\u00A0");
        bool quotesAll = chance.Next(2) == 0;
        string Cell(string cell) => quotesAll || cell.Contains(delimiter) ? $"\"{cell}{space}\"" : space + cell;
        string Row(string line) => string.Join(delimiter, line.Split(',').Select(cell => Cell(cell.Replace(".", mark))));
        List<string> rows = [.. text.TrimEnd().Split('\n').Select(Row)];
        rows[0] = chance.Of(rows[0], rows[0].ToUpperInvariant(), Row("Auftrag,Artikel,Lagerplatz,Menge,Gewicht (kg)"));
        rows.InsertRange(chance.Next(1, rows.Count), chance.Of<string[]>([], [""], [Row(",,,,"), rows[0]]));
        rows.AddRange(chance.Of<string[]>([], [Row("Total,,,311,")], ["", "Printed on Monday"]));
        rows.InsertRange(0, chance.Of<string[]>([], ["sep=" + delimiter], ["Open orders; all, sorted", ""], [Row("Orders,,,,")]));
        var encoding = chance.Of(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.GetEncoding(1252));
        return [.. chance.Of(encoding.GetPreamble(), []), .. encoding.GetBytes(string.Join(chance.Of("\n", "\r\n", "\r"), rows))];
    }
}
