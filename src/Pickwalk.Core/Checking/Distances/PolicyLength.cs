using Pickwalk.Model;

namespace Pickwalk.Checking.Distances;

/// <summary>
/// The length of a tour under the S-shape, return, midpoint, largest-gap or combined policy. It is the distance walked
/// inside the aisles, plus the distance along the cross aisles and to and from the depot.
/// </summary>
internal static class PolicyLength
{
    public static double Of(AisleDistances warehouse, RoutingPolicy policy, List<int> places)
    {
        if (places.Count == 0)
        {
            return 0;
        }

        // Places (pick points) are numbered by aisle and then by bay, so each aisle's list of Y values is sorted.
        int[] sorted = [.. places];
        Array.Sort(sorted);
        List<List<long>> aisles = [];
        int lastAisle = -1;
        foreach (int place in sorted)
        {
            var point = warehouse.PointOf(place);
            if (point.Aisle != lastAisle)
            {
                aisles.Add([]);
                lastAisle = point.Aisle;
            }

            aisles[^1].Add(point.Y);
        }

        var depot = warehouse.PointOf(warehouse.Start);
        long left = warehouse.XOf(Math.Min(depot.Aisle, warehouse.PointOf(sorted[0]).Aisle));
        long right = warehouse.XOf(Math.Max(depot.Aisle, lastAisle));
        long outsideAisles = 2 * (right - left - depot.Y);
        return (outsideAisles + InsideAisles(policy, aisles, warehouse.AisleLength)) / warehouse.GridPerUnit;
    }

    private static long InsideAisles(RoutingPolicy policy, List<List<long>> aisles, long aisleLength)
    {
        if (policy == RoutingPolicy.Combined)
        {
            return Combined(aisles, aisleLength);
        }

        long total = 0;
        for (int i = 0; i < aisles.Count; i++)
        {
            bool isLast = i == aisles.Count - 1;
            long inAndBack = 2 * aisles[i][^1];
            total += policy switch
            {
                RoutingPolicy.Return => inAndBack,
                RoutingPolicy.SShape => isLast && aisles.Count % 2 == 1 ? inAndBack : aisleLength,
                _ when aisles.Count == 1 => inAndBack,
                _ when i == 0 || isLast => aisleLength,
                _ => 2 * (aisleLength - UnwalkedGap(policy, aisles[i], aisleLength)),
            };
        }

        return total;
    }

    // An aisle that is served from both ends has one gap that nobody walks: the largest, or the one at the middle.
    private static long UnwalkedGap(RoutingPolicy policy, List<long> pickYs, long aisleLength)
    {
        long largest = 0;
        for (int next = 0; next <= pickYs.Count; next++)
        {
            long from = next == 0 ? 0 : pickYs[next - 1];
            long to = next == pickYs.Count ? aisleLength : pickYs[next];
            if (policy == RoutingPolicy.Midpoint && 2 * to > aisleLength)
            {
                return to - from;
            }

            largest = Math.Max(largest, to - from);
        }

        return largest;
    }

    // After each aisle, keeps the shortest walk that ends at the front and the shortest that ends at the back.
    private static long Combined(List<List<long>> aisles, long aisleLength)
    {
        long atFront = 2 * aisles[0][^1];
        long atBack = aisleLength;
        for (int i = 1; i < aisles.Count; i++)
        {
            long nextAtFront = Math.Min(atFront + (2 * aisles[i][^1]), atBack + aisleLength);
            atBack = Math.Min(atBack + (2 * (aisleLength - aisles[i][0])), atFront + aisleLength);
            atFront = nextAtFront;
        }

        return atFront;
    }
}
