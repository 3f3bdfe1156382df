using Pickwalk.Layouts;
using Pickwalk.Model;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Simulates a picker who follows the S-shape, return, midpoint, largest-gap or combined policy in parallel aisles. It
/// gives the sequence of the stops, and a length that is independent of the formulas that the search uses.
/// </summary>
/// <remarks>A place is a bay of an aisle. Coordinates and lengths are in ticks, the layout's integer unit.</remarks>
internal sealed class PolicyWalk
{
    private readonly AisleLayout layout;

    // Every point where the picker turns or picks. Only a pick has a place.
    private readonly List<(long X, long Y, int? Place)> path = [];
    private int currentAisle;
    private long currentY;
    private long length;

    private PolicyWalk(AisleLayout layout)
    {
        this.layout = layout;
        currentAisle = layout.DepotAisle;
        WalkAlongAisleTo(0);
    }

    /// <summary>Takes distinct, ascending places. Returns them in walking order, with the tour's length.</summary>
    public static (int[] Places, long Length) Through(AisleLayout layout, RoutingPolicy policy, int[] places)
    {
        var walk = Simulate(layout, policy, places);
        int[] stops = [.. walk.path.Select(point => point.Place).OfType<int>()];
        return (stops, places.Length == 0 ? 0 : walk.length + (2 * layout.DepotDistance));
    }

    /// <summary>The turns and the picks of the same tour, without the depot.</summary>
    public static IEnumerable<(FloorPoint Point, int? Place)> Trace(
        AisleLayout layout, RoutingPolicy policy, int[] places) =>
        Simulate(layout, policy, places).path.Select(point => (layout.PointAt(point.X, point.Y), point.Place));

    private static PolicyWalk Simulate(AisleLayout layout, RoutingPolicy policy, int[] places)
    {
        var walk = new PolicyWalk(layout);
        int[][] picksByAisle = [.. places.GroupBy(AisleLayout.AisleOf).Select(picks => picks.ToArray())];
        int aisleCount = picksByAisle.Length;
        if (policy is RoutingPolicy.Midpoint or RoutingPolicy.LargestGap && aisleCount > 1)
        {
            walk.WalkLoop(
                picksByAisle, policy == RoutingPolicy.Midpoint ? walk.CountInFrontHalf : walk.CountBeforeLargestGap);
        }
        else
        {
            // S-shape passes through every aisle, except a last one that would leave the picker at the back.
            bool[] passesThrough = policy switch
            {
                RoutingPolicy.SShape =>
                    [.. Enumerable.Range(0, aisleCount).Select(i => i % 2 == 1 || i + 1 < aisleCount)],
                RoutingPolicy.Combined => walk.ChooseCombinedPasses(picksByAisle),
                _ => new bool[aisleCount],
            };
            foreach (var (picks, passThrough) in picksByAisle.Zip(passesThrough))
            {
                walk.VisitAisle(picks, passThrough);
            }
        }

        walk.CrossTo(layout.DepotAisle);
        return walk;
    }

    // The picker goes along the front to the first aisle, through it, along the back to the last aisle, through it, and
    // along the front to the depot. On the way, each inner aisle is entered from the front and from the back.
    private void WalkLoop(int[][] picksByAisle, Func<int[], int> countFromFront)
    {
        int[][] inner = picksByAisle[1..^1];
        int[][] frontParts =
            [.. inner.Reverse().Select(picks => picks[..countFromFront(picks)]).Where(picks => picks.Length > 0)];
        var backParts = inner.Select(picks => picks[countFromFront(picks)..]).Where(picks => picks.Length > 0);
        bool IsLeftOfDepot(int[] picks) => AisleLayout.AisleOf(picks[0]) < layout.DepotAisle;

        VisitAndReturn(frontParts.Where(IsLeftOfDepot));
        VisitAisle(picksByAisle[0], passThrough: true);
        VisitAndReturn(backParts);
        VisitAisle(picksByAisle[^1], passThrough: true);
        VisitAndReturn(frontParts.Where(picks => !IsLeftOfDepot(picks)));
    }

    private int CountInFrontHalf(int[] picks) => picks.Count(place => 2 * layout.Y(place) <= layout.Depth);

    private int CountBeforeLargestGap(int[] picks)
    {
        long[] positions = [0, .. picks.Select(layout.Y), layout.Depth];
        return Enumerable.Range(0, picks.Length + 1).MaxBy(gap => positions[gap + 1] - positions[gap]);
    }

    // Decides for each aisle whether the combined policy passes through it. From the last aisle backwards, a dynamic
    // program finds the shortest remaining distance for a picker who arrives at the front, and for one at the back.
    private bool[] ChooseCombinedPasses(int[][] picksByAisle)
    {
        var shouldPassFrom = new (bool Front, bool Back)[picksByAisle.Length];
        long remainingFromFront = 0, remainingFromBack = long.MaxValue / 2;
        for (int i = picksByAisle.Length - 1; i >= 0; i--)
        {
            long returnToFront = remainingFromFront + (2 * layout.Y(picksByAisle[i][^1]));
            long returnToBack = remainingFromBack + (2 * (layout.Depth - layout.Y(picksByAisle[i][0])));
            long passToBack = remainingFromBack + layout.Depth, passToFront = remainingFromFront + layout.Depth;
            shouldPassFrom[i] = (passToBack < returnToFront, passToFront < returnToBack);
            remainingFromFront = Math.Min(returnToFront, passToBack);
            remainingFromBack = Math.Min(returnToBack, passToFront);
        }

        var passesThrough = new bool[picksByAisle.Length];
        bool isAtBack = false;
        for (int i = 0; i < picksByAisle.Length; i++)
        {
            passesThrough[i] = isAtBack ? shouldPassFrom[i].Back : shouldPassFrom[i].Front;
            isAtBack ^= passesThrough[i];
        }

        return passesThrough;
    }

    private void VisitAndReturn(IEnumerable<int[]> picksByAisle)
    {
        foreach (int[] picks in picksByAisle)
        {
            VisitAisle(picks, passThrough: false);
        }
    }

    // Enters an aisle from the current cross aisle, and leaves it at the other end or at the same one.
    private void VisitAisle(int[] picks, bool passThrough)
    {
        CrossTo(AisleLayout.AisleOf(picks[0]));
        long entryY = currentY;
        var inWalkingOrder = entryY == 0 ? picks : picks.Reverse();
        foreach (int place in inWalkingOrder)
        {
            WalkAlongAisleTo(layout.Y(place), place);
        }

        WalkAlongAisleTo(passThrough ? layout.Depth - entryY : entryY);
    }

    private void CrossTo(int aisle)
    {
        length += Math.Abs(layout.AisleX(aisle) - layout.AisleX(currentAisle));
        currentAisle = aisle;
        path.Add((layout.AisleX(aisle), currentY, null));
    }

    private void WalkAlongAisleTo(long y, int? place = null)
    {
        length += Math.Abs(y - currentY);
        currentY = y;
        path.Add((layout.AisleX(currentAisle), y, place));
    }
}
