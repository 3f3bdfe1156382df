using System.Text;
using Sylvan.Data.Csv;

namespace Pickwalk.Formats;

/// <summary>Splits a CSV file into rows of trimmed cells.</summary>
internal static class CsvTable
{
    /// <summary>The rows that are not blank, each with its number as a spreadsheet shows it.</summary>
    public static IEnumerable<(int Number, string[] Cells)> Rows(InputFile file)
    {
        file.RequireUtf8();
        string text = Encoding.UTF8.GetString(file.Bytes.Span);

        // A quote left open in the last row would otherwise pass unnoticed.
        text = text.ReplaceLineEndings("\n") + "\n";

        // The reader would otherwise take a row such as #1001,MUG for a comment.
        var options = new CsvDataReaderOptions { HasHeaders = false, Delimiter = ',', Comment = '\0', MaxBufferSize = 1 << 20 };
        int number = 0;
        using var reader = Guarded(() => CsvDataReader.Create(new StringReader(text), options));
        while (Guarded(reader.Read))
        {
            number++;
            var cells = new string[reader.RowFieldCount];
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = reader.GetString(i).Trim();
            }

            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                yield return (number, cells);
            }
        }

        T Guarded<T>(Func<T> step)
        {
            try
            {
                return step();
            }
            catch (CsvFormatException)
            {
                throw new InputException(
                    file.Name,
                    $"row {number + 1}",
                    "A quote (\") opens a cell but does not close it. Close the quote, and double any quote inside the cell.");
            }
        }
    }
}
