using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Model;

namespace Pickwalk.Layouts.Paths;

/// <summary>
/// Tests whether a straight line crosses any wall, which is an edge of an obstacle. The walls are stored in a uniform
/// grid, so only those along the line are tested, nearest first. A floor needs millions of such tests, and a general
/// geometry library is too slow for that.
/// </summary>
internal sealed class VisibilityIndex
{
    // A wall is also stored in the cells that it misses by this fraction of a cell, so that rounding never hides it.
    private const double Margin = 1e-3;

    private readonly ImmutableArray<MergedObstacles.Wall> walls;

    // The indices of the walls in each cell, column by column.
    private readonly List<int>?[] cells;
    private readonly int cellsPerSide;
    private readonly double left, bottom, cellsPerUnitX, cellsPerUnitY;

    public VisibilityIndex(ImmutableArray<MergedObstacles.Wall> walls)
    {
        this.walls = walls;
        cellsPerSide = 1 + (int)Math.Sqrt(walls.Length);
        cells = new List<int>?[cellsPerSide * cellsPerSide];
        FloorPoint[] corners = [.. walls.Select(wall => wall.A).DefaultIfEmpty()];
        left = corners.Min(corner => corner.X);
        bottom = corners.Min(corner => corner.Y);
        cellsPerUnitX = cellsPerSide / (corners.Max(corner => corner.X) - left);
        cellsPerUnitY = cellsPerSide / (corners.Max(corner => corner.Y) - bottom);
        foreach (var (index, wall) in walls.Index())
        {
            FloorPoint a = ToGrid(wall.A), b = ToGrid(wall.B);
            int lastColumn = CellAt(Math.Max(a.X, b.X) + Margin);
            for (int column = CellAt(Math.Min(a.X, b.X) - Margin); column <= lastColumn; column++)
            {
                var (entryY, exitY) = CrossColumn(a, b, column);
                int lastRow = CellAt(Math.Max(entryY, exitY) + Margin);
                for (int row = CellAt(Math.Min(entryY, exitY) - Margin); row <= lastRow; row++)
                {
                    ref var cell = ref cells[(column * cellsPerSide) + row];
                    cell ??= [];
                    cell.Add(index);
                }
            }
        }
    }

    /// <summary>Whether the line between two points crosses no wall.</summary>
    /// <param name="from">One end, which is outside the obstacles.</param>
    /// <param name="to">The other end.</param>
    /// <param name="blockingWall">
    /// The wall to test first. It is set to the wall that blocks the line, which often blocks the next line too.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsClear(FloorPoint from, FloorPoint to, ref int blockingWall)
    {
        if (walls.IsEmpty)
        {
            return true;
        }

        if (Crosses(walls[blockingWall], from, to))
        {
            return false;
        }

        FloorPoint a = ToGrid(from), b = ToGrid(to);
        int columnStep = a.X <= b.X ? 1 : -1, rowStep = a.Y <= b.Y ? 1 : -1, lastColumn = CellAt(b.X);
        for (int column = CellAt(a.X); (lastColumn - column) * columnStep >= 0; column += columnStep)
        {
            var (entryY, exitY) = CrossColumn(a, b, column);
            for (int row = CellAt(entryY), lastRow = CellAt(exitY); (lastRow - row) * rowStep >= 0; row += rowStep)
            {
                foreach (int wall in CollectionsMarshal.AsSpan(cells[(column * cellsPerSide) + row]))
                {
                    if (Crosses(walls[wall], from, to))
                    {
                        blockingWall = wall;
                        return false;
                    }
                }
            }
        }

        return true;
    }

    // Two segments cross if each has its ends on different sides of the other. An end that lies on the line counts as
    // being on its right, so a line through a corner crosses exactly one of the two walls that meet there.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Crosses(MergedObstacles.Wall wall, FloorPoint from, FloorPoint to) =>
        (from.SideOf(to, wall.A) > 0) != (from.SideOf(to, wall.B) > 0)
        && (wall.A.SideOf(wall.B, from) > 0) != (wall.A.SideOf(wall.B, to) > 0);

    // Where the line from a to b enters and leaves a column, in grid coordinates.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double EntryY, double ExitY) CrossColumn(FloorPoint a, FloorPoint b, int column)
    {
        if (Math.Abs(b.X - a.X) < Margin)
        {
            return (a.Y, b.Y);
        }

        // These are fractions of the distance from a to b.
        double atLeft = (column - Margin - a.X) / (b.X - a.X), atRight = (column + 1 + Margin - a.X) / (b.X - a.X);
        double entry = Math.Clamp(double.MinNative(atLeft, atRight), 0, 1);
        double exit = Math.Clamp(double.MaxNative(atLeft, atRight), 0, 1);
        return (a.Y + (entry * (b.Y - a.Y)), a.Y + (exit * (b.Y - a.Y)));
    }

    // In grid coordinates, each cell is one unit wide and high.
    private FloorPoint ToGrid(FloorPoint point) =>
        new((point.X - left) * cellsPerUnitX, (point.Y - bottom) * cellsPerUnitY);

    private int CellAt(double coordinate) => Math.Clamp((int)coordinate, 0, cellsPerSide - 1);
}
