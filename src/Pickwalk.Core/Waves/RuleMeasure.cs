using Pickwalk.Quantities;

namespace Pickwalk.Waves;

/// <summary>
/// A dimension of cart capacity that a rule computes, such as the number of totes that an order needs.
/// </summary>
/// <param name="Name">Its name in a cart's limits.</param>
/// <param name="LoadOf">Computes the load. It may be slow, so it is called once per order or part of one.</param>
internal sealed record RuleMeasure(string Name, Func<OrderShare, Load> LoadOf);
