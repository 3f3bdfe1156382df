using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Routing.Lanes;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// The picks of a wave's orders in parallel aisles, as bit masks from which tour lengths are computed.
/// </summary>
/// <remarks>
/// A section is the part of an aisle between two cross aisles that the routing policy uses. It is divided into bay
/// groups of up to 16 consecutive bays, with one bit for each bay. Only the aisles and bay groups that the wave uses
/// are included, because no tour needs an aisle without picks. A place is one bay of one aisle. Lengths are in ticks,
/// the layout's integer unit.
/// </remarks>
internal sealed class AisleMap
{
    private const int MaxBaysPerGroup = 16;

    // For each mask: the largest distance, in bays, between two neighbouring picks.
    private static readonly byte[] LargestGapOfMask = TabulateLargestGaps();

    private readonly long[] aisleX;
    private readonly long[] sectionLengths;
    private readonly int[] firstGroupOfSection;
    private readonly BayGroup[] bayGroups;
    private readonly Picks[][] picksOfOrder;

    public AisleMap(Wave wave, AisleLayout layout, RoutingPolicy policy)
    {
        Policy = policy;
        BayLength = layout.BayLength;
        DepotDistance = layout.DepotDistance;

        // Only shortest tours use the middle cross aisles. The midpoint policy gets one section for each half of an
        // aisle, and both have the aisle's full length.
        sectionLengths = policy switch
        {
            RoutingPolicy.Optimal => [.. Enumerable.Range(0, layout.Blocks).Select(layout.BlockLength)],
            RoutingPolicy.Midpoint => [layout.Depth, layout.Depth],
            _ => [layout.Depth],
        };

        int[] places = [.. wave.Places.ToArray().Distinct().Order()];
        int[] aisles = [.. places.Select(AisleLayout.AisleOf).Append(layout.DepotAisle).Distinct().Order()];
        aisleX = Array.ConvertAll(aisles, aisle => layout.AisleX(aisle) - layout.AisleX(layout.DepotAisle));
        DepotAisle = Array.IndexOf(aisles, layout.DepotAisle);
        int passesPerAisle = policy == RoutingPolicy.Optimal ? 1 : 2;
        MaxTourLength = (layout.Depth * (aisles.Length + 3) * passesPerAisle) + (4 * (aisleX[^1] - aisleX[0]));

        List<BayGroup> groups = [];
        var pickOfPlace = new Dictionary<int, Picks>();
        firstGroupOfSection = new int[Sections + 1];
        int firstPlaceOfGroup = 0;
        foreach (int place in places)
        {
            int aisle = Array.BinarySearch(aisles, AisleLayout.AisleOf(place));
            var (sectionInAisle, y) = PositionInAisle(layout, policy, place);
            int section = (aisle * SectionsPerAisle) + sectionInAisle;

            // Within an aisle, the difference of two places is their distance in bays.
            if (groups.Count == 0 || groups[^1].Section != section || place - firstPlaceOfGroup >= MaxBaysPerGroup
                || layout.BlockOf(place) != layout.BlockOf(firstPlaceOfGroup))
            {
                firstPlaceOfGroup = place;
                groups.Add(new BayGroup(aisle, section, y, Bays: 1));
                firstGroupOfSection[section + 1]++;
            }

            groups[^1] = groups[^1] with { Bays = place - firstPlaceOfGroup + 1 };
            pickOfPlace[place] = new Picks(groups.Count - 1, (ushort)(1 << (place - firstPlaceOfGroup)));
        }

        bayGroups = [.. groups];
        for (int section = 0; section < Sections; section++)
        {
            firstGroupOfSection[section + 1] += firstGroupOfSection[section];
        }

        picksOfOrder = new Picks[wave.Orders.Count][];
        for (int order = 0; order < picksOfOrder.Length; order++)
        {
            picksOfOrder[order] = MergePicks(wave.PlacesOf(order), pickOfPlace);
        }
    }

    public RoutingPolicy Policy { get; }

    public long BayLength { get; }

    /// <summary>The distance from the depot to the front end of its aisle.</summary>
    public long DepotDistance { get; }

    /// <summary>The index of the depot's aisle among the included aisles.</summary>
    public int DepotAisle { get; }

    /// <summary>
    /// An upper bound on every tour without its legs to and from the depot, and on every partial tour of the dynamic
    /// program for one block. It decides how many bits each element of a SIMD vector needs.
    /// </summary>
    public long MaxTourLength { get; }

    /// <summary>The number of included aisles.</summary>
    public int Aisles => aisleX.Length;

