using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Tables;

/// <summary>Reads the column that gives the extra picking time of a product or a bin, in seconds.</summary>
internal static class ExtraTimes
{
    // One day.
    private const int MaxSeconds = 86_400;

    private static readonly ValueFault TooLong =
        new(DiagnosticCodes.InvalidValue, "is longer than a day.", "Give the time in seconds.");

    /// <summary>
    /// A function that reads a row's extra time. It is null if the table has no such column, or if there is no walking
    /// speed, so that the plan has no times.
    /// </summary>
    public static Func<int, TimeSpan?>? ReaderFor(Table table)
    {
        if (!table.UseIfNeeded(Field.ExtraPickTime, OptionMentions.Speed)
            || NumberColumn.Of(table, Field.ExtraPickTime) is not { } column)
        {
            return null;
        }

        return row =>
        {
            decimal? seconds = column.Read(row, isRequired: false);
            if (seconds > MaxSeconds)
            {
                table.Error(row, Field.ExtraPickTime, TooLong);
            }

            return seconds <= MaxSeconds ? TimeSpan.FromSeconds((double)seconds) : null;
        };
    }
}
