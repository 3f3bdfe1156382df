using System.Globalization;
using System.IO.Compression;
using System.Text;
using Pickwalk.Checking;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Files;

/// <summary>Damaged files end in a plan or in a message. PICKWALK_MUTATIONS sets how many are made of each sample.</summary>
public class MutationTests
{
    private const string Orders = "Title\norder;sku;bin;qty;weight (g)\n1;A;a;2;0,5\n\"2\";007;B;1;1.250\nTotal;;;3;\n";

    private const string Timed = "order,sku,bin,due,release,priority,via\n1,A,A,3/14/2027 2:30 PM,+5min,high,x\n2,B,B,14 Mar 2027,8:10,0,y";

    private const string SiteSettings = """
        { "warehouse": { "kind": "graph", "start": "A", "edges": [{ "from": "A", "to": "B", "length": 2 }] }, "timeLimit": 5,
          "carts": [{ "capacity": { "totes": 2 }, "trips": 3 }], "groupBy": "via", "dates": "month-first", "columns": { "due": "#4" },
          "rules": { "pickers": 2, "timing": { "speed": 1, "stop": 2 }, "splitPenalty": 4, "from": "2027-03-14 08:00" } }
        """;

    private static readonly int Mutations =
        int.Parse(Environment.GetEnvironmentVariable("PICKWALK_MUTATIONS") ?? "150", CultureInfo.InvariantCulture);

    private static readonly string[] Snippets =
    [
        "\"", ",", ";", "\t", "\n", "\r", " ", "-", ".", "0", "-1", "1e400", "99999999999", "9999999999999999999999999999", "0.0000001",
        "{", "}", "[", "]", "null", "true", "\"\"", ":", "//", "\\ud800", "\0", "\uFFFF", "\uFFFE", "é", "sep=", "Total", "=\"", "#", "kg",
    ];

    private static readonly GraphWarehouse Graph = new([new("dock", "A", 1), new("A", "B", 2)], "dock");
    private static readonly ReadOptions OnGraph = new() { Warehouse = Graph, Carts = [Make.Cart("weight", 9)] };

    private static readonly Dictionary<string, (byte[] Sample, Action<InputFile> Use)> Readers = new()
    {
        ["orders"] = (Bytes(Orders), file => Plan(file, OnGraph)),
        ["shopify"] = (Bytes(ExportTests.Shopify), file => Plan(file, OrderTableReader.With("sku,bin\nCUP,1-1"))),
        ["odoo"] = (Bytes(ExportTests.Odoo), file => Plan(file, OrderTableReader.Usual)),
        ["products"] = (Bytes("sku,bin,weight,name\nA,A,2 kg,Cup\n7,B,1,\n"), file => Plan(OnGraph with { Products = file })),
        ["edges"] = (Bytes("from,to,length,one way\ndock,A,1,yes\nA,B,2.5,\nB,dock,1,no"), file => Plan(On(file))),
        ["matrix table"] = (Bytes(",dock,A,B\ndock,0,1,2\nA,1,0,1.5\nB,2,1,0"), file => Plan(On(file))),
        ["nodes"] = (Bytes("location,node\nx,A\ny,b"), file => Plan(OnGraph with { Locations = file })),
        ["bays"] = (Bytes("location,aisle,bay\nA,1,2\nB,c,3"), file => Plan(OrderTableReader.Usual with { Locations = file })),
        ["xlsx"] = (File.ReadAllBytes(Folders.Sample("orders.xlsx")), file => Plan(file, OrderTableReader.Usual)),
        ["xls"] = (File.ReadAllBytes(Folders.Sample("orders.xls")), file => Plan(file, OrderTableReader.Usual)),
        ["sheet"] = (SheetOf(Folders.Sample("orders.xlsx")), file => Plan(Repack(file), OrderTableReader.Usual)),
        ["mainz"] = (Bytes(MainzTests.Sample), file => Plan(file, new())),
        ["grenoble"] = (Bytes(LayoutFileTests.Grenoble), file => Plan(file, new())),
        ["problem"] = (Example("problem.json"), file => Plan(file, new())),
        ["rules"] = (Example("rules.json"), file => Plan(file, new())),
        ["settings"] = (Bytes(SiteSettings), file => Plan(Make.File(Timed, "orders"), Site(file))),
        ["timed orders"] = (Bytes(Timed), file => Plan(file, Site(Make.File(SiteSettings, "settings")))),
        ["stock"] = (Bytes("sku,bin,stock,seconds\nA,A,1,5\nA,B,4,\n007,B,1,0"), file => Plan(OnGraph with { Products = file })),
        ["earlier"] = (Bytes(Make.Text(Solver.Solve(Read("rules.json"), Make.Quick), PlanJson.Write)), file => Plan(
            Make.File(Example("rules.json"), "problem"),
            new() { Rules = rules => rules with { Earlier = new(PlanJson.Read(file), [1]) } })),
        ["graph"] = (Example("graph.json"), file => Plan(file, new())),
        ["floor"] = (Example("floor.json"), file => Plan(file, new())),
        ["matrix"] = (Example("matrix.json"), file => Plan(file, new())),
        ["plan"] = (Bytes(Make.Text(Solver.Solve(Problem, Make.Quick), PlanJson.Write)),
            file => PlanChecker.Check(Problem, PlanJson.Read(file))),
    };

