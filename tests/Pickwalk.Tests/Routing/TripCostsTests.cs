using Pickwalk.Routing;
using Pickwalk.Routing.Tours;
using Pickwalk.Waves;

namespace Pickwalk.Tests.Routing;

public class TripCostsTests
{
    public static TheoryData<int> Seeds => Make.Seeds(12);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void After_any_changes_a_tour_visits_its_orders_places_and_costs_its_length(int seed)
    {
        var chance = new RandomProblems(seed);
        string[] ring = [.. Enumerable.Range(0, 38).Select(node => $"{node}")];
        var wave = new Wave(seed % 2 == 0
            ? chance.Problem(blocks: chance.Next(1, 7), orders: 30, mostLines: 4)
            : new Problem(chance.Graph(nodes: 40), Cart.Unlimited, chance.Orders(ring, 30, mostLines: 4)));
        ICostEvaluator costs = seed % 3 == 0 ? new CachedTourEvaluator(wave) : new InsertionEvaluator(wave);
        var trip = costs.Evaluate([0, 1]);
        for (int step = 0; step < 200; step++)
        {
            int leaving = chance.Of([SearchBatch.NoOrder, .. trip.Orders.Take(2)]), entering = chance.Next(-1, 30);
            var changed = new SearchBatch();
            costs.Change(trip, leaving, trip.Orders.Contains(entering) ? SearchBatch.NoOrder : entering, changed);
            long untidy = changed.Cost;
            costs.Improve(trip = changed);

            int[] stops = trip.Stops ?? trip.Tour!.Stops;
            Assert.Equal(wave.PlacesOf([.. trip.Orders]), stops.Order());
            Assert.Equal(wave.Layout.TourLength(stops), trip.Cost);
            Assert.InRange(trip.Cost, 0, untidy);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_estimate_for_one_place_is_what_visiting_it_adds(int seed)
    {
        var chance = new RandomProblems(seed);
        var wave = new Wave(chance.Problem(blocks: chance.Next(1, 7), orders: 30, mostLines: 1));
        AssertEstimatesHold(new InsertionEvaluator(wave), [.. Enumerable.Range(0, seed % 6)]);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Under_location_order_the_estimate_for_any_order_is_what_it_adds(int seed)
    {
        var wave = new Wave(new RandomProblems(seed).Problem(blocks: 2, orders: 30, mostLines: 5));
        AssertEstimatesHold(new LocationOrderRouter(wave).CreateEvaluator(), [.. Enumerable.Range(0, seed % 6)]);
    }

    private static void AssertEstimatesHold(ICostEvaluator costs, int[] batch)
    {
        int[] candidates = [.. Enumerable.Range(10, 20)];
        SearchBatch trip = costs.Evaluate(batch), grown = new();
        var parts = costs.SetCandidates(candidates);
        var extras = new float[parts.Count];
        costs.ExtraCosts(trip, extras);
        foreach (var (index, order) in candidates.Index())
        {
            costs.Change(trip, SearchBatch.NoOrder, order, grown);
            Assert.Equal(grown.Cost - trip.Cost, parts.Sum(index, extras), 1e-5 * grown.Cost);
        }
    }
}
