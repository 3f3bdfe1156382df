using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Solving;

/// <summary>A search that a rule runs on the batches after the main search.</summary>
/// <param name="BudgetFraction">The fraction that it takes of the budget that later steps leave.</param>
/// <param name="ExtraEffort">It raises the default effort as much as this many more orders would.</param>
/// <param name="Run">The search.</param>
internal sealed record ImprovementStep(double BudgetFraction, int ExtraEffort, ImprovementStep.Search Run)
{
    /// <summary>Returns batches that are no worse, and may report better ones on the way.</summary>
    public delegate RoutedBatch[] Search(
        RoutedBatch[] batches, Budget budget, Rng random, Action<RoutedBatch[]> report);
}
