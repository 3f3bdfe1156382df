using Pickwalk.Batching;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Optimisation;

/// <summary>
/// A way to make the batches that a search starts from. They fit the carts, but may need too many trips.
/// </summary>
internal sealed class InitialHeuristic
{
    private readonly Func<InitialPacking, SearchRun, int[][]> make;

    private InitialHeuristic(Func<InitialPacking, SearchRun, int[][]> make) => this.make = make;

    public static InitialHeuristic FileOrder { get; } = new((_, run) => run.FileOrderBatches);

    public static InitialHeuristic SingleOrder { get; } =
        new((packing, _) => packing.SingleOrder()) { MakesSmallBatches = true };

    public static InitialHeuristic RandomBatch { get; } =
        new((packing, run) => packing.RandomBatch(run.Random)) { MakesSmallBatches = true };

    public static InitialHeuristic FirstFitDecreasing { get; } = new((packing, _) => packing.FirstFitDecreasing());

    public static InitialHeuristic BestFit { get; } = new((packing, _) => packing.BestFit());

    public static InitialHeuristic BestFitDecreasing { get; } = new((packing, _) => packing.BestFitDecreasing());

    /// <summary>Whether it makes about as many batches as there are orders.</summary>
    public bool MakesSmallBatches { get; private init; }

    /// <summary>The batches that a rule wants a search to start from, if any does.</summary>
    public static int[][]? FromRules(SearchRun run) => run.Prepared.Context.Rules
        .Select(rule => rule.InitialBatches(run.Prepared.Wave))
        .FirstOrDefault(batches => batches is not null);

    /// <summary>Returns the orders' indices for each batch. After the deadline, it fills carts in file order.</summary>
    public int[][] Make(SearchRun run, Deadline deadline, List<Diagnostic> warnings)
    {
        void Warn(string text) => warnings.Add(Diagnostic.Warning(DiagnosticCodes.InitialBatchingChanged, $"{text}"));
        return make(new InitialPacking(run.Prepared.Wave.Loads, deadline, Warn), run);
    }
}
