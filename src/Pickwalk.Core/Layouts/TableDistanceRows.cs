using System.Runtime.CompilerServices;
using Pickwalk.Support;

namespace Pickwalk.Layouts;

/// <summary>Reads the distances between one place (a numbered point) and a list of places from a table.</summary>
/// <param name="table">The distance from the row's place to the column's.</param>
/// <param name="transposed">The distance from the column's place to the row's; null if it was not built.</param>
/// <param name="places">The listed places.</param>
internal sealed class TableDistanceRows(float[][] table, float[][]? transposed, int[] places) : DistanceRows
{
    // If a quarter of all places or more are listed, using the table's own rows is faster than copying from them.
    private readonly bool usesWholeRows = transposed is not null && 4 * places.Length >= table.Length;

    public override int Length => usesWholeRows ? table[0].Length : Floats.Padded(places.Length);

    public override int ColumnOf(int listIndex) => usesWholeRows ? places[listIndex] : listIndex;

    public override ReadOnlySpan<float> From(int place, Span<float> buffer) => ReadRow(table[place], buffer);

    public override ReadOnlySpan<float> To(int place, Span<float> buffer) =>
        transposed is null ? ReadColumn(place, buffer) : ReadRow(transposed[place], buffer);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<float> ReadRow(float[] row, Span<float> buffer)
    {
        if (usesWholeRows)
        {
            return row;
        }

        for (int i = 0; i < places.Length; i++)
        {
            buffer[i] = row[places[i]];
        }

        return buffer;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<float> ReadColumn(int column, Span<float> buffer)
    {
        for (int i = 0; i < places.Length; i++)
        {
            buffer[i] = table[places[i]][column];
        }

        return buffer;
    }
}
