using System.Runtime.CompilerServices;
using Pickwalk.Model;

namespace Pickwalk.Checking.Distances;

/// <summary>
/// The walls of a floor in a binary tree of bounding boxes, to find one that a straight line crosses. The walls lie
/// just inside the obstacles, so a line along an obstacle's edge crosses none. Any thread may use it.
/// </summary>
internal sealed class WallTree
{
    private const int MaxWallsPerLeaf = 4;

    // Boxes are enlarged by this fraction of their coordinates, so that rounding never hides a wall.
    private const double BoxMargin = 1e-12;

    // Sorted so that the walls of each box are a contiguous range.
    private readonly MergedObstacles.Wall[] walls;
    private readonly Box? root;

    public WallTree(MergedObstacles.Wall[] walls)
    {
        this.walls = walls;
        root = walls.Length == 0 ? null : Build(0, walls.Length, new double[walls.Length]);
    }

    /// <summary>
    /// Positive if a point lies left of the line through two others, negative if right, and 0 if on it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Side(FloorPoint from, FloorPoint to, FloorPoint point) =>
        ((to.X - from.X) * (point.Y - from.Y)) - ((to.Y - from.Y) * (point.X - from.X));

    /// <summary>The index of a wall between two points, preferably near the first; -1 if there is none.</summary>
    public int FindCrossed(FloorPoint from, FloorPoint to) => root is null ? -1 : FindCrossed(root, from, to);

    /// <summary>Whether there is a wall between two points.</summary>
    /// <param name="from">One point.</param>
    /// <param name="to">The other.</param>
    /// <param name="recentWalls">The walls to try first, or -1. A wall that is found is put at the front.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasWallBetween(FloorPoint from, FloorPoint to, Span<int> recentWalls)
    {
        foreach (int recent in recentWalls)
        {
            if (recent >= 0 && Crosses(recent, from, to))
            {
                return true;
            }
        }

        int wall = FindCrossed(from, to);
        if (wall >= 0)
        {
            recentWalls[..^1].CopyTo(recentWalls[1..]);
            recentWalls[0] = wall;
        }

        return wall >= 0;
    }

    // Touching the end of a wall counts as crossing it. Otherwise a line could enter an obstacle through a corner.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Crosses(int wall, FloorPoint from, FloorPoint to)
    {
        var (a, b) = walls[wall];
        return Side(from, to, a) * Side(from, to, b) <= 0 && Side(a, b, from) * Side(a, b, to) < 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindCrossed(Box box, FloorPoint from, FloorPoint to)
    {
        if (!box.IsIntersectedBy(from, to))
        {
            return -1;
        }

        if (box is { Lower: { } lower, Upper: { } upper })
        {
            bool meetsLowerFirst = box.IsSplitByX ? from.X <= to.X : from.Y <= to.Y;
            int found = FindCrossed(meetsLowerFirst ? lower : upper, from, to);
            return found >= 0 ? found : FindCrossed(meetsLowerFirst ? upper : lower, from, to);
        }

        for (int wall = box.FirstWall; wall < box.FirstWall + box.WallCount; wall++)
        {
            if (Crosses(wall, from, to))
            {
                return wall;
            }
        }

        return -1;
    }

    // Splits the walls in half along the axis on which their midpoints are spread widest.
    private Box Build(int first, int count, double[] sortKeys)
    {
        var box = new Box(first, count);
        var midpoints = new Box(first, count);
        foreach (var (a, b) in walls.AsSpan(first, count))
        {
            box.Include(a);
            box.Include(b);
            midpoints.Include(new FloorPoint((a.X + b.X) / 2, (a.Y + b.Y) / 2));
        }

        if (count > MaxWallsPerLeaf)
        {
            box.IsSplitByX = midpoints.IsWide;
            for (int wall = first; wall < first + count; wall++)
            {
                var (a, b) = walls[wall];
                sortKeys[wall] = box.IsSplitByX ? a.X + b.X : a.Y + b.Y;
            }

            Array.Sort(sortKeys, walls, first, count);
            box.Lower = Build(first, count / 2, sortKeys);
            box.Upper = Build(first + (count / 2), count - (count / 2), sortKeys);
        }

        return box;
    }

    /// <summary>A rectangle around a range of walls. Unless it is a leaf, it has a box for each half of them.</summary>
    private sealed class Box(int firstWall, int wallCount)
    {
        private double left = double.PositiveInfinity;
        private double bottom = double.PositiveInfinity;
        private double right = double.NegativeInfinity;
        private double top = double.NegativeInfinity;

        public int FirstWall => firstWall;

        public int WallCount => wallCount;

        public bool IsWide => right - left >= top - bottom;

        public bool IsSplitByX { get; set; }

        public Box? Lower { get; set; }

        public Box? Upper { get; set; }

        public void Include(FloorPoint point)
        {
            double margin = BoxMargin * (Math.Abs(point.X) + Math.Abs(point.Y));
            left = Math.Min(left, point.X - margin);
            right = Math.Max(right, point.X + margin);
            bottom = Math.Min(bottom, point.Y - margin);
            top = Math.Max(top, point.Y + margin);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsIntersectedBy(FloorPoint from, FloorPoint to)
        {
            if ((from.X < left && to.X < left) || (from.X > right && to.X > right)
                || (from.Y < bottom && to.Y < bottom) || (from.Y > top && to.Y > top))
            {
                return false;
            }

            // The line must pass between the two corners that lie furthest to its left and to its right.
            bool rises = (to.X >= from.X) == (to.Y >= from.Y);
            return Side(from, to, new FloorPoint(left, rises ? top : bottom))
                * Side(from, to, new FloorPoint(right, rises ? bottom : top)) <= 0;
        }
    }
}
