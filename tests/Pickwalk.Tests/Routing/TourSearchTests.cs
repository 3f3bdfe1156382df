using System.Diagnostics.CodeAnalysis;
using Pickwalk.Layouts;
using Pickwalk.Routing;
using Pickwalk.Routing.Aisles;
using Pickwalk.Routing.Tours;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Tests.Routing;

/// <summary>Tests the heuristics for single tours against exact methods.</summary>
public class TourSearchTests
{
    public static TheoryData<int> Seeds => Make.Seeds(10);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Sixty_stops_come_out_as_short_as_the_exact_program_makes_them(int seed)
    {
        var (layout, places) = InAisles(seed, stops: 60);

        int[] tour = new TourSearch(layout).Shorten(places, kicks: 1000, new Rng(1));

        Assert.Equal(layout.TourLength(ShortestTour.Through(layout, places)), layout.TourLength(tour));
    }

    [Fact]
    public void A_tour_longer_than_a_window_keeps_its_stops_and_comes_close()
    {
        var (layout, places) = InAisles(seed: 1, stops: 1500);

        int[] tour = new TourSearch(layout).Shorten(places, kicks: 3000, new Rng(1));

        Assert.Equal(places, tour.Order());
        double optimum = layout.TourLength(ShortestTour.Through(layout, places));
        Assert.InRange(layout.TourLength(tour) / optimum, 1, 1.05);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_one_way_edges_it_matches_Held_and_Karp(int seed)
    {
        var random = new RandomProblems(seed);
        string[] codes = [.. Enumerable.Range(0, 38).Select(node => $"{node}")];
        random.Shuffle(codes);
        var wave = new Wave(Make.OneTour(random.Graph(nodes: 40), codes[..(3 + seed)]));
        int[] places = [.. wave.PlacesOf(0)];

        int[] tour = new TourSearch(wave.Layout).Shorten(places, kicks: 200, new Rng(1));

        Assert.Equal(wave.Layout.TourLength(HeldKarp.Through(wave.Layout, places)), wave.Layout.TourLength(tour));
    }

    [Fact]
    public void A_huge_tour_is_built_from_a_small_share_of_all_distances()
    {
        var (aisles, places) = InAisles(seed: 1, stops: 12_000);
        var layout = new CountingLayout(aisles);
        var tour = new Tour();
        tour.SetStops([], layout);

        foreach (int place in places.OrderByDescending(place => aisles.Distance(aisles.Start, place)))
        {
            tour.AddVisit(place, layout);
        }

        Assert.InRange(layout.DistancesRead, 0, (long)places.Length * places.Length / 8);
        Assert.Equal(places, tour.Stops.Order());
        Assert.Equal(aisles.TourLength(tour.Stops), tour.Length);

        // This is insertion alone, before any local search.
        Assert.InRange((double)tour.Length / aisles.TourLength(ShortestTour.Through(aisles, places)), 1, 1.35);
    }

    [Fact]
    public void A_huge_tour_along_a_one_way_street_follows_the_street()
    {
        string[] nodes = [.. Enumerable.Range(0, 2400).Select(node => $"{node}")];
        var edges = nodes.Zip(nodes.Skip(1), (from, to) => new Walkway(from, to, 1) { OneWay = true });
        var locator = new Locator(LayoutFactory.LayoutOf(new GraphWarehouse(edges, "0", "2399"), nodes, threads: 2));
        int[] places = Array.ConvertAll(nodes[1..^1], locator.PlaceOf);
        var tour = new Tour();
        tour.SetStops([], locator.Layout);

        foreach (int place in places.OrderBy(place => Rng.Mix((ulong)place)))
        {
            tour.AddVisit(place, locator.Layout);
        }

        tour.Improve(locator.Layout);

        Assert.Equal(places, tour.Stops);
    }

    private static (AisleLayout Layout, int[] Places) InAisles(int seed, int stops)
    {
        var random = new RandomProblems(seed);
        var warehouse = new AisleWarehouse(stops / 6, [4], [20, 20], bayLength: 1, endClearance: 1.5)
        {
            LocationCode = "{aisle}-{bay}-{*}",
        };
        string[] codes = [.. Enumerable.Range(0, stops).Select(_ => random.Location(warehouse))];
        var wave = new Wave(Make.OneTour(warehouse, codes));
        return ((AisleLayout)wave.Layout, [.. wave.PlacesOf(0)]);
    }

    /// <summary>Counts how many distances are read from a symmetric layout.</summary>
    private sealed class CountingLayout(Layout inner) : Layout
    {
        public long DistancesRead { get; private set; }

        public override int Start => inner.Start;

        public override int End => inner.End;

        protected override decimal Tick => (decimal)inner.ToLength(1);

        public override bool TryLocate(string code, out int place, [NotNullWhen(false)] out string? fault) =>
            inner.TryLocate(code, out place, out fault);

        public override long Distance(int from, int to)
        {
            DistancesRead++;
            return inner.Distance(from, to);
        }

        public override long DistanceBack(int to, int from) => Distance(from, to);

        public override DistanceRows RowsTo(int[] places) => inner.RowsTo(places);
    }
}
