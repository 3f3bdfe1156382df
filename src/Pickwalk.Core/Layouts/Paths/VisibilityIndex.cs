using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Model;

namespace Pickwalk.Layouts.Paths;

/// <summary>
/// Tells whether a straight line crosses any wall. The walls are filed in a grid, so only those along the line are looked at, nearest
/// first. A floor has millions of such questions, which a general geometry library answers too slowly.
/// </summary>
internal sealed class VisibilityIndex
{
    // A wall is also filed in the cells that it misses by this share of one, so that rounding never hides it.
    private const double Margin = 1e-3;

    private readonly ImmutableArray<MergedObstacles.Wall> walls;
    private readonly List<int>?[] cells;
    private readonly int side;
    private readonly double left, bottom, perX, perY;

    public VisibilityIndex(ImmutableArray<MergedObstacles.Wall> walls)
    {
        this.walls = walls;
        side = 1 + (int)Math.Sqrt(walls.Length);
        cells = new List<int>?[side * side];
        FloorPoint[] ends = [.. walls.Select(wall => wall.A).DefaultIfEmpty()];
        (left, bottom) = (ends.Min(end => end.X), ends.Min(end => end.Y));
        (perX, perY) = (side / (ends.Max(end => end.X) - left), side / (ends.Max(end => end.Y) - bottom));
        foreach (var (index, wall) in walls.Index())
        {
            FloorPoint a = InCells(wall.A), b = InCells(wall.B);
            for (int column = Cell(Math.Min(a.X, b.X) - Margin); column <= Cell(Math.Max(a.X, b.X) + Margin); column++)
            {
                var (from, to) = Heights(a, b, column);
                for (int row = Cell(Math.Min(from, to) - Margin); row <= Cell(Math.Max(from, to) + Margin); row++)
                {
                    (cells[(column * side) + row] ??= []).Add(index);
                }
            }
        }
    }

    /// <param name="from">One end, outside the walls.</param>
    /// <param name="to">The other.</param>
    /// <param name="suspect">The wall to try first. It becomes the one in the way, which often hides the next point too.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsClear(FloorPoint from, FloorPoint to, ref int suspect)
    {
        if (walls.IsEmpty || Crosses(walls[suspect], from, to))
        {
            return walls.IsEmpty;
        }

        FloorPoint a = InCells(from), b = InCells(to);
        int across = a.X <= b.X ? 1 : -1, up = a.Y <= b.Y ? 1 : -1;
        for (int column = Cell(a.X), lastColumn = Cell(b.X); (lastColumn - column) * across >= 0; column += across)
        {
            var (entry, exit) = Heights(a, b, column);
            for (int row = Cell(entry), lastRow = Cell(exit); (lastRow - row) * up >= 0; row += up)
            {
                foreach (int wall in CollectionsMarshal.AsSpan(cells[(column * side) + row]))
                {
                    if (Crosses(walls[wall], from, to))
                    {
                        suspect = wall;
                        return false;
                    }
                }
            }
        }

        return true;
    }

    // A wall's end that lies on the line counts as on its right, so a line through a corner crosses just one of the two walls there.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Crosses(MergedObstacles.Wall wall, FloorPoint from, FloorPoint to) =>
        from.Turn(to, wall.A) > 0 != from.Turn(to, wall.B) > 0 && wall.A.Turn(wall.B, from) > 0 != wall.A.Turn(wall.B, to) > 0;

    // How high a line from a to b enters a column, and leaves it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Entry, double Exit) Heights(FloorPoint a, FloorPoint b, int column)
    {
        if (Math.Abs(b.X - a.X) < Margin)
        {
            return (a.Y, b.Y);
        }

        double near = (column - Margin - a.X) / (b.X - a.X), far = (column + 1 + Margin - a.X) / (b.X - a.X);
        double entry = Math.Clamp(double.MinNative(near, far), 0, 1), exit = Math.Clamp(double.MaxNative(near, far), 0, 1);
        return (a.Y + (entry * (b.Y - a.Y)), a.Y + (exit * (b.Y - a.Y)));
    }

    private FloorPoint InCells(FloorPoint point) => new((point.X - left) * perX, (point.Y - bottom) * perY);

    private int Cell(double coordinate) => Math.Clamp((int)coordinate, 0, side - 1);
}
