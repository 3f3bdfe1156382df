using System.Diagnostics;

namespace Pickwalk.Tests.Files;

/// <summary>Large tables, read by the real program with a small limit on its memory.</summary>
public class ReadingMemoryTests
{
    private const int Rows = 400_000;

    [Fact]
    public async Task Orders_that_cannot_fit_are_refused_before_they_are_built()
    {
        var (exitCode, errors) = await SolveWith96Megabytes(row => $"{row},P,A-1-1,1");

        Assert.Equal(2, exitCode);
        Assert.Contains("orders.csv: Reading 400,000 order lines needs at least", errors);
    }

    [Fact]
    public async Task Rows_that_are_skipped_do_not_count_against_the_memory()
    {
        var (exitCode, errors) = await SolveWith96Megabytes(row => $"{row},P,A-1-1,{(row < 3 ? 1 : 0)}");

        Assert.True(exitCode == 0, errors);
    }

    private static async Task<(int ExitCode, string Errors)> SolveWith96Megabytes(Func<int, string> rowText)
    {
        using var folder = new CliFolder();
        var rows = Enumerable.Range(0, Rows).Select(rowText);
        folder.Write("orders.csv", "order,sku,bin,qty\n" + string.Join('\n', rows));
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "pickwalk.dll"),
            .. folder.Arguments(
                "solve ./orders.csv --warehouse examples/warehouse.json --capacity orders=8 --iterations 10"),
        ];
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x6000000" },
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        string errors = await process.StandardError.ReadToEndAsync();
        await Task.WhenAll(output, process.WaitForExitAsync());
        return (process.ExitCode, errors);
    }
}
