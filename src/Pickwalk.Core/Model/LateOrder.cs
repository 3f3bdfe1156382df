namespace Pickwalk.Model;

/// <summary>An order that is planned, but finished after its due time.</summary>
/// <param name="Order">The order's id.</param>
/// <param name="Delay">How long after its due time it is finished.</param>
public readonly record struct LateOrder(string Order, TimeSpan Delay);
