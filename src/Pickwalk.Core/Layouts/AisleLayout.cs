using System.Diagnostics.CodeAnalysis;
using System.Numerics;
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
    private readonly long[] bayY;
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
        bayY = new long[warehouse.Bays];
        blockOfBay = new int[warehouse.Bays];
        crossAisleY = new long[warehouse.BaysPerBlock.Length + 1];
        for (int block = 0, bay = 0; block < Blocks; block++)
        {
            for (int i = 0; i < warehouse.BaysPerBlock[block]; i++, bay++)
            {
                bayY[bay] = crossAisleY[block] + clearance + (i * BayLength);
                blockOfBay[bay] = block;
            }

            crossAisleY[block + 1] = bayY[bay - 1] + clearance;
        }

        DepotAisle = warehouse.Depot.Aisle - 1;
        DepotDistance = Ticks(warehouse.Depot.Distance);
    }

    public override int Start => DepotPlace;

    public override int End => DepotPlace;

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

    public long Y(int place) => bayY[BayOf(place)];

    public int BlockOf(int place) => blockOfBay[BayOf(place)];

    public override bool TryLocate(string code, out int place, [NotNullWhen(false)] out string? fault)
    {
        place = 0;
        if (Read(code) is not var (aisle, bay))
        {
            fault = $"does not follow the pattern {warehouse.LocationCode}";
        }
        else if (aisle < 1 || aisle > warehouse.Aisles)
        {
            fault = warehouse.CodePattern.IsNumbered
                ? $"is not among the numbers 1 to {2L * warehouse.Aisles * warehouse.Bays}"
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

    public override long Distance(int from, int to)
    {
        if (from == DepotPlace || to == DepotPlace)
        {
            int other = Math.Max(from, to);
            return other == DepotPlace ? 0 : DepotDistance + Math.Abs(aisleX[AisleOf(other)] - aisleX[DepotAisle]) + Y(other);
        }

        long across = Math.Abs(aisleX[AisleOf(from)] - aisleX[AisleOf(to)]);
        int block = BlockOf(from);
        if (across == 0 || block != BlockOf(to))
        {
            return across + Math.Abs(Y(from) - Y(to));
        }

        long sum = Y(from) + Y(to);
        return across + Math.Min(sum - (2 * crossAisleY[block]), (2 * crossAisleY[block + 1]) - sum);
    }

    private static long Millionths(double length) => (long)decimal.Round((decimal)length / Precision);

    private (long Aisle, long Bay)? Read(string code)
    {
        if (warehouse.Locations.TryGetValue(code, out var listed))
        {
            return (listed.Aisle, listed.Bay);
        }

        if (warehouse.CodePattern.Read(code) is not var (aisle, bay, number))
        {
            return null;
        }

        if (warehouse.CodePattern.IsNumbered)
        {
            var (side, along) = Math.DivRem(number - 1, warehouse.Bays);
            return number == 0 ? (0, 0) : ((side / 2) + 1, along + 1);
        }

        return (aisle, warehouse.BayNumbering == BayNumbering.OddEven ? (bay + 1) / 2 : bay);
    }
}
