using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>A pick of a batch that is already started.</summary>
/// <param name="Location">The location code of its stop.</param>
/// <param name="Pick">The order, the product and the quantity.</param>
/// <param name="Group">The group that its batch states, if any.</param>
internal readonly record struct StartedPick(string Location, Pick Pick, string? Group);
