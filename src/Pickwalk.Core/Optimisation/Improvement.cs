using Pickwalk.Quantities;
using Pickwalk.Solving;

namespace Pickwalk.Optimisation;

/// <summary>A solution that is the best so far, while the search is still running.</summary>
/// <param name="Context">The problem that it solves.</param>
/// <param name="Length">The distance of its new batches.</param>
/// <param name="Batches">The number of its new batches.</param>
/// <param name="Finish">
/// Routes and schedules it, on any thread. Null if the algorithm gives out only its figures.
/// </param>
internal sealed record Improvement(SolveContext Context, Distance Length, int Batches, Func<OptimisedPlan>? Finish);
