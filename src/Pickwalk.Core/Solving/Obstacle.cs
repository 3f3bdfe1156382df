namespace Pickwalk.Solving;

/// <summary>A reason why an order cannot be planned.</summary>
/// <param name="Code">The stable code of this kind of reason.</param>
/// <param name="Text">Words that follow the order's id, such as "weighs 350; the cart takes 20".</param>
internal sealed record Obstacle(string Code, string Text);
