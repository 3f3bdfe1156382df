using Pickwalk.Application;
using Pickwalk.Reports.Export;

namespace Pickwalk.Cli.Output;

/// <summary>Opens the output files of a plan, in any of its formats.</summary>
internal static class PlanFiles
{
    /// <param name="names">The files as the user named them. The name "-" means JSON on standard output.</param>
    /// <param name="inputs">The files that must not be overwritten.</param>
    /// <param name="warn">Receives warnings about what a format could not show, before any file is replaced.</param>
    public static OutputFiles<PlanExporter> Open(string[] names, IEnumerable<string> inputs, Action<string> warn)
    {
        Action<PlanExporter, Stream> WriterOf(PlanFormat format) => (exporter, stream) =>
        {
            foreach (var warning in exporter.Write(format, stream))
            {
                warn(warning.ToString());
            }
        };

        return new(names, inputs, [.. PlanFormat.All.Select(format => ("." + format.Name, WriterOf(format)))]);
    }
}
