using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Routing.Lanes;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// A wave's picks as bit masks. Aisles split into sections, and sections into stretches of up to 16 bays with a bit for each.
/// Only aisles and stretches that the wave uses appear, since no shortest tour needs an aisle without picks.
/// </summary>
internal sealed class AisleMap
{
    private const int BaysPerStretch = 16;

    private static readonly byte[] WidestStep = TabulateWidestSteps();

    private readonly long[] aisleX;
    private readonly long[] sectionLengths;
    private readonly int[] firstStretch;
    private readonly Stretch[] stretches;
    private readonly Picks[][] picksOfOrder;

    public AisleMap(Wave wave, AisleLayout layout, RoutingPolicy policy)
    {
        Policy = policy;
        BayLength = layout.BayLength;
        DepotDistance = layout.DepotDistance;

        // The policies ignore the middle cross aisles. Midpoint sees the two halves of an aisle as sections of full length.
        sectionLengths = policy switch
        {
            RoutingPolicy.Optimal => [.. Enumerable.Range(0, layout.Blocks).Select(b => layout.CrossAisleY(b + 1) - layout.CrossAisleY(b))],
            RoutingPolicy.Midpoint => [layout.Depth, layout.Depth],
            _ => [layout.Depth],
        };
        (int Section, long Y) Position(int place) => policy switch
        {
            RoutingPolicy.Optimal => (layout.BlockOf(place), layout.Y(place) - layout.CrossAisleY(layout.BlockOf(place))),
            RoutingPolicy.Midpoint => (2 * layout.Y(place) > layout.Depth ? 1 : 0, layout.Y(place)),
            _ => (0, layout.Y(place)),
        };

        int[] places = [.. wave.Places.ToArray().Distinct().Order()];
        int[] aisles = [.. places.Select(AisleLayout.AisleOf).Append(layout.DepotAisle).Distinct().Order()];
        aisleX = Array.ConvertAll(aisles, aisle => layout.AisleX(aisle) - layout.AisleX(layout.DepotAisle));
        DepotAisle = Array.IndexOf(aisles, layout.DepotAisle);
        LongestTour = (layout.Depth * (aisles.Length + 3) * (policy == RoutingPolicy.Optimal ? 1 : 2)) + (4 * (aisleX[^1] - aisleX[0]));

        List<Stretch> found = [];
        var bitOfPlace = new Dictionary<int, Picks>();
        firstStretch = new int[Sections + 1];
        int opening = 0;
        foreach (int place in places)
        {
            int aisle = Array.BinarySearch(aisles, AisleLayout.AisleOf(place));
            var (within, y) = Position(place);
            int section = (aisle * SectionsPerAisle) + within;
            if (found.Count == 0 || found[^1].Section != section || place - opening >= BaysPerStretch
                || layout.BlockOf(place) != layout.BlockOf(opening))
            {
                opening = place;
                found.Add(new Stretch(aisle, section, y, Bays: 1));
                firstStretch[section + 1]++;
            }

            found[^1] = found[^1] with { Bays = place - opening + 1 };
            bitOfPlace[place] = new Picks(found.Count - 1, (ushort)(1 << (place - opening)));
        }

        stretches = [.. found];
        for (int section = 0; section < Sections; section++)
        {
            firstStretch[section + 1] += firstStretch[section];
        }

        picksOfOrder = [.. Enumerable.Range(0, wave.Orders.Count).Select(order => Merge(wave.PlacesOf(order), bitOfPlace))];
    }

    public RoutingPolicy Policy { get; }

    public long BayLength { get; }

    public long DepotDistance { get; }

    public int DepotAisle { get; }

    /// <summary>More than any tour, less its way to and from the depot, and than any partial tour in the one-block program.</summary>
    public long LongestTour { get; }

    public int Aisles => aisleX.Length;

    public int SectionsPerAisle => sectionLengths.Length;

    public int Sections => Aisles * SectionsPerAisle;

    /// <summary>Each aisle's offset from the depot's aisle.</summary>
    public ReadOnlySpan<long> AisleX => aisleX;

    /// <summary>The lengths of an aisle's sections, from the front.</summary>
    public ReadOnlySpan<long> SectionLengths => sectionLengths;

    public ReadOnlySpan<Stretch> Stretches => stretches;

    /// <summary>A section's stretches run from its entry here up to the next section's.</summary>
    public ReadOnlySpan<int> FirstStretch => firstStretch;

    /// <summary>An order's picks, by ascending stretch.</summary>
    public ReadOnlySpan<Picks> PicksOf(int order) => picksOfOrder[order];

    /// <summary>The first pick, last pick and largest gap between picks in a stretch that has some.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (long First, long Last, long Gap) Extent(int stretch, uint mask) => (
        stretches[stretch].Y + (BitOperations.TrailingZeroCount(mask) * BayLength),
        stretches[stretch].Y + (BitOperations.Log2(mask) * BayLength),
        WidestStep[mask] * BayLength);

    /// <summary>Sums up a section, given the mask of every stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Section<long> Summarize(int section, long length, ReadOnlySpan<ushort> masks)
    {
        long first = length, last = 0, gap = 0, occupied = 0;
        for (int stretch = firstStretch[section], end = firstStretch[section + 1]; stretch < end; stretch++)
        {
            if (masks[stretch] != 0)
            {
                var extent = Extent(stretch, masks[stretch]);
                gap = OneLane.Max(gap, OneLane.Max(extent.Gap, extent.First - last));
                first = OneLane.Min(first, extent.First);
                last = extent.Last;
                occupied = -1;
            }
        }

        return new(2 * last, 2 * (length - first), 2 * OneLane.Min(length - gap, last), occupied);
    }

    private static Picks[] Merge(ReadOnlySpan<int> places, Dictionary<int, Picks> bitOfPlace)
    {
        var merged = new List<Picks>(places.Length);
        foreach (int place in places)
        {
            var bit = bitOfPlace[place];
            if (merged.Count > 0 && merged[^1].Stretch == bit.Stretch)
            {
                merged[^1] = bit with { Mask = (ushort)(bit.Mask | merged[^1].Mask) };
            }
            else
            {
                merged.Add(bit);
            }
        }

        return [.. merged];
    }

    // For each mask, the largest distance between two neighbouring set bits.
    private static byte[] TabulateWidestSteps()
    {
        var table = new byte[1 << BaysPerStretch];
        for (int mask = 1; mask < table.Length; mask++)
        {
            int rest = mask & (mask - 1);
            table[mask] = (byte)(rest == 0 ? 0 : Math.Max(table[rest], int.TrailingZeroCount(rest) - int.TrailingZeroCount(mask)));
        }

        return table;
    }

    /// <summary>Neighbouring bays. <paramref name="Y"/> is the first one's distance from the front of the section.</summary>
    public readonly record struct Stretch(int Aisle, int Section, long Y, int Bays);

    /// <summary>The bays of one stretch that have picks.</summary>
    public readonly record struct Picks(int Stretch, ushort Mask);
}
