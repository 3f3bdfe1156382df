using System.Diagnostics;
using System.Globalization;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Benchmarks;

/// <summary>A problem file to solve in a benchmark.</summary>
/// <param name="Folder">The folder that the file's name and the options are relative to.</param>
/// <param name="FileName">The problem file.</param>
/// <param name="Options">The command-line options that the problem needs.</param>
/// <param name="PublishedValue">The best distance or time in the literature, if there is one.</param>
internal sealed record BenchmarkInstance(string Folder, string FileName, string[] Options, double? PublishedValue)
{
    /// <summary>The file that lists the cases. Its first columns are set, file, options and published value.</summary>
    public const string ListFileName = "references.csv";

    public static BenchmarkInstance[] ReadSet(string folder, string set) =>
    [
        .. from line in File.ReadLines(Path.Combine(folder, ListFileName))
           let cells = line.Split(',')
           where cells[0] == set
           select new BenchmarkInstance(
               folder,
               FileName: cells[1],
               Options: cells[2].Split(' ', StringSplitOptions.RemoveEmptyEntries),
               PublishedValue: cells[3] is "" ? null : double.Parse(cells[3], CultureInfo.InvariantCulture)),
    ];

    /// <summary>By how many percent a value exceeds the published one. It is NaN if none is published.</summary>
    public double GapPercent(double value) => PublishedValue is { } best ? 100 * ((value / best) - 1) : double.NaN;

    /// <summary>Runs the program as a user would, so the time limit includes start-up, reading and writing.</summary>
    public Plan Solve(double seconds, int seed = 1, int threads = 2)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "pickwalk.dll");
        string search = FormattableString.Invariant($"--time-limit {seconds} --seed {seed} --threads {threads}");
        string[] arguments = [program, "solve", FileName, .. Options, .. search.Split(' '), "--out", "-"];
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        using var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        output.Position = 0;
        return process.ExitCode == 0
            ? PlanJson.Read(new InputFile(output, FileName))
            : throw new InvalidOperationException($"{FileName}: {errors.Result}");
    }
}
