namespace Pickwalk.Formats.Orders;

/// <summary>A row's values in the columns that the user groups by. Two are equal if all their values are.</summary>
/// <param name="Values">One value for each column. An empty cell is null.</param>
internal sealed record GroupValues(IReadOnlyList<string?> Values)
{
    /// <summary>The values of a row that has only one group column; null if that is empty.</summary>
    public static GroupValues? Single(string? value) => string.IsNullOrWhiteSpace(value) ? null : new([value]);

    public bool Equals(GroupValues? other) => other is not null && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Aggregate(0, HashCode.Combine);
}
