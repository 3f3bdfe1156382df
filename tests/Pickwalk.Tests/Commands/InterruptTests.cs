using System.Diagnostics;
using System.Text.Json.Nodes;
using Pickwalk.Tests.Serving;

namespace Pickwalk.Tests.Commands;

/// <summary>Ending the command solve with a signal, as Ctrl-C does.</summary>
public class InterruptTests
{
    [Fact]
    public async Task A_signal_ends_the_search_and_the_plan_is_written_with_a_warning()
    {
        const string Problem = "./orders.csv --warehouse examples/warehouse.json --capacity orders=7";
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows cannot signal a single process.");
        using var folder = new CliFolder();
        var rows = Enumerable.Range(1, 400).Select(id => $"{id},P,{(id % 8) + 1}-{(id % 19) + 1}-A\n");
        folder.Write("orders.csv", "order,sku,location\n" + string.Concat(rows));
        string command = $"solve {Problem} --iterations 9000000000 --threads 1 --out ./plan.json";
        using var solver = Process.Start(PickwalkProcess.StartInfo(folder, command))!;

        // The warning about the missing quantity column shows that the command has begun.
        await solver.StandardError.ReadLineAsync();
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {solver.Id}"]);
        string summary = await solver.StandardOutput.ReadToEndAsync();
        await solver.WaitForExitAsync();

        Assert.Equal((0, 0), (solver.ExitCode, folder.Run($"check {Problem} ./plan.json").Exit));
        Assert.Contains("interrupted", summary);
        Assert.Contains("search-interrupted", Node.WarningCodes(JsonNode.Parse(folder.Read("plan.json"))!));
    }
}
