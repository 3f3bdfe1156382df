using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>A cell's number as it reads with a decimal point and with a decimal comma; null where it cannot be read so.</summary>
internal readonly record struct NumberCell(decimal? WithPoint, decimal? WithComma, string Unit)
{
    /// <summary>The mark that this cell alone proves.</summary>
    public DecimalMark Evidence => (WithPoint, WithComma) switch
    {
        (not null, null) => DecimalMark.Point,
        (null, not null) => DecimalMark.Comma,
        _ => DecimalMark.Auto,
    };

    public static NumberCell Of((string Text, CellKind Kind) cell)
    {
        var (number, unit) = Units.Split(cell.Text);
        number = number.Replace('−', '-');
        return cell.Kind == CellKind.Number
            ? new(Read(number, '.', ','), Read(number, '.', ','), unit)
            : new(Read(number, '.', ','), Read(number, ',', '.'), unit);
    }

    /// <summary>The mark that some cells agree on; null if they prove both.</summary>
    public static DecimalMark? MarkOf(IEnumerable<NumberCell> cells) =>
        cells.Select(cell => cell.Evidence).Where(mark => mark != DecimalMark.Auto).Distinct().ToArray() switch
        {
            [] => DecimalMark.Auto,
            [var only] => only,
            _ => null,
        };

    public decimal? Under(DecimalMark mark) => mark switch
    {
        DecimalMark.Point => WithPoint,
        DecimalMark.Comma => WithComma,
        _ => Evidence != DecimalMark.Auto || WithPoint == WithComma ? WithPoint ?? WithComma : null,
    };

    private static decimal? Read(string text, char mark, char thousands)
    {
        string[] parts = text.Split(mark);
        string[] groups = parts[0].TrimStart('-', '+').Split(thousands, ' ', '\'', '’');
        bool isGrouped = groups is [{ Length: >= 1 and <= 3 } and not ['0', ..], ..] && groups.Skip(1).All(group => group.Length == 3);
        if (parts.Length > 2 || (groups.Length > 1 && !isGrouped))
        {
            return null;
        }

        string plain = parts[0][..(parts[0].Length - parts[0].TrimStart('-', '+').Length)] + string.Concat(groups);
        return Numbers.Parse(
            parts is [_, var fraction] ? $"{plain}.{fraction}" : plain) is > -Numbers.Largest and < Numbers.Largest and var value
            ? value
            : null;
    }
}
