using System.Runtime.CompilerServices;
using Pickwalk.Support;

namespace Pickwalk.Layouts;

/// <summary>
/// Reads a <see cref="TableLayout"/>. Unless the listed places are few of all, whole rows are quicker than picking them out.
/// </summary>
internal sealed class TableDistanceRows(float[][] table, float[][] transposed, int[] places) : DistanceRows
{
    private readonly bool takesRows = 4 * places.Length >= table.Length;

    public override int Length => takesRows ? table[0].Length : Floats.Padded(places.Length);

    public override int SlotOf(int listed) => takesRows ? places[listed] : listed;

    public override ReadOnlySpan<float> From(int place, Span<float> room) => Read(table[place], room);

    public override ReadOnlySpan<float> To(int place, Span<float> room) => Read(transposed[place], room);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<float> Read(float[] row, Span<float> room)
    {
        if (takesRows)
        {
            return row;
        }

        for (int i = 0; i < places.Length; i++)
        {
            room[i] = row[places[i]];
        }

        return room;
    }
}
