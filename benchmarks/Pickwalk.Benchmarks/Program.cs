using BenchmarkDotNet.Running;
using Pickwalk.Benchmarks;

// Runs the benchmark that the first argument names. docs/benchmarks.md has the results.
switch (args)
{
    case ["kernels", .. var options]:
        BenchmarkRunner.Run<KernelBenchmarks>(args: options);
        return 0;
    case ["reading", var count] when int.TryParse(count, out int lines):
        ReadingBenchmark.Run(lines);
        return 0;
    case ["load"]:
        await LoadBenchmark.RunAsync();
        return 0;
    case ["plans", var folder, .. var names]
        when File.Exists(Path.Combine(folder, BenchmarkInstance.ListFileName))
            && names.All(PlanBenchmarks.Names.Contains):
        new PlanBenchmarks(folder).Run(names is [] ? PlanBenchmarks.Names : names);
        return 0;
    default:
        Console.Error.WriteLine(
            "Give 'kernels', 'load', 'reading LINES' or 'plans FOLDER'. "
            + $"The folder must contain {BenchmarkInstance.ListFileName}. "
            + $"After it you may name some of: {string.Join(", ", PlanBenchmarks.Names)}.");
        return 2;
}
