namespace Pickwalk.Waves;

/// <summary>
/// What all lines in a batch must have in common. The two names are kept apart, so that an order's group is never
/// mistaken for a line's group that is spelt the same.
/// </summary>
/// <param name="OfOrder">The order's group, such as its carrier, if it has one.</param>
/// <param name="OfLine">The line's group, such as its temperature zone, if it has one.</param>
internal readonly record struct BatchGroup(string? OfOrder, string? OfLine)
{
    /// <summary>What a pick list calls the group. Null if there is none.</summary>
    public string? Label => OfOrder is null || OfLine is null ? OfOrder ?? OfLine : $"{OfOrder} / {OfLine}";
}
