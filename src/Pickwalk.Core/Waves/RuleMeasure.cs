using Pickwalk.Quantities;

namespace Pickwalk.Waves;

/// <summary>A measure whose load a rule has to work out, such as the number of totes that an order needs.</summary>
/// <param name="Name">The name under which a cart limits it.</param>
/// <param name="LoadOf">Works out the load. It may be slow, so each order share calls it only once.</param>
internal sealed record RuleMeasure(string Name, Func<OrderShare, Load> LoadOf);
