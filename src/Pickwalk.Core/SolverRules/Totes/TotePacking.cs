using Pickwalk.Waves;

namespace Pickwalk.SolverRules.Totes;

/// <summary>How the units of one order share go into totes.</summary>
/// <param name="Count">The number of totes.</param>
/// <param name="Contents">Each tote's units. Null if there are too many totes to list.</param>
/// <param name="IsMinimal">Whether it is proven that no packing needs fewer totes.</param>
internal sealed record TotePacking(decimal Count, List<PickLine[]>? Contents, bool IsMinimal)
{
    public const int MaxListedTotes = 10_000;
}
