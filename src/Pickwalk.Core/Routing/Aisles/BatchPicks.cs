using System.Runtime.CompilerServices;

namespace Pickwalk.Routing.Aisles;

/// <summary>The picks of one batch: the OR of its orders' masks.</summary>
internal sealed class BatchPicks(AisleMap map)
{
    /// <summary>The bays with picks in each stretch.</summary>
    public ushort[] Masks { get; } = new ushort[map.Stretches.Length];

    /// <summary>A bit for each aisle that has picks or the depot.</summary>
    public ulong[] Aisles { get; } = new ulong[AisleWords(map)];

    public static int AisleWords(AisleMap map) => (map.Aisles + 63) / 64;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(ReadOnlySpan<int> orders)
    {
        Span<ushort> masks = Masks;
        Span<ulong> aisles = Aisles;
        var stretches = map.Stretches;
        masks.Clear();
        aisles.Clear();
        aisles[map.DepotAisle >> 6] = 1ul << map.DepotAisle;
        foreach (int order in orders)
        {
            foreach (var (stretch, mask) in map.PicksOf(order))
            {
                masks[stretch] |= mask;
                aisles[stretches[stretch].Aisle >> 6] |= 1ul << stretches[stretch].Aisle;
            }
        }
    }
}
