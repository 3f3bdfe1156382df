using Pickwalk.Layouts;
using Pickwalk.Model;

namespace Pickwalk.Preparation;

/// <summary>A problem's plannable orders and their locations as dense indices. Everything past this point works on those.</summary>
internal sealed class Wave
{
    private readonly int[][] locationsOfOrder;
    private readonly int[][] placesOfOrder;
    private readonly int[] placeOfLocation;

    public Wave(Problem problem, Layout? layout = null)
    {
        Layout = layout ?? Surveyor.LayoutOf(problem.Warehouse, problem.Locations, threads: 1);
        var screening = new Screening(problem, Layout);
        List<Order> orders = [];
        List<UnplannedOrder> unplanned = [];
        foreach (var order in problem.Orders)
        {
            if (screening.Obstacle(order) is { } reason)
            {
                unplanned.Add(new UnplannedOrder(order.Id, reason));
            }
            else
            {
                orders.Add(order);
            }
        }

        Orders = orders;
        Unplanned = unplanned;
        Warnings = [.. screening.Warnings(orders)];
        Loads = new Loads(problem.Cart, orders);

        string[] codes = [.. orders.SelectMany(order => order.LinesToPick).Select(line => line.Location!).Distinct()];
        Array.Sort(codes, NaturalOrder.Compare);
        Codes = codes;
        placeOfLocation = Array.ConvertAll(codes, code => screening.Locate(code).Place);
        var locationOfCode = Enumerable.Range(0, codes.Length).ToDictionary(location => codes[location]);
        locationsOfOrder = [.. orders.Select(order => SortedSet([.. order.LinesToPick.Select(line => locationOfCode[line.Location!])]))];
        placesOfOrder = Array.ConvertAll(locationsOfOrder, locations => SortedSet(PlacesAt(locations)));
        PlaceCount = placeOfLocation.Distinct().Count();
        AllowsAnySequence = Layout.AllowsAnySequence(placeOfLocation);
        PlacesPerOrder = placesOfOrder.Select(places => places.Length).DefaultIfEmpty(1).Average();
    }

    public Layout Layout { get; }

    public IReadOnlyList<Order> Orders { get; }

    public IReadOnlyList<UnplannedOrder> Unplanned { get; }

    public IReadOnlyList<string> Warnings { get; }

    public Loads Loads { get; }

    /// <summary>How many different places the orders visit.</summary>
    public int PlaceCount { get; }

    /// <summary>False if one-way edges put some places before others, so that only a router finds a walk.</summary>
    public bool AllowsAnySequence { get; }

    public double PlacesPerOrder { get; }

    /// <summary>The code of each location. Locations are numbered in the natural order of their codes.</summary>
    public IReadOnlyList<string> Codes { get; }

    /// <summary>The place of each location. Several locations can share one, such as the shelves of a bay.</summary>
    public ReadOnlySpan<int> Places => placeOfLocation;

    /// <summary>The locations that an order visits, ascending.</summary>
    public ReadOnlySpan<int> LocationsOf(int order) => locationsOfOrder[order];

    /// <summary>The locations that a batch visits, ascending.</summary>
    public int[] LocationsOf(ReadOnlySpan<int> batch)
    {
        List<int> locations = [];
        foreach (int order in batch)
        {
            locations.AddRange(locationsOfOrder[order]);
        }

        return SortedSet([.. locations]);
    }

    /// <summary>The places that an order visits, ascending.</summary>
    public ReadOnlySpan<int> PlacesOf(int order) => placesOfOrder[order];

    /// <summary>The places that a batch visits, ascending.</summary>
    public int[] PlacesOf(ReadOnlySpan<int> batch) => SortedSet(PlacesAt(LocationsOf(batch)));

    public int[] PlacesAt(int[] locations) => Array.ConvertAll(locations, location => placeOfLocation[location]);

    /// <summary>A batch's locations in the order of a tour through its places. Locations that share a place go by code.</summary>
    public int[] LocationsAlong(int[] tour, ReadOnlySpan<int> batch)
    {
        var turn = Enumerable.Range(0, tour.Length).ToDictionary(stop => tour[stop]);
        return [.. LocationsOf(batch).OrderBy(location => turn[placeOfLocation[location]])];
    }

    private static int[] SortedSet(int[] values)
    {
        Array.Sort(values);
        int count = 0;
        foreach (int value in values)
        {
            if (count == 0 || values[count - 1] != value)
            {
                values[count++] = value;
            }
        }

        return count == values.Length ? values : values[..count];
    }
}
