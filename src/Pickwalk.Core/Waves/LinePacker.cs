namespace Pickwalk.Waves;

/// <summary>Packs an order's visits into as few carts or totes as it can find. A quantity is divided only into whole units.</summary>
/// <param name="fits">Whether one container holds some visits.</param>
/// <param name="size">How much of a container some visits take.</param>
internal sealed class LinePacker(Func<PickLine[], bool> fits, Func<PickLine[], decimal> size)
{
    public const int MostContainers = 1000;

    private const int MostSorted = 200, MostUnitsSearched = 24, MostNodes = 2000;

    private int nodes;

    /// <summary>
    /// Of the packings with the fewest containers, prefers those that keep neighbours in the list together, and then lines whole. Null
    /// if a single unit does not fit, or there would be too many containers.
    /// </summary>
    public List<PickLine[]>? Pack(PickLine[] visits)
    {
        int fewest = (int)Math.Min(MostContainers + 1, Math.Max(2, Math.Ceiling(size(visits))));
        var best = fewest > MostContainers ? null : InTurn(visits, fillsUp: false);
        Func<List<PickLine[]>?>[] others = [() => InTurn(visits, fillsUp: true), () => LargestFirst(visits), () => Search(visits, best)];
        foreach (var other in others)
        {
            if (fewest <= MostContainers && !(best?.Count <= fewest) && other() is { } packing && !(packing.Count >= best?.Count))
            {
                best = packing;
            }
        }

        return best;
    }

    // The greatest count up to a limit that passes a test which 0 passes, in few tests if it is small.
    private static long Most(long limit, Func<long, bool> passes)
    {
        long low = 0, high = limit + 1;
        while (high - low > 1)
        {
            long middle = Math.Min((2 * low) + 1, (low + high) / 2);
            (low, high) = passes(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }

    private static PickLine Of(PickLine visit, decimal units) => visit with { Quantity = Math.Min(units, visit.Quantity) };

    private List<PickLine[]>? InTurn(PickLine[] visits, bool fillsUp)
    {
        List<PickLine[]> packing = [];
        for (PickLine[] rest = visits; rest is not [];)
        {
            int whole = (int)Most(rest.Length, count => fits(rest[..(int)count]));
            (PickLine[] taken, rest) = (rest[..whole], rest[whole..]);
            if (rest is not [] && (fillsUp || whole == 0))
            {
                (taken, rest[0]) = TopUp(taken, rest[0]);
                rest = rest[0].Quantity == 0 ? rest[1..] : rest;
            }

            if (taken is [] || packing.Count == MostContainers)
            {
                return null;
            }

            packing.Add(taken);
        }

        return packing;
    }

    private List<PickLine[]>? LargestFirst(PickLine[] visits)
    {
        if (visits.Length > MostSorted)
        {
            return null;
        }

        List<PickLine[]> packing = [];
        foreach (var visit in visits.OrderByDescending(visit => size([Of(visit, 1)])))
        {
            for (var (at, rest) = (0, visit); rest.Quantity > 0; at++)
            {
                packing.AddRange(at == packing.Count ? [[]] : []);
                (packing[at], rest) = TopUp(packing[at], rest);
                if (packing[at] is [] || packing.Count > MostContainers)
                {
                    return null;
                }
            }
        }

        return packing;
    }

    private (PickLine[] Container, PickLine Left) TopUp(PickLine[] container, PickLine visit)
    {
        long units = Most((long)Math.Ceiling(visit.Quantity), count => fits([.. container, Of(visit, count)]));
        var added = Of(visit, units);
        return (units == 0 ? container : [.. container, added], visit with { Quantity = visit.Quantity - added.Quantity });
    }

    // Tries every way to place a few units in fewer containers.
    private List<PickLine[]>? Search(PickLine[] visits, List<PickLine[]>? known)
    {
        if (known is null || visits.Sum(visit => Math.Ceiling(visit.Quantity)) > MostUnitsSearched)
        {
            return null;
        }

        PickLine[] units =
        [
            .. visits.OrderByDescending(visit => size([Of(visit, 1)])).SelectMany(
                visit => Enumerable.Range(0, (int)Math.Ceiling(visit.Quantity)).Select(unit => Of(Of(visit, visit.Quantity - unit), 1))),
        ];
        PickLine[][] containers = [.. known.Skip(1).Select(_ => Array.Empty<PickLine>())];
        return Place(units, 0, containers, 0) && containers.Where(container => container is not []).ToList() is var found
            ? Search(visits, found) ?? found
            : null;
    }

    private bool Place(PickLine[] units, int next, PickLine[][] containers, int first)
    {
        for (int at = first; next < units.Length && at < containers.Length && ++nodes < MostNodes; at++)
        {
            var before = containers[at];
            containers[at] = [.. before, units[next]];

            // Equal units are placed in order, and empty containers are all alike.
            bool isNextEqual = next + 1 < units.Length && units[next + 1] == units[next];
            if (fits(containers[at]) && Place(units, next + 1, containers, isNextEqual ? at : 0))
            {
                return true;
            }

            if ((containers[at] = before) is [])
            {
                break;
            }
        }

        return next == units.Length;
    }
}