    public int SectionsPerAisle => sectionLengths.Length;

    /// <summary>The number of sections. They are numbered aisle by aisle, each from front to back.</summary>
    public int Sections => Aisles * SectionsPerAisle;

    /// <summary>For each included aisle: its signed distance from the depot's aisle.</summary>
    public ReadOnlySpan<long> AisleX => aisleX;

    /// <summary>The lengths of an aisle's sections, from front to back.</summary>
    public ReadOnlySpan<long> SectionLengths => sectionLengths;

    public ReadOnlySpan<BayGroup> BayGroups => bayGroups;

    /// <summary>For each section: its first bay group. Its groups end where those of the next section begin.</summary>
    public ReadOnlySpan<int> FirstGroupOfSection => firstGroupOfSection;

    /// <summary>An order's picks, in ascending order of bay groups.</summary>
    public ReadOnlySpan<Picks> PicksOf(int order) => picksOfOrder[order];

    /// <summary>
    /// The positions of the first and last pick in a bay group, and the largest gap between its picks. The mask must
    /// not be 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (long First, long Last, long Gap) Extent(int group, uint mask) => (
        bayGroups[group].Y + (BitOperations.TrailingZeroCount(mask) * BayLength),
        bayGroups[group].Y + (BitOperations.Log2(mask) * BayLength),
        LargestGapOfMask[mask] * BayLength);

    /// <summary>Computes what the picks in a section cost, given the mask of picks of every bay group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SectionCosts<long> CostsOf(int section, long length, ReadOnlySpan<ushort> masks)
    {
        // `last` starts at 0, the front of the section, so the gap before the first pick is included.
        long first = length, last = 0, gap = 0, hasPicks = 0;
        for (int group = firstGroupOfSection[section], end = firstGroupOfSection[section + 1]; group < end; group++)
        {
            if (masks[group] != 0)
            {
                var extent = Extent(group, masks[group]);
                gap = OneLane.Max(gap, OneLane.Max(extent.Gap, extent.First - last));
                first = OneLane.Min(first, extent.First);
                last = extent.Last;
                hasPicks = -1;
            }
        }

        return new(2 * last, 2 * (length - first), 2 * OneLane.Min(length - gap, last), hasPicks);
    }

    // Which section of its aisle a place is in, and its distance from that section's front.
    private static (int Section, long Y) PositionInAisle(AisleLayout layout, RoutingPolicy policy, int place)
    {
        long y = layout.Y(place);
        return policy switch
        {
            RoutingPolicy.Optimal => (layout.BlockOf(place), y - layout.CrossAisleY(layout.BlockOf(place))),
            RoutingPolicy.Midpoint => (2 * y > layout.Depth ? 1 : 0, y),
            _ => (0, y),
        };
    }

    // Combines ascending places into one mask for each bay group.
    private static Picks[] MergePicks(ReadOnlySpan<int> places, Dictionary<int, Picks> pickOfPlace)
    {
        var merged = new List<Picks>(places.Length);
        foreach (int place in places)
        {
            var pick = pickOfPlace[place];
            if (merged.Count > 0 && merged[^1].Group == pick.Group)
            {
                merged[^1] = pick with { Mask = (ushort)(pick.Mask | merged[^1].Mask) };
            }
            else
            {
                merged.Add(pick);
            }
        }

        return [.. merged];
    }

    // A mask's largest gap is the gap after its lowest bit, or the largest gap of the mask without that bit.
    private static byte[] TabulateLargestGaps()
    {
        var table = new byte[1 << MaxBaysPerGroup];
        for (int mask = 1; mask < table.Length; mask++)
        {
            int higherBits = mask & (mask - 1);
            if (higherBits != 0)
            {
                int firstGap = int.TrailingZeroCount(higherBits) - int.TrailingZeroCount(mask);
                table[mask] = (byte)Math.Max(table[higherBits], firstGap);
            }
        }

        return table;
    }

    /// <summary>Consecutive bays of one section.</summary>
    /// <param name="Aisle">The index of its aisle among the included aisles.</param>
    /// <param name="Section">Its section.</param>
    /// <param name="Y">The distance of its first bay from the front of the section.</param>
    /// <param name="Bays">The number of bays.</param>
    public readonly record struct BayGroup(int Aisle, int Section, long Y, int Bays);

    /// <summary>The picks in one bay group. Bit i of the mask is set if the group's bay i has a pick.</summary>
    public readonly record struct Picks(int Group, ushort Mask);
}
