using System.Globalization;
using System.Xml.Linq;
using Pickwalk.Reports;

namespace Pickwalk.Tests.Reports;

/// <summary>The maps in SVG, and the commands draw and compare.</summary>
public class DrawingTests
{
    public static TheoryData<string, RoutingPolicy> Cases =>
    [
        .. Enum.GetValues<RoutingPolicy>().Select(policy => ("aisles", policy)),
        .. from kind in "one-way graph floor".Split(' ')
           from policy in new[] { RoutingPolicy.Optimal, RoutingPolicy.LocationOrder }
           select (kind, policy),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_drawn_path_is_as_long_as_the_stated_distance_by_the_scale_bar(string kind, RoutingPolicy policy)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var problem = ProblemOn(kind, new RandomProblems(seed));
            var plan = Solver.Solve(problem, new SolveOptions { Routing = policy, Iterations = 200 });
            var svg = SvgOf(problem, plan);
            var bar = ElementsOfClass(svg, "scale").Single();
            double scale = (Points(bar)[2].X - Points(bar)[1].X) / ParseNumber(bar.ElementsAfterSelf().First().Value);

            var paths = ElementsOfClass(svg, "path").Select(Points).ToArray();
            Assert.Equal(plan.Batches.Length, paths.Length);
            foreach (var (batch, points) in plan.Batches.Zip(paths))
            {
                double drawnLength = points.Zip(points.Skip(1), (from, to) => from.DistanceTo(to)).Sum();
                Assert.Equal(batch.Distance, drawnLength / scale, 5e-4 * batch.Distance);
            }
        }
    }

    [Fact]
    public void An_aisle_that_is_walked_twice_shows_both_passes()
    {
        var problem = Make.OneTour(Make.Warehouse, "1-9");

        var line = Points(ElementsOfClass(SvgOf(problem, Solver.Solve(problem)), "lane").Single());

        Assert.Equal(4, line.Length);
        Assert.InRange(line[0].X - line[3].X, 4, 10);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Markup_stays_text_in_a_picture(bool hasMap)
    {
        var problem = PageTests.ProblemWithMarkup(hasMap);

        var svg = SvgOf(problem, Solver.Solve(problem));

        Assert.Contains(PageTests.MarkupText[..^1], svg.Root!.Value);
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName is "img" or "b");
    }

    [Theory]
    [InlineData("examples/warehouse.json --mark c-7-1,Z-1-1", "c-7-1", "no place for 'Z-1-1'")]
    [InlineData("--warehouse examples/warehouse.json", "Start, end", "")]
    [InlineData("examples/orders.csv --warehouse examples/warehouse.json", "F-12-1", "")]
    [InlineData("examples/floor.json", "dock", "")]
    public void A_warehouse_is_drawn_with_its_bins(string arguments, string shown, string warning)
    {
        using var folder = new CliFolder();
        var (exit, _, error) = folder.Run($"draw {arguments} --out ./map.svg --out ./map.pdf --out ./map.html");

        Assert.Equal(0, exit);
        Assert.Contains(shown, XDocument.Parse(folder.Read("map.svg")).Root!.Value);
        Assert.Contains(warning, error);
    }

    [Fact]
    public void A_saved_plan_is_drawn_as_it_was_when_it_was_made()
    {
        using var folder = new CliFolder();
        folder.Run("solve examples/rules.json --iterations 500 --out ./plan.json --out ./a.html --out ./a.csv");

        var (exit, _, error) = folder.Run("draw examples/rules.json ./plan.json --out ./b.html --out ./b.csv");

        Assert.Equal((0, ""), (exit, error));
        Assert.Equal((folder.Read("a.html"), folder.Read("a.csv")), (folder.Read("b.html"), folder.Read("b.csv")));
        Assert.Equal(0, folder.Run("draw ./plan.json --warehouse examples/rules.json --out ./c.pdf").Exit);
        Assert.Contains("no coordinates", folder.Run("draw examples/matrix.json --out ./m.svg").Error);
    }

    [Fact]
    public void A_comparison_has_a_row_for_each_combination()
    {
        using var folder = new CliFolder();
        var (exit, output, _) = folder.Run(
            "compare examples/problem.json --vary orders=1,4 --vary routing=optimal,return "
            + "--out ./c.csv --out ./c.html --out ./c.svg");

        // The orders' own tours are 4, 36, 8 and 28 long. Together they weigh 20.2 kg, which needs two batches. Those
        // walk 48 with shortest routes, and 60 with the return policy.
        Assert.Equal(0, exit);
        var distances = folder.Read("c.csv").Trim().Split('\n').Select(row => row.Split(',')[^5]);
        Assert.Equal(["distance", "76", "76", "48", "60"], distances);
        Assert.Contains("-36.8%", output);
        Assert.Equal(4, ElementsOfClass(XDocument.Parse(folder.Read("c.svg")), "bar").Count());
    }

    [Fact]
    public void A_variant_that_cannot_be_planned_says_why()
    {
        using var folder = new CliFolder();

        string output = folder.Run("compare examples/graph.json").Output;

        Assert.Contains("routing=s-shape: The s-shape policy needs parallel aisles", output);
    }

    private static Problem ProblemOn(string kind, RandomProblems random)
    {
        var aisles = random.Warehouse(random.Next(1, 4));
        if (kind is "aisles" or "one-way")
        {
            aisles = kind is "aisles" ? aisles : new(4, [3], [5, 4], 1, 1.5)
            {
                OneWayAisles = new Dictionary<int, AisleDirection> { [2] = AisleDirection.ToBack },
                End = new Depot(4, 2),
                LocationCode = aisles.LocationCode,
            };
            return new Problem(aisles, Make.Cart("orders", 3), random.Orders(aisles, 7, 4));
        }

        var floor = random.Floor(4, 12);
        var points = floor.Locations;
        Walkway Edge(int from, int to) =>
            new($"{from}", $"{to}", points[$"{from}"].DistanceTo(points[$"{to}"])) { OneWay = from % 3 == 0 };
        Warehouse warehouse = kind is "floor"
            ? floor
            : new GraphWarehouse(
                [.. Enumerable.Range(0, 12).Select(node => Edge(node, (node + 1) % 12)), Edge(2, 7)], "0", "1")
            { Points = points };
        return new Problem(warehouse, Make.Cart("orders", 3), random.Orders([.. points.Keys], 7, 3));
    }

    private static XDocument SvgOf(Problem problem, Plan plan) =>
        XDocument.Parse(Make.Text(plan, (_, stream) => new PlanReport(problem, plan).WriteSvg(stream)));

    private static IEnumerable<XElement> ElementsOfClass(XDocument svg, string svgClass) =>
        svg.Descendants().Where(element => element.Attribute("class")?.Value == svgClass);

    private static double ParseNumber(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static FloorPoint[] Points(XElement path) =>
        [.. path.Attribute("d")!.Value[1..].Split('L').Select(pair => pair.Split(' '))
            .Select(pair => new FloorPoint(ParseNumber(pair[0]), ParseNumber(pair[1])))];
}
