using System.Runtime.CompilerServices;
using Pickwalk.Layouts;

namespace Pickwalk.Routing.Tours;

/// <summary>
/// The distances among the points of one tour, and each point's nearest neighbours. Points are numbered by their index
/// in that tour. The matrix is reused from tour to tour.
/// </summary>
internal sealed class LocalMatrix(Layout layout)
{
    private const int MaxNeighbours = 10;

    // Both are square matrices, stored row by row. With symmetric distances they are the same array.
    private long[] distances = [];
    private long[] shorterDistances = [];

    private int[] neighbours = [];
    private int neighboursPerPoint;
    private int count;

    /// <summary>
    /// Fills the matrix for a tour's places (layout points). Distances into the first and out of the last are not
    /// needed, so they are copied from the opposite direction.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(ReadOnlySpan<int> places)
    {
        bool isSymmetric = layout.IsSymmetric;
        count = places.Length;
        neighboursPerPoint = Math.Min(MaxNeighbours, count - 1);
        if (distances.Length < count * count)
        {
            distances = new long[count * count];
            shorterDistances = isSymmetric ? distances : new long[count * count];
            neighbours = new int[count * MaxNeighbours];
        }

        for (int a = 0; a < count; a++)
        {
            for (int b = a + 1; b < count; b++)
            {
                long forward = layout.Distance(places[a], places[b]);
                bool needsBackward = !isSymmetric && a != 0 && b != count - 1;
                long backward = needsBackward ? layout.DistanceBack(places[a], places[b]) : forward;
                long shorter = Math.Min(forward, backward);
                distances[(a * count) + b] = forward;
                distances[(b * count) + a] = backward;
                shorterDistances[(a * count) + b] = shorter;
                shorterDistances[(b * count) + a] = shorter;
            }

            FindNeighbours(a);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Distance(int from, int to) => distances[(from * count) + to];

    /// <summary>The distance between two points in the shorter of the two directions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ShorterDistance(int a, int b) => shorterDistances[(a * count) + b];

    /// <summary>The points nearest to a point by <see cref="ShorterDistance"/>, nearest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> NeighboursOf(int point) =>
        neighbours.AsSpan(point * neighboursPerPoint, neighboursPerPoint);

    // An insertion sort that keeps only the nearest. It tries the points at offsets +1, -1, +2, -2 and so on along the
    // tour. Those are usually near, so that few later points have to be inserted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FindNeighbours(int point)
    {
        Span<int> nearest = neighbours.AsSpan(point * neighboursPerPoint, neighboursPerPoint);
        ReadOnlySpan<long> row = shorterDistances.AsSpan(point * count, count);
        for (int tried = 0; tried < count - 1; tried++)
        {
            int offset = (tried / 2) + 1;
            int other = (tried & 1) == 0 ? point + offset : point - offset;
            if (other < 0)
            {
                other += count;
            }
            else if (other >= count)
            {
                other -= count;
            }

            int rank = Math.Min(tried, nearest.Length);
            for (; rank > 0 && row[other] < row[nearest[rank - 1]]; rank--)
            {
                nearest[Math.Min(rank, nearest.Length - 1)] = nearest[rank - 1];
            }

            if (rank < nearest.Length)
            {
                nearest[rank] = other;
            }
        }
    }
}
