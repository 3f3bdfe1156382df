using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;
using static System.FormattableString;

namespace Pickwalk.Formats.Warehouses;

/// <summary>Distances in a table whose first row and first column hold the codes.</summary>
internal sealed class MatrixTable(string file, TableSource source, ReadContext reading)
{
    private readonly OrderedDictionary<string, int> skipped = [];
    private readonly List<(int Number, string Code)> labels = [];

    // Row after row.
    private readonly Column cells = new();
    private string[] codes = [];

    public MatrixWarehouse Read(string start, string? end)
    {
        using (var rows = source.Open(false))
        {
            Load(rows);
        }

        reading.Tables.Add(new TableReport(file, $"a matrix, {source.Description}", new Dictionary<string, string>(), skipped));
        NumberCell[] numerals = [.. cells.Values.Select(NumberCell.Of)];
        var mark = NumberColumn.MarkFor(numerals, [], source, reading.Options);
        var names = new CodeIndex(codes);
        Dictionary<string, double[]> distances = [];
        foreach (var (row, (number, label)) in labels.Index())
        {
            if (label is "" || names.Find(label).Matches is not [var code] || distances.ContainsKey(code))
            {
                Report(
                    number,
                    null,
                    "is not the code of a column that still lacks its row. Head the columns of walkways from, to and length.",
                    label);
                continue;
            }

            distances[code] = new double[codes.Length];
            for (int column = 0, cell = row * codes.Length; column < codes.Length; column++, cell++)
            {
                var numeral = numerals[cells.ValueOf(cell)];
                if (numeral.Under(mark) is >= 0 and var distance && numeral.Unit is "")
                {
                    distances[code][column] = (double)distance;
                }
                else if (codes[column] != code)
                {
                    var (fault, detail) = cells[cell] is "" ? ("is empty. Give the distance.", "") : NumberColumn.Explain(numeral, mark);
                    Report(number, codes[column], fault, cells[cell], detail);
                }
            }
        }

        reading.Errors.ThrowIfAny();
        return codes.Where(code => !distances.ContainsKey(code)).ToArray() is [_, ..] lacking
            ? throw new InputException(file, null, $"There is no row for {InputException.List(lacking)}. Give each column's code a row.")
            : new MatrixWarehouse(codes, codes.Select(code => distances[code]), names.Respell(start), names.Respell(end ?? start));
    }

    private void Load(RowReader rows)
    {
        int corner = 0;
        while (rows.Next())
        {
            int first = rows.FirstFilled(0);
            bool isOneCell = rows.FirstFilled(first + 1) < 0;
            if (isOneCell)
            {
                string reason = codes is [] && labels is [] ? NonDataRows.Titles : "with only a note";
                skipped[reason] = skipped.GetValueOrDefault(reason) + 1;
            }
            else if (codes is [] && labels is [])
            {
                codes = [.. Enumerable.Range(0, rows.Count).Select(column => rows.Code(column).ToString()).Reverse()
                    .SkipWhile(code => code is "").Reverse()];
            }
            else
            {
                // The first row of distances shows where the codes stand.
                (corner, codes) = labels is [] ? (first, codes[Math.Min(first + 1, codes.Length)..]) : (corner, codes);
                Add(rows, corner);
            }
        }

        if (labels is [] || codes is [])
        {
            throw new InputException(
                file, null, "This is no matrix, nor has it the columns from, to and length. Give the one or the other.");
        }
    }

    private void Add(RowReader rows, int corner)
    {
        if (rows.FirstFilled(corner + 1 + codes.Length) is >= 0 and var extra)
        {
            Report(rows.Number, null, "stands under no code. Give the row one distance for each column.", rows[extra].ToString());
        }

        labels.Add((rows.Number, rows.Code(corner).ToString()));
        if ((long)labels.Count * codes.Length > Limits.SheetCells)
        {
            throw new InputException(
                file, null, Invariant($"The matrix has more than {Limits.SheetCells:N0} cells. Give walkways instead."));
        }

        for (int column = corner + 1; column <= corner + codes.Length; column++)
        {
            cells.Add(rows[column], rows.KindOf(column));
        }
    }

    private void Report(int number, string? code, string fault, string value, string detail = "") =>
        reading.Errors.Add(file, fault, number, () => InputException.Describe(
            file,
            Invariant($"row {number}{(code is null ? "" : ", column " + InputException.Quote(code))}"),
            $"{(value is "" ? "The cell" : InputException.Quote(value))} {fault}{detail}"));
}
