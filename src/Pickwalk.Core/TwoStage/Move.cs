using Pickwalk.Routing;

namespace Pickwalk.TwoStage;

/// <summary>
/// A change to the batches (section 4.4 A): a mutation sends an order to another batch, and a swap also brings a partner back.
/// </summary>
internal readonly record struct Move(int From, int Order, int To, int Partner = SearchBatch.NoOrder);
