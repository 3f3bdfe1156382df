using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Model;

namespace Pickwalk.Layouts;

/// <summary>
/// The geometry of parallel aisles. Aisles and bays count from 0 here, and places sort by aisle and then by bay.
/// </summary>
internal sealed class AisleLayout : Layout
{
    private const int BayBits = 17;
    private const int DepotPlace = -1;
    private const decimal Precision = 0.000001m;

    private readonly AisleWarehouse warehouse;
    private readonly long[] aisleX;
    private readonly Position[] bays;
    private readonly Position depot;
    private readonly int[] blockOfBay;
    private readonly long[] crossAisleY;

    public AisleLayout(AisleWarehouse warehouse)
    {
        this.warehouse = warehouse;

        // The coarsest tick that measures every length exactly keeps tours small enough for narrow vector lanes.
        double[] lengths = [.. warehouse.AisleSpacing, warehouse.BayLength, warehouse.EndClearance, warehouse.Depot.Distance];
        long divisor = (long)lengths.Select(length => (BigInteger)Millionths(length)).Aggregate(BigInteger.GreatestCommonDivisor);
        long Ticks(double length) => Millionths(length) / divisor;
        Tick = divisor * Precision;

        aisleX = new long[warehouse.Aisles];
        for (int aisle = 1; aisle < aisleX.Length; aisle++)
        {
            aisleX[aisle] = aisleX[aisle - 1] + Ticks(warehouse.AisleSpacing[aisle - 1]);
        }

        BayLength = Ticks(warehouse.BayLength);
        long clearance = Ticks(warehouse.EndClearance);
        bays = new Position[warehouse.Bays];
        blockOfBay = new int[warehouse.Bays];
        crossAisleY = new long[warehouse.BaysPerBlock.Length + 1];
        for (int block = 0, bay = 0; block < Blocks; block++)
        {
            crossAisleY[block + 1] = crossAisleY[block] + (2 * clearance) + ((warehouse.BaysPerBlock[block] - 1) * BayLength);
            for (int i = 0; i < warehouse.BaysPerBlock[block]; i++, bay++)
            {
                long y = crossAisleY[block] + clearance + (i * BayLength);
                bays[bay] = new Position(0, y, y - (2 * crossAisleY[block]), (2 * crossAisleY[block + 1]) - y);
                blockOfBay[bay] = block;
            }
        }

        DepotAisle = warehouse.Depot.Aisle - 1;
        DepotDistance = Ticks(warehouse.Depot.Distance);
        depot = new Position(aisleX[DepotAisle], -DepotDistance, DepotDistance, DepotDistance);
    }

    public override int Start => DepotPlace;

    public override int End => DepotPlace;

    // A closed walk goes as far back as forth, both along the aisles and across them.
    public override long TourLengthStep => 2;

    public int Blocks => crossAisleY.Length - 1;

    public int DepotAisle { get; }

    public long DepotDistance { get; }

    public long BayLength { get; }

    /// <summary>From the front cross aisle to the back one.</summary>
    public long Depth => crossAisleY[^1];

    protected override decimal Tick { get; }

    public static int AisleOf(int place) => place >> BayBits;

    public static int BayOf(int place) => place & ((1 << BayBits) - 1);

    public long AisleX(int aisle) => aisleX[aisle];

    public long CrossAisleY(int crossAisle) => crossAisleY[crossAisle];

    public long Y(int place) => bays[BayOf(place)].Y;

    public int BlockOf(int place) => blockOfBay[BayOf(place)];

    public override bool TryLocate(string code, out int place, [NotNullWhen(false)] out string? fault)
    {
        place = 0;
        if (warehouse.Read(code) is not var (aisle, bay))
        {
            fault = $"does not follow the pattern {warehouse.LocationCode}";
        }
        else if (aisle < 1 || aisle > warehouse.Aisles)
        {
            fault = warehouse.CodePattern.IsNumbered
                ? $"is not among the numbers 1 to {2L * warehouse.Aisles * warehouse.Bays}"
                : !warehouse.AisleNames.IsEmpty ? "is in none of the aisles that the warehouse names"
                : $"is in aisle {aisle}; the warehouse has aisles 1 to {warehouse.Aisles}";
        }
        else if (bay < 1 || bay > warehouse.Bays)
        {
            fault = $"is in bay {bay}; an aisle has bays 1 to {warehouse.Bays}";
        }
        else
        {
            place = (((int)aisle - 1) << BayBits) | ((int)bay - 1);
            fault = null;
        }

        return fault is null;
    }

    // In another block, the way round through this block's cross aisles comes out no longer than the straight one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long Distance(int from, int to)
    {
        Position a = PositionOf(from), b = PositionOf(to);
        long across = Math.Abs(a.X - b.X), along = Math.Abs(a.Y - b.Y);
        return across + (across == 0 ? along : Math.Max(along, Math.Min(a.ByFront + b.Y, a.ByBack - b.Y)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long DistanceBack(int to, int from) => Distance(to, from);

    public override DistanceRows RowsTo(int[] places) => new AisleDistanceRows(this, places);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Position PositionOf(int place) => place == DepotPlace ? depot : bays[BayOf(place)] with { X = aisleX[AisleOf(place)] };

    public FloorPoint PointAt(long x, long y) => new(ToLength(x), ToLength(y));

    public FloorPoint PointOf(int place) => PointAt(PositionOf(place).X, PositionOf(place).Y);

    /// <summary>The two turns of a shortest walk between places in different aisles, or none.</summary>
    public FloorPoint[] TurnsBetween(int from, int to)
    {
        Position a = PositionOf(from), b = PositionOf(to);
        long y = crossAisleY.MinBy(cross => Math.Abs(a.Y - cross) + Math.Abs(b.Y - cross));
        return a.X == b.X ? [] : [PointAt(a.X, y), PointAt(b.X, y)];
    }

    private static long Millionths(double length) => (long)decimal.Round((decimal)length / Precision);

    /// <summary>
    /// Where a place is. To depth y in another aisle of its block, the walk along the aisles is <paramref name="ByFront"/> + y
    /// through the block's front cross aisle and <paramref name="ByBack"/> − y through its back one.
    /// </summary>
    public readonly record struct Position(long X, long Y, long ByFront, long ByBack);
}
