using System.Globalization;
using System.Xml.Linq;
using Pickwalk.Reports;

namespace Pickwalk.Tests.Reports;

public class DrawingTests
{
    public static TheoryData<string, RoutingPolicy> Cases =>
    [
        .. Enum.GetValues<RoutingPolicy>().Select(policy => ("aisles", policy)),
        .. "one-way graph floor".Split(' ')
        .SelectMany(kind => new[] { (kind, RoutingPolicy.Optimal), (kind, RoutingPolicy.LocationOrder) }),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_drawn_path_is_as_long_as_the_stated_distance_by_the_maps_own_scale(string kind, RoutingPolicy policy)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var problem = ProblemOn(kind, new RandomProblems(seed));
            var plan = Solver.Solve(problem, new SolveOptions { Routing = policy, Iterations = 200 });
            var svg = SvgOf(problem, plan);
            var bar = Parts(svg, "scale").Single();
            double scale = (Points(bar)[2].X - Points(bar)[1].X) / Number(bar.ElementsAfterSelf().First().Value);

            Assert.Equal(plan.Batches.Length, Parts(svg, "path").Count());
            Assert.All(plan.Batches.Zip(Parts(svg, "path").Select(Points)), drawn => Assert.Equal(
                drawn.First.Distance,
                drawn.Second.Zip(drawn.Second.Skip(1), (a, b) => a.DistanceTo(b)).Sum() / scale,
                5e-4 * drawn.First.Distance));
        }
    }

    [Fact]
    public void An_aisle_that_is_walked_twice_shows_both_passes()
    {
        var problem = Make.OneTour(Make.Warehouse, "1-9");

        var lane = Points(Parts(SvgOf(problem, Solver.Solve(problem)), "lane").Single());

        Assert.Equal(4, lane.Length);
        Assert.InRange(lane[0].X - lane[3].X, 4, 10);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Markup_stays_text_in_a_picture(bool hasMap)
    {
        var problem = PageTests.HostileProblem(hasMap);

        var svg = SvgOf(problem, Solver.Solve(problem));

        Assert.Contains(PageTests.Hostile[..^1], svg.Root!.Value);
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName is "img" or "b");
    }

    [Theory]
    [InlineData("examples/warehouse.json --mark c-7-1,Z-1-1", "c-7-1", "no place for 'Z-1-1'")]
    [InlineData("--warehouse examples/warehouse.json", "Start, end", "")]
    [InlineData("examples/orders.csv --warehouse examples/warehouse.json", "F-12-1", "")]
    [InlineData("examples/floor.json", "dock", "")]
    public void A_warehouse_is_drawn_with_its_bins(string arguments, string shown, string warning)
    {
        using var desk = new CliFolder();
        var (exit, _, error) = desk.Run($"draw {arguments} --out ./map.svg --out ./map.pdf --out ./map.html");

        Assert.Equal(0, exit);
        Assert.Contains(shown, XDocument.Parse(desk.Read("map.svg")).Root!.Value);
        Assert.Contains(warning, error);
    }

    [Fact]
    public void A_saved_plan_is_drawn_as_it_was_when_it_was_made()
    {
        using var desk = new CliFolder();
        desk.Run("solve examples/rules.json --iterations 500 --out ./plan.json --out ./a.html --out ./a.csv");

        var (exit, _, error) = desk.Run("draw examples/rules.json ./plan.json --out ./b.html --out ./b.csv");

        Assert.Equal((0, ""), (exit, error));
        Assert.Equal((desk.Read("a.html"), desk.Read("a.csv")), (desk.Read("b.html"), desk.Read("b.csv")));
        Assert.Equal(0, desk.Run("draw ./plan.json --warehouse examples/rules.json --out ./c.pdf").Exit);
        Assert.Contains("no coordinates", desk.Run("draw examples/matrix.json --out ./m.svg").Error);
    }

    [Fact]
    public void A_comparison_has_a_row_for_each_combination()
    {
        using var desk = new CliFolder();
        var (exit, output, _) = desk.Run(
            "compare examples/problem.json --vary orders=1,4 --vary routing=optimal,return --out ./c.csv --out ./c.html --out ./c.svg");

        // Alone the orders walk 4, 36, 8 and 28. With 20.2 kg in all, one stays apart: 48, or 60 if each aisle is left as it was entered.
        Assert.Equal(0, exit);
        Assert.Equal(["distance", "76", "76", "48", "60"], desk.Read("c.csv").Trim().Split('\n').Select(row => row.Split(',')[^5]));
        Assert.Contains("-36.8%", output);
        Assert.Equal(4, Parts(XDocument.Parse(desk.Read("c.svg")), "bar").Count());
    }

    [Fact]
    public void A_variant_that_cannot_be_planned_says_why()
    {
        using var desk = new CliFolder();

        Assert.Contains("routing=s-shape: The s-shape policy needs parallel aisles", desk.Run("compare examples/graph.json").Output);
    }

    private static Problem ProblemOn(string kind, RandomProblems chance)
    {
        var aisles = chance.Warehouse(chance.Next(1, 4));
        if (kind is "aisles" or "one-way")
        {
            aisles = kind is "aisles" ? aisles : new(4, [3], [5, 4], 1, 1.5)
            {
                OneWayAisles = new Dictionary<int, AisleDirection> { [2] = AisleDirection.ToBack },
                End = new Depot(4, 2),
                LocationCode = aisles.LocationCode,
            };
            return new Problem(aisles, Make.Cart("orders", 3), chance.Orders(aisles, 7, 4));
        }

        var floor = chance.Floor(4, 12);
        var points = floor.Locations;
        Walkway Edge(int a, int b) => new($"{a}", $"{b}", points[$"{a}"].DistanceTo(points[$"{b}"])) { OneWay = a % 3 == 0 };
        Warehouse warehouse = kind is "floor"
            ? floor
            : new GraphWarehouse(
                [.. Enumerable.Range(0, 12).Select(node => Edge(node, (node + 1) % 12)), Edge(2, 7)], "0", "1")
            { Points = points };
        return new Problem(warehouse, Make.Cart("orders", 3), chance.Orders([.. points.Keys], 7, 3));
    }

    private static XDocument SvgOf(Problem problem, Plan plan) =>
        XDocument.Parse(Make.Text(plan, (_, stream) => new PlanReport(problem, plan).WriteSvg(stream)));

    private static IEnumerable<XElement> Parts(XDocument svg, string role) =>
        svg.Descendants().Where(element => element.Attribute("class")?.Value == role);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static FloorPoint[] Points(XElement path) =>
        [.. path.Attribute("d")!.Value[1..].Split('L').Select(pair => pair.Split(' '))
            .Select(pair => new FloorPoint(Number(pair[0]), Number(pair[1])))];
}
