using Pickwalk.Layouts;
using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>The pieces to batch and their locations as dense indices. The search works on those, and calls each piece an order.</summary>
internal sealed class Wave
{
    private readonly int[][] locationsOfOrder;
    private readonly int[][] placesOfOrder;
    private readonly int[] placeOfLocation;

    /// <summary>A problem whose orders can all be planned as they are.</summary>
    public Wave(Problem problem)
        : this(
            [.. problem.Orders.Select(order => OrderShare.Whole(order, problem.Rules))],
            new Fleet(problem, []),
            new Locator(LayoutFactory.LayoutOf(problem.Warehouse, problem.Locations, threads: 1)))
    {
    }

    /// <param name="pieces">Each has its bins, and fits a cart.</param>
    /// <param name="fleet">The carts.</param>
    /// <param name="locator">The warehouse.</param>
    /// <param name="choices">By piece and visit, the bins among which the search may choose.</param>
    public Wave(OrderShare[] pieces, Fleet fleet, Locator locator, string[][][]? choices = null)
    {
        (Orders, Carts, Layout) = (pieces, fleet.Carts, locator.Layout);
        Loads = new Loads(fleet, pieces);
        var others = choices?.SelectMany(visits => visits).SelectMany(bins => bins) ?? [];
        string[] codes = [.. pieces.SelectMany(piece => piece.Locations).Concat(others).Distinct()];
        Array.Sort(codes, NaturalOrder.Compare);
        Codes = codes;
        placeOfLocation = Array.ConvertAll(codes, locator.PlaceOf);
        var locationOfCode = Enumerable.Range(0, codes.Length).ToDictionary(location => codes[location]);
        int[] Numbered(IEnumerable<string> some) => [.. some.Select(code => locationOfCode[code])];
        locationsOfOrder = Array.ConvertAll(pieces, piece => SortedSet(Numbered(piece.Locations)));
        placesOfOrder = Array.ConvertAll(locationsOfOrder, locations => SortedSet(PlacesAt(locations)));
        Choices = choices?.Select(visits => Array.ConvertAll(visits, Numbered)).ToArray();
        PlaceCount = placeOfLocation.Distinct().Count();
        AllowsAnySequence = Layout.AllowsAnySequence(placeOfLocation);
        PlacesPerOrder = placesOfOrder.Select(places => places.Length).DefaultIfEmpty(1).Average();
    }

    public Layout Layout { get; }

    public IReadOnlyList<OrderShare> Orders { get; }

    public IReadOnlyList<Cart> Carts { get; }

    public Loads Loads { get; }

    /// <summary>By order and visit, the locations among which the search may choose; null if it may not.</summary>
    public int[][][]? Choices { get; }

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
