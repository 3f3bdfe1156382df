using Pickwalk.Layouts;
using Pickwalk.Routing.Aisles;
using Pickwalk.Routing.Tours;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Tests.Routing;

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
    public void A_walk_longer_than_a_window_keeps_its_stops_and_comes_close()
    {
        var (layout, places) = InAisles(seed: 1, stops: 1500);

        int[] tour = new TourSearch(layout).Shorten(places, kicks: 3000, new Rng(1));

        Assert.Equal(places, tour.Order());
        Assert.InRange((double)layout.TourLength(tour) / layout.TourLength(ShortestTour.Through(layout, places)), 1, 1.05);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_one_way_edges_it_matches_the_program_over_all_subsets(int seed)
    {
        var chance = new RandomProblems(seed);
        string[] codes = [.. Enumerable.Range(0, 38).Select(node => $"{node}")];
        chance.Shuffle(codes);
        var wave = new Wave(Make.OneTour(chance.Graph(nodes: 40), codes[..(3 + seed)]));
        int[] places = [.. wave.PlacesOf(0)];

        int[] tour = new TourSearch(wave.Layout).Shorten(places, kicks: 200, new Rng(1));

        Assert.Equal(wave.Layout.TourLength(HeldKarp.Through(wave.Layout, places)), wave.Layout.TourLength(tour));
    }

    private static (AisleLayout Layout, int[] Places) InAisles(int seed, int stops)
    {
        var chance = new RandomProblems(seed);
        var warehouse = new AisleWarehouse(
            stops / 6, [4], [20, 20], bayLength: 1, endClearance: 1.5)
        { LocationCode = "{aisle}-{bay}-{*}" };
        var wave = new Wave(Make.OneTour(warehouse, [.. Enumerable.Range(0, stops).Select(_ => chance.Location(warehouse))]));
        return ((AisleLayout)wave.Layout, [.. wave.PlacesOf(0)]);
    }
}
