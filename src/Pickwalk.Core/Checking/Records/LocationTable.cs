using Pickwalk.Checking.Distances;

namespace Pickwalk.Checking.Records;

/// <summary>Looks up each location code in the warehouse once.</summary>
internal sealed class LocationTable(WarehouseDistances distances)
{
    private readonly Dictionary<string, LocationRecord> byCode = [];
    private readonly Dictionary<string, string?> faultByCode = [];

    public LocationRecord this[string code]
    {
        get
        {
            if (!byCode.TryGetValue(code, out var location))
            {
                location = new LocationRecord(code, distances.PlaceOf(code));
                byCode.Add(code, location);
            }

            return location;
        }
    }

    /// <summary>
    /// Why no tour can stop at a location, in words that complete "The location ..."; null if one can.
    /// </summary>
    public string? FaultOf(LocationRecord location)
    {
        if (!faultByCode.TryGetValue(location.Code, out string? fault))
        {
            fault = location.Place is { } place ? FaultOf(place) : distances.WhyUnknown(location.Code);
            faultByCode.Add(location.Code, fault);
        }

        return fault;
    }

    private string? FaultOf(int place)
    {
        double[] lengths = distances.Measure([new Leg(distances.Start, place), new Leg(place, distances.End)]);
        if (double.IsInfinity(lengths[0]))
        {
            return "cannot be reached from the start";
        }

        return double.IsInfinity(lengths[1]) ? "has no way on to the end" : null;
    }
}
