using Pickwalk.Routing;

namespace Pickwalk.TwoStage;

/// <summary>
/// A move between two batches (Wu, Cheng and Liu 2022, section 4.4 A). Without a partner it is a relocate move, which
/// the paper calls a mutation. With a partner it is a swap.
/// </summary>
/// <param name="Source">The batch that the order leaves.</param>
/// <param name="Order">The order that moves.</param>
/// <param name="Target">The batch that the order enters.</param>
/// <param name="Partner">The order that moves from the target to the source, if any.</param>
internal readonly record struct Move(int Source, int Order, int Target, int Partner = SearchBatch.NoOrder);
