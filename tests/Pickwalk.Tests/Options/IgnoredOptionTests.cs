using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Options;

/// <summary>No option or field is ignored or changed without a word.</summary>
public sealed class IgnoredOptionTests : IDisposable
{
    private readonly CliFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--paper a3", "--paper is 'a3'")]
    [InlineData("--seed one", "--seed is 'one'")]
    [InlineData("--seed 1 --seed 2", "--seed")]
    [InlineData("--capacity 8", "--capacity has '8'")]
    public void An_invalid_flag_is_refused_before_any_file_is_read(string flag, string message)
    {
        var (exit, _, error) = folder.Run($"solve ./absent.csv {flag}");

        Assert.Equal(2, exit);
        Assert.Contains(message, error);
    }

    [Theory]
    [InlineData("--paper letter --out ./plan.json", true)]
    [InlineData("--paper letter --out ./plan.PDF", false)]
    [InlineData("--out ./plan.json", false)]
    public void A_paper_size_without_a_PDF_is_reported(string flags, bool isReported)
    {
        var (exit, _, error) = folder.Run($"solve examples/problem.json --algorithm none {flags}");

        Assert.Equal(0, exit);
        Assert.Equal(isReported, error.Contains("--paper has no effect", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("--locations ./bins.csv", false)]
    public void Settings_that_another_warehouse_puts_out_of_use_are_reported(string flags, bool isReported)
    {
        folder.Write("bins.csv", "location,aisle,bay\nBULK,1,1\n");
        folder.Write("site.json", """{ "locations": "bins.csv", "carts": [ { "capacity": { "orders": 8 } } ] }""");

        var (exit, _, error) = folder.Run(
            "solve examples/orders.csv --algorithm none --settings ./site.json --warehouse examples/warehouse.json "
            + flags);

        Assert.Equal(0, exit);
        Assert.Equal(isReported, error.Contains("The setting \"locations\" is not used", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("12.345", 12.35, 1)]
    [InlineData("12.34", 12.34, 0)]
    public void A_start_that_is_rounded_is_reported(string seconds, double expected, int warnings)
    {
        var file = ReadProblem($$""" "rules": { "from": {{seconds}} }, """);

        Assert.Equal(expected, file.Problem.Rules.NotBefore.TotalSeconds, precision: 6);
        Assert.Equal(warnings, file.Diagnostics.Count(warning => warning.Field == "rules.from"));
    }

    [Theory]
    [InlineData(""" "rules": { "notBefore": 60 }, """, "rules.notBefore")]
    [InlineData(""" "rules": { "origin": "2027-03-04T08:00:00+01:00" }, """, "rules.origin")]
    [InlineData(""" "exact": true, "rules": { "from": "08:00" }, """, "rules.from")]
    public void A_start_of_the_wrong_kind_for_the_problem_is_refused(string fields, string path) =>
        Assert.Equal(path, Assert.Throws<InputException>(() => ReadProblem(fields)).Diagnostics[0].Field);

    [Fact]
    public void A_warning_that_was_added_to_a_plan_beside_its_diagnostics_is_kept()
    {
        const string Json = """
            { "batches": [], "warnings": ["First.", "Added."],
              "diagnostics": [ { "code": "first", "severity": "warning", "message": "First." } ] }
            """;

        var plan = PlanJson.Read(Make.File(Json, "plan.json"));

        Assert.Equal(["first", "warning"], plan.Diagnostics.Select(warning => warning.Code));
        Assert.Equal("Added.", plan.Warnings[1]);
    }

    /// <summary>Reads the example problem with further fields at its top.</summary>
    private static ProblemFile ReadProblem(string fields)
    {
        string json = File.ReadAllText(Folders.Example("problem.json")).Replace("\"carts\"", fields + "\"carts\"");
        return ProblemFile.Read(Make.File(json, "problem.json"));
    }
}
