using System.Diagnostics;

namespace Pickwalk.Tests.Commands;

public class InterruptTests
{
    [Fact]
    public async Task A_signal_ends_the_search_and_the_plan_is_written()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows cannot signal a single process.");
        using var folder = new CliFolder();
        folder.Write(
            "orders.csv",
            "order,sku,location\n" + string.Concat(Enumerable.Range(1, 400).Select(id => $"{id},P,{(id % 8) + 1}-{(id % 19) + 1}-A\n")));
        const string Problem = "./orders.csv --warehouse examples/warehouse.json --capacity orders=7";
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "pickwalk.dll"),
            .. folder.Arguments($"solve {Problem} --iterations 9000000000 --threads 1 --out ./plan.json"),
        ];
        using var solver = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;

        // The warning about the missing quantity column shows that the command has begun.
        await solver.StandardError.ReadLineAsync();
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {solver.Id}"]);
        string summary = await solver.StandardOutput.ReadToEndAsync();
        await solver.WaitForExitAsync();

        Assert.Equal((0, 0), (solver.ExitCode, folder.Run($"check {Problem} ./plan.json").Exit));
        Assert.Contains("interrupted", summary);
    }
}
