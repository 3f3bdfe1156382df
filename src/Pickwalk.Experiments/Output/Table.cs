using System.Globalization;

namespace Pickwalk.Experiments.Output;

/// <summary>A finished table of the study's results. Its cells are the texts that are printed.</summary>
internal sealed record Table(
    string FileName, string Caption, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    /// <summary>A number with a fixed count of decimals. It is empty if the number could not be computed.</summary>
    public static string Cell(double? value, int decimals = 0) => value is { } number && double.IsFinite(number)
        ? number.ToString("F" + decimals, CultureInfo.InvariantCulture)
        : "";

    public string ToCsv() => string.Concat(Rows.Prepend(Header).Select(ToCsvLine));

    // No cell of a study contains a quotation mark or a line break, so only commas need quoting.
    private static string ToCsvLine(IEnumerable<string> cells) =>
        string.Join(',', cells.Select(cell => cell.Contains(',') ? $"\"{cell}\"" : cell)) + "\n";
}
