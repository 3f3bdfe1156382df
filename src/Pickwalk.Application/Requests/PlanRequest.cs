using System.Collections.Immutable;
using Pickwalk.Formats;
using Pickwalk.Model;

namespace Pickwalk.Application.Requests;

/// <summary>Everything that determines a plan, as plain data that no longer depends on any file.</summary>
/// <param name="Problem">The warehouse, the carts, the rules and the orders.</param>
/// <param name="Options">
/// How to solve it. The time limit is for the whole request, reading and writing included.
/// </param>
/// <param name="Warnings">The warnings from before the solve. The plan lists them first.</param>
internal sealed record PlanRequest(Problem Problem, SolveOptions Options, ImmutableArray<Diagnostic> Warnings)
{
    /// <summary>
    /// The request for a problem that has been read. Its warnings name their files without the folder, so that the
    /// plan does not depend on where the files are kept.
    /// </summary>
    public static PlanRequest For(ProblemFile file, SolveOptions options) => new(
        file.Problem,
        options,
        [.. file.Diagnostics.Select(warning => warning with { File = Path.GetFileName(warning.File) })]);

    public PlanRequest WithWarning(Diagnostic warning) => this with { Warnings = Warnings.Add(warning) };
}
