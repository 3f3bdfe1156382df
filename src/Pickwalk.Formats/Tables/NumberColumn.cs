using Pickwalk.Formats.Input;
using static System.FormattableString;

namespace Pickwalk.Formats.Tables;

/// <summary>A column of numbers, whose decimal mark is decided for all of them and whose units are converted.</summary>
internal sealed class NumberColumn
{
    private readonly Table table;
    private readonly Field field;
    private readonly Column column;
    private readonly Column? unitColumn;
    private readonly NumberCell[] numerals;
    private readonly DecimalMark mark;
    private readonly decimal? headerFactor;
    private readonly Dictionary<string, decimal?> factors = [];
    private readonly bool hasOtherUnits;

    private NumberColumn(Table table, Field field)
    {
        (this.table, this.field) = (table, field);
        headerFactor = field.FactorIn(table.HeaderOf(field));
        unitColumn = headerFactor is null && field.Unit is { } unit ? table.Take(unit) : null;
        numerals = [.. table.Take(field)!.Values.Select(NumberCell.Of)];
        hasOtherUnits = numerals.Select(cell => cell.Unit).Concat(unitColumn?.Values.Select(cell => cell.Text) ?? [])
            .Any(name => FactorOf(name) is not (null or 1));
        column = table.Take(field, hasOtherUnits || headerFactor is not (null or 1) ? $", converted to {field.Units!.Own}" : "")!;
        var options = table.Reading.Options;
        mark = MarkFor(numerals, table.NumberColumns.SelectMany(other => other.Values).Select(NumberCell.Of), table.Source, options);
        if (options.DecimalMark == DecimalMark.Auto && NumberCell.MarkOf(numerals) is null)
        {
            table.Reading.Warnings.Add(
                table.File,
                $"The column {InputException.Quote(table.HeaderOf(field))} has both decimal points and decimal commas. Check it.");
        }
    }

    /// <summary>Null if the table has no such column.</summary>
    public static NumberColumn? Of(Table table, Field field) => table.Has(field) ? new(table, field) : null;

    /// <summary>Goes by the option, else a column's own cells, else its table's, else by commas between cells.</summary>
    public static DecimalMark MarkFor(NumberCell[] own, IEnumerable<NumberCell> others, TableSource source, ReadOptions options)
    {
        if (options.DecimalMark != DecimalMark.Auto || NumberCell.MarkOf(own) is not { } mark)
        {
            return options.DecimalMark;
        }

        if (mark != DecimalMark.Auto || Array.TrueForAll(own, cell => cell.WithPoint == cell.WithComma))
        {
            return mark;
        }

        // Where commas part the cells, 1.250 has a decimal point. A quoted "1,250" still proves nothing.
        bool hasOnlyPoints = Array.TrueForAll(own, cell => Math.Abs(cell.WithPoint ?? 0) <= Math.Abs(cell.WithComma ?? 0));
        return NumberCell.MarkOf(others) is { } shared and not DecimalMark.Auto ? shared
            : source.Delimiter == ',' && hasOnlyPoints ? DecimalMark.Point
            : DecimalMark.Auto;
    }

    /// <summary>Why a cell has no value under a mark, as the end of a sentence about it.</summary>
    public static (string Fault, string Detail) Explain(NumberCell cell, DecimalMark mark) => cell switch
    {
        { WithPoint: { } one, WithComma: { } other } when one != other && mark == DecimalMark.Auto => (
            "is ambiguous",
            Invariant(
                $": it may be {Numbers.Trim(one)} or {Numbers.Trim(other)}. Give --decimal point for the first, or --decimal comma.")),
        _ when cell.Under(mark) is null && (cell.WithPoint ?? cell.WithComma) is not null =>
            ($"is no number with a decimal {EnumNames.Of(mark)}. Correct it, or --decimal.", ""),
        _ => ("is not a number of 0 or more. Write it like 3 or 0.75.", ""),
    };

    /// <summary>A row's number. One that cannot be used is reported and comes back null, as does an empty one.</summary>
    public decimal? Read(int row, bool isRequired, bool mayBeNegative = false)
    {
        if (column[row] is "" || (!isRequired && column[row] is "-" or "n/a" or "N/A" or "#N/A" or "NULL"))
        {
            return isRequired ? Refuse(row, "is empty. Fill it in, or delete the row.") : null;
        }

        var cell = numerals[column.ValueOf(row)];
        if (cell.Under(mark) is not { } value || (value < 0 && !mayBeNegative))
        {
            var (fault, detail) = Explain(cell, mark);
            return Refuse(row, fault, detail);
        }

        string unit = cell.Unit is "" ? unitColumn?[row] ?? "" : cell.Unit;
        if (unit is "" && headerFactor is null && hasOtherUnits && value != 0)
        {
            table.Warn(row, field, $"has no unit, unlike others, and is taken as {field.Units!.Own}. Add its unit.");
        }

        return unit is "" ? value * (headerFactor ?? 1)
            : (value * FactorOf(unit)) ?? Refuse(
                row,
                "is in a unit that is not known here",
                $": {InputException.Quote(unit)}. Give {(field.Units!.Own is "" ? "a plain number" : "it in " + field.Units.Own)}.");
    }

    private decimal? FactorOf(string unit) =>
        factors.TryGetValue(unit, out decimal? factor) ? factor : factors[unit] = field.Units!.FactorOf(unit);

    private decimal? Refuse(int row, string fault, string detail = "")
    {
        table.Error(row, field, fault, detail);
        return null;
    }
}
