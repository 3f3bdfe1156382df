using System.Runtime.CompilerServices;

namespace Pickwalk.Routing.Aisles;

/// <summary>The picks of one batch as bit masks: the union of its orders' masks in an <see cref="AisleMap"/>.</summary>
internal sealed class BatchPicks(AisleMap map)
{
    /// <summary>For each group of up to 16 consecutive bays: a bit for each bay that has picks.</summary>
    public ushort[] Masks { get; } = new ushort[map.BayGroups.Length];

    /// <summary>A bit set of the aisles that have picks or the depot, with 64 aisles in each word.</summary>
    public ulong[] Aisles { get; } = new ulong[AisleWords(map)];

    /// <summary>The number of words in a bit set of a map's aisles.</summary>
    public static int AisleWords(AisleMap map) => (map.Aisles + 63) / 64;

    /// <summary>Replaces the picks by those of some orders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(ReadOnlySpan<int> orders)
    {
        Span<ushort> masks = Masks;
        Span<ulong> aisles = Aisles;
        var groups = map.BayGroups;
        masks.Clear();
        aisles.Clear();

        // Shifting a ulong uses only the count's low six bits, which are the aisle's position within its word.
        aisles[map.DepotAisle >> 6] = 1ul << map.DepotAisle;
        foreach (int order in orders)
        {
            foreach (var (group, mask) in map.PicksOf(order))
            {
                masks[group] |= mask;
                aisles[groups[group].Aisle >> 6] |= 1ul << groups[group].Aisle;
            }
        }
    }
}
