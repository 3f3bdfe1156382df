namespace Pickwalk.Waves;

/// <summary>
/// Packs the lines of one order into as few containers (carts or totes) as it can find. This is bin packing, solved by
/// heuristics and a short search. A line is divided only into whole units.
/// </summary>
/// <param name="fits">Whether one container holds some lines.</param>
/// <param name="size">The fraction of a container that some lines take.</param>
internal sealed class LinePacker(Func<PickLine[], bool> fits, Func<PickLine[], decimal> size)
{
    public const int MaxContainers = 1000;

    // The slower methods are skipped above these sizes.
    private const int MaxLinesForFirstFit = 200;
    private const int MaxUnitsForSearch = 24;
    private const int MaxSearchNodes = 2000;

    private int searchNodes;

    /// <summary>
    /// Packs lines that do not fit one container. Among equally small packings, it prefers one that keeps neighbours
    /// in the list together, and then one that divides no line.
    /// </summary>
    /// <returns>Each container's lines. Null if one unit does not fit, or too many containers are needed.</returns>
    public List<PickLine[]>? Pack(PickLine[] lines)
    {
        decimal lowerBound = Math.Max(2, Math.Ceiling(size(lines)));
        if (lowerBound > MaxContainers)
        {
            return null;
        }

        var best = NextFit(lines, dividesLines: false);
        Func<List<PickLine[]>?>[] slowerMethods =
        [
            () => NextFit(lines, dividesLines: true),
            () => FirstFitDecreasing(lines),
            () => SearchForFewer(lines, best),
        ];
        foreach (var method in slowerMethods.TakeWhile(_ => best is null || best.Count > lowerBound))
        {
            if (method() is { } packing && (best is null || packing.Count < best.Count))
            {
                best = packing;
            }
        }

        return best;
    }

    /// <summary>The greatest count from 0 to a limit that passes a test. Small counts need few tests.</summary>
    public static long GreatestPassing(long limit, Func<long, bool> passes)
    {
        long passing = 0, failing = limit + 1;
        while (failing - passing > 1)
        {
            long next = Math.Min((2 * passing) + 1, (passing + failing) / 2);
            (passing, failing) = passes(next) ? (next, failing) : (passing, next);
        }

        return passing;
    }

    // Fills one container after another, with the lines in the order given.
    private List<PickLine[]>? NextFit(PickLine[] lines, bool dividesLines)
    {
        List<PickLine[]> packing = [];
        for (PickLine[] rest = lines; rest is not [];)
        {
            int wholeLines = (int)GreatestPassing(rest.Length, count => fits(rest[..(int)count]));
            var container = rest[..wholeLines];
            rest = rest[wholeLines..];
            if (rest is not [] && (dividesLines || wholeLines == 0))
            {
                (container, rest[0]) = AddWhatFits(container, rest[0]);
                rest = rest[0].Quantity == 0 ? rest[1..] : rest;
            }

            if (container is [] || packing.Count == MaxContainers)
            {
                return null;
            }

            packing.Add(container);
        }

        return packing;
    }

    private List<PickLine[]>? FirstFitDecreasing(PickLine[] lines)
    {
        if (lines.Length > MaxLinesForFirstFit)
        {
            return null;
        }

        List<PickLine[]> packing = [];
        foreach (var line in LargestUnitsFirst(lines))
        {
            var rest = line;
            for (int container = 0; rest.Quantity > 0; container++)
            {
                if (container == packing.Count)
                {
                    packing.Add([]);
                }

                (packing[container], rest) = AddWhatFits(packing[container], rest);
                if (packing[container] is [] || packing.Count > MaxContainers)
                {
                    return null;
                }
            }
        }

        return packing;
    }

    private IEnumerable<PickLine> LargestUnitsFirst(PickLine[] lines) =>
        lines.OrderByDescending(line => size([line.AtMost(1)]));

    private (PickLine[] Container, PickLine Remainder) AddWhatFits(PickLine[] container, PickLine line)
    {
        long units = GreatestPassing(
            (long)Math.Ceiling(line.Quantity), count => fits([.. container, line.AtMost(count)]));
        var added = line.AtMost(units);
        var remainder = line with { Quantity = line.Quantity - added.Quantity };
        return (units == 0 ? container : [.. container, added], remainder);
    }

    // Tries every way to place the units in fewer containers than a known packing has.
    private List<PickLine[]>? SearchForFewer(PickLine[] lines, List<PickLine[]>? known)
    {
        if (known is null || lines.Sum(line => Math.Ceiling(line.Quantity)) > MaxUnitsForSearch)
        {
            return null;
        }

        PickLine[] units =
        [
            .. LargestUnitsFirst(lines).SelectMany(line => Enumerable.Range(0, (int)Math.Ceiling(line.Quantity))
                .Select(taken => line.AtMost(line.Quantity - taken).AtMost(1))),
        ];
        PickLine[][] containers = [.. known.Skip(1).Select(_ => Array.Empty<PickLine>())];
        if (!TryPlace(units, next: 0, containers, firstContainer: 0))
        {
            return null;
        }

        List<PickLine[]> found = [.. containers.Where(container => container is not [])];
        return SearchForFewer(lines, found) ?? found;
    }

    private bool TryPlace(PickLine[] units, int next, PickLine[][] containers, int firstContainer)
    {
        if (next == units.Length)
        {
            return true;
        }

        for (int at = firstContainer; at < containers.Length && ++searchNodes < MaxSearchNodes; at++)
        {
            var before = containers[at];
            containers[at] = [.. before, units[next]];

            // Equal units can be exchanged, so the next one need not try an earlier container.
            bool isNextEqual = next + 1 < units.Length && units[next + 1] == units[next];
            if (fits(containers[at]) && TryPlace(units, next + 1, containers, isNextEqual ? at : 0))
            {
                return true;
            }

            containers[at] = before;

            // Empty containers are all alike, so trying one is enough.
            if (before is [])
            {
                break;
            }
        }

        return false;
    }
}