    public static TheoryData<string> Names => [.. Readers.Keys];

    private static Problem Problem => Read("problem.json");

    [Theory]
    [MemberData(nameof(Names))]
    public void A_damaged_file_ends_in_a_plan_or_a_message(string name)
    {
        var (sample, use) = Readers[name];
        use(Make.File(sample, name));
        int refusals = 0;
        for (int seed = 0; seed < Mutations; seed++)
        {
            byte[] damaged = Mutate(sample, new RandomProblems(seed));
            var error = Record.Exception(() => use(Make.File(damaged, name)));
            refusals += error is null ? 0 : 1;
            if (error is not (null or InputException or InvalidProblemException))
            {
                Assert.Fail($"Seed {seed}: {error}\n{Encoding.UTF8.GetString(damaged.AsSpan(0, Math.Min(damaged.Length, 2000)))}");
            }
        }

        Assert.InRange(refusals, 1, Mutations);
    }

    private static byte[] Mutate(byte[] sample, RandomProblems chance)
    {
        List<byte> bytes = [.. sample];
        for (int changes = chance.Next(1, 4); changes > 0 && bytes.Count > 0; changes--)
        {
            int at = chance.Next(bytes.Count);
            bool keepsLength = chance.Next(2) == 0;
            int digit = bytes.FindIndex(at, value => char.IsAsciiDigit((char)value));
            at = digit >= 0 && chance.Next(2) == 0 ? digit : at;
            byte[] inserted = chance.Of(Bytes(chance.Of(Snippets)), Bytes(chance.Of(Snippets)), [(byte)chance.Next(256)], []);
            inserted = chance.Next(8) == 0 ? [.. bytes.Skip(chance.Next(bytes.Count)).Take(chance.Next(60))] : inserted;
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, keepsLength ? inserted.Length : chance.Of(0, 1, 1, 1, 5, 30, int.MaxValue)));
            bytes.InsertRange(at, inserted);
        }

        return [.. bytes];
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Example(string name) => File.ReadAllBytes(Folders.Example(name));

    private static Problem Read(string example) => ProblemFile.Read(Make.File(Example(example), "problem")).Problem;

    private static ReadOptions Site(InputFile file) => Settings.Read(file, name => Make.File("", name)).Reading;

    private static ReadOptions On(InputFile file) => new() { WarehouseFile = file, Start = "dock", Carts = OnGraph.Carts };

    private static void Plan(ReadOptions options) => Plan(Make.File(Orders, "orders"), options);

    private static void Plan(InputFile file, ReadOptions options)
    {
        var plan = Solver.Solve(ProblemFile.Read(file, options).Problem, new SolveOptions { Iterations = 20, Threads = 1 });
        PlanJson.Write(plan, Stream.Null);
        PickList.WriteExcel(plan, Stream.Null);
    }

    private static byte[] SheetOf(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        return Bytes(new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open()).ReadToEnd());
    }

    private static InputFile Repack(InputFile sheet)
    {
        using var packed = new MemoryStream();
        packed.Write(File.ReadAllBytes(Folders.Sample("orders.xlsx")));
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Update))
        using (var part = zip.GetEntry("xl/worksheets/sheet1.xml")!.Open())
        {
            part.SetLength(0);
            part.Write(sheet.Bytes);
        }

        return Make.File(packed.ToArray(), sheet.Name);
    }
}
