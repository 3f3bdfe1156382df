using System.Globalization;

namespace Pickwalk.Experiments;

/// <summary>A table of the study, with its cells as they are printed.</summary>
internal sealed record Table(string FileName, string Caption, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    /// <summary>A number with fixed decimals; empty if there were too few cases to compute it.</summary>
    public static string Cell(double? value, int decimals = 0) =>
        value is { } number && double.IsFinite(number) ? number.ToString("F" + decimals, CultureInfo.InvariantCulture) : "";

    public string ToCsv() =>
        string.Concat(
            Rows.Prepend(Header).Select(row => string.Join(',', row.Select(cell => cell.Contains(',') ? $"\"{cell}\"" : cell)) + "\n"));
}
