using System.Diagnostics;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Benchmarks;

/// <summary>Measures the time and memory to read a generated order table once, as a command does.</summary>
internal static class ReadingBenchmark
{
    private const double MeanLinesPerOrder = 2.5;

    public static void Run(int lines)
    {
        var temporary = Directory.CreateTempSubdirectory("pickwalk-reading-");
        GeneratedWave.Write(temporary.FullName, orders: (int)(lines / MeanLinesPerOrder));
        InputFile Open(string name)
        {
            using var stream = File.OpenRead(Path.Combine(temporary.FullName, name));
            return new InputFile(stream, name);
        }

        var stopwatch = Stopwatch.StartNew();
        var options = new ReadOptions { WarehouseFile = Open("warehouse.json"), Carts = [Cart.Unlimited] };
        var problem = ProblemFile.Read(Open("orders.csv"), options).Problem;
        int linesRead = problem.Orders.Sum(order => order.Lines.Length);
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(FormattableString.Invariant(
            $"{linesRead:N0} lines: {stopwatch.Elapsed.TotalSeconds:0.00} s, {process.PeakWorkingSet64 / 1e6:0} MB"));
        temporary.Delete(recursive: true);
    }
}
