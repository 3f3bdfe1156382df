namespace Pickwalk.Waves;

/// <summary>
/// Packs the lines of one order into as few containers (carts or totes) as it can find. This is bin packing, solved by
/// heuristics and a short search. A line is divided only into whole units.
/// </summary>
/// <param name="fits">Whether one container holds some lines.</param>
/// <param name="size">How many containers some lines fill at least. It can be a fraction.</param>
/// <param name="effort">The work that is left for the slower methods.</param>
internal sealed class LinePacker(Func<PickLine[], bool> fits, Func<PickLine[], decimal> size, PackingEffort effort)
{
    public const int MaxContainers = 1000;

    // The slower methods are skipped above these sizes.
    private const int MaxLinesForFirstFit = 200;
    private const int MaxUnitsForSearch = 200;
    private const int MaxSearchNodes = 2000;

    private int searchNodes;

    /// <summary>Whether it is proven that the last packing has the fewest containers possible.</summary>
    public bool IsMinimal { get; private set; }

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
        bool MayImprove() => best is null || best.Count > lowerBound;
        if (MayImprove())
        {
            lowerBound = Math.Max(lowerBound, lines.Max(ContainersForLineAlone));
            best = Smaller(best, MayImprove() ? NextFit(lines, dividesLines: true) : null);
        }

        if (MayImprove() && effort.AllowsSlowMethods)
        {
            best = Smaller(best, FirstFitDecreasing(lines));
        }

        IsMinimal = !MayImprove();
        return IsMinimal || best is null || !effort.AllowsSearch ? best : Search(lines, best, lowerBound);
    }

    /// <summary>The most whole units of a line that one container holds.</summary>
    public long UnitsPerContainer(PickLine line) =>
        GreatestPassing((long)Math.Ceiling(line.Quantity), units => fits([line.AtMost(units)]));

    private static List<PickLine[]>? Smaller(List<PickLine[]>? known, List<PickLine[]>? other) =>
        known is null || other?.Count < known.Count ? other : known;

    // The greatest count from 0 to a limit that passes a test. Small counts need few tests.
    private static long GreatestPassing(long limit, Func<long, bool> passes)
    {
        long passing = 0, failing = limit + 1;
        while (failing - passing > 1)
        {
            long next = Math.Min((2 * passing) + 1, (passing + failing) / 2);
            (passing, failing) = passes(next) ? (next, failing) : (passing, next);
        }

        return passing;
    }

    // A lower bound: the containers that one line's whole units need, even with nothing else in them.
    private decimal ContainersForLineAlone(PickLine line) =>
        Math.Ceiling(Math.Floor(line.Quantity) / Math.Max(1, UnitsPerContainer(line)));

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
                effort.CountTrial();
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

    // Tries every way to place the units in one container less, again and again, until that fails.
    private List<PickLine[]> Search(PickLine[] lines, List<PickLine[]> best, decimal lowerBound)
    {
        if (lines.Sum(line => Math.Ceiling(line.Quantity)) > MaxUnitsForSearch)
        {
            return best;
        }

        PickLine[] units =
        [
            .. LargestUnitsFirst(lines).SelectMany(line => Enumerable.Range(0, (int)Math.Ceiling(line.Quantity))
                .Select(taken => line.AtMost(line.Quantity - taken).AtMost(1))),
        ];
        while (best.Count > lowerBound)
        {
            PickLine[][] containers = [.. best.Skip(1).Select(_ => Array.Empty<PickLine>())];
            if (!TryPlace(units, next: 0, containers, firstContainer: 0))
            {
                IsMinimal = searchNodes < MaxSearchNodes;
                return best;
            }

            best = [.. containers.Where(container => container is not [])];
        }

        IsMinimal = true;
        return best;
    }

    private bool TryPlace(PickLine[] units, int next, PickLine[][] containers, int firstContainer)
    {
        if (next == units.Length)
        {
            return true;
        }

        for (int at = firstContainer; at < containers.Length && ++searchNodes < MaxSearchNodes; at++)
        {
            effort.CountTrial();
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
