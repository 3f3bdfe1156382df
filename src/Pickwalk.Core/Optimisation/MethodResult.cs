using Pickwalk.Model;
using Pickwalk.Quantities;
using Pickwalk.Waves;

namespace Pickwalk.Optimisation;

/// <summary>What a batching algorithm has found.</summary>
/// <param name="Batches">The batches. With due times, they are in a good sequence for the pickers.</param>
/// <param name="LowerBound">A bound for the prepared wave, without the cost of handling lines and units.</param>
/// <param name="Warnings">What the user should know about the search.</param>
internal sealed record MethodResult(RoutedBatch[] Batches, Cost LowerBound, IReadOnlyList<Diagnostic> Warnings);
