namespace Pickwalk.Tests.Modelling;

public class WarehouseTests
{
    [Theory]
    [InlineData("{aisle}-{bay}", "2-7", 2, 7)]
    [InlineData("{aisle}-{bay}", "c-007", 3, 7)]
    [InlineData("{aisle}-{bay}", "AA-B", 27, 2)]
    [InlineData("{aisle}{bay}", "B12", 2, 12)]
    [InlineData("A{aisle:2}{bay:2}{*}", "a0311504", 3, 11)]
    [InlineData("{*}/{bay}.{aisle}", "hall 1/5.4", 4, 5)]
    [InlineData("{number}", "20", 1, 20)]
    [InlineData("{number}", "21", 1, 1)]
    [InlineData("{number}", "43", 2, 3)]
    public void A_code_is_read_by_its_pattern(string pattern, string code, int aisle, int bay) =>
        Assert.Equal(Walk(aisle, bay), Solver.Solve(Make.OneTour(Long(pattern), code)).Distance);

    [Theory]
    [InlineData("{aisle}{bay}", "112")]
    [InlineData("{aisle}-{bay}", "1-2-3")]
    [InlineData("{aisle}-{bay}", "0-2")]
    [InlineData("{aisle}-{bay}", "1-21")]
    [InlineData("{aisle}-{bay}", "1-99999999999999999999999")]
    [InlineData("{aisle}.{bay}", "1x2")]
    [InlineData("{number}", "0")]
    [InlineData("{number}", "1201")]
    public void A_code_that_names_no_single_place_is_never_guessed(string pattern, string code) =>
        Assert.Contains(code, Solver.Solve(Make.OneTour(Long(pattern), code)).Unplanned.Single().Reason);

    [Theory]
    [InlineData("1-1", 1)]
    [InlineData("1-2", 1)]
    [InlineData("1-3", 2)]
    [InlineData("1-40", 20)]
    public void Odd_and_even_numbers_face_each_other(string code, int bay) =>
        Assert.Equal(
            Walk(1, bay), Solver.Solve(Make.OneTour(Long("{aisle}-{bay}", BayNumbering.OddEven), code)).Distance);

    [Theory]
    [InlineData("{aisle}")]
    [InlineData("{aisle}-{bay}-{bay}")]
    [InlineData("{aisle}-{shelf}")]
    [InlineData("{aisle}-{bay")]
    public void A_bad_pattern_is_refused(string pattern) =>
        Assert.Contains(pattern, Assert.Throws<InvalidProblemException>(() => Long(pattern)).Reason);

    [Fact]
    public void Impossible_measures_are_refused()
    {
        Assert.Throws<InvalidProblemException>("aisles", () => new AisleWarehouse(0, [3], [10], 1, 1));
        Assert.Throws<InvalidProblemException>("aisleSpacing", () => new AisleWarehouse(4, [3, 3], [10], 1, 1));
        Assert.Throws<InvalidProblemException>("baysPerBlock", () => new AisleWarehouse(4, [3], [10, 0], 1, 1));
        Assert.Throws<InvalidProblemException>("bayLength", () => new AisleWarehouse(4, [3], [10], double.NaN, 1));
        Assert.Throws<InvalidProblemException>("endClearance", () => new AisleWarehouse(4, [3], [10], 1, -1));
        Assert.Throws<InvalidProblemException>(
            "depot", () => new AisleWarehouse(4, [3], [10], 1, 1) { Depot = new Depot(5) });
    }

    private static AisleWarehouse Long(string pattern, BayNumbering numbering = BayNumbering.Sequential) =>
        new(30, [100], [20], 1, 1) { LocationCode = pattern, BayNumbering = numbering };

    private static double Walk(int aisle, int bay) => 2 * ((100 * (aisle - 1)) + bay);
}
