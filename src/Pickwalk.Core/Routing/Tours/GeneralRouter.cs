using Pickwalk.Preparation;
using Pickwalk.Support;

namespace Pickwalk.Routing.Tours;

/// <summary>Tours from distances alone: the shortest through a few places, and short ones through more.</summary>
internal sealed class GeneralRouter(Wave wave) : IRouter
{
    // Polishing a route gets about this many distance look-ups, however many stops it has.
    private const int PolishingWork = 300_000;
    private const int MostStopsMoved = 10;

    public bool ProvesShortest(Walk walk) => wave.PlacesOf(walk.Orders).Length <= HeldKarp.MostPlaces;

    public ITripCosts CreateCosts() => new DetourCosts(wave);

    public Walk Route(Trip trip)
    {
        var layout = wave.Layout;
        int[] batch = [.. trip.Orders], places = wave.PlacesOf(batch);
        if (places.Length <= HeldKarp.MostPlaces)
        {
            int[] shortest = HeldKarp.Through(layout, places);
            return new Walk(batch, wave.LocationsAlong(shortest, batch), layout.TourLength(shortest));
        }

        Tour best = new(), tour = new();
        best.CopyFrom(trip.Tour ?? CreateCosts().Measure(batch).Tour!);

        // Takes out the stops nearest to a random one, puts them back, and keeps the result unless it is longer.
        var random = new Rng(0);
        int attempts = (int)Math.Min(8L * places.Length, PolishingWork / ((long)places.Length * (places.Length + MostStopsMoved)));
        for (int attempt = 0; attempt < attempts; attempt++)
        {
            int centre = places[random.Next(places.Length)];
            int[] moved = [.. places.OrderBy(place => layout.Distance(centre, place)).Take(2 + random.Next(MostStopsMoved - 1))];
            random.Shuffle<int>(moved);
            tour.CopyFrom(best);
            Array.ForEach(moved, place => tour.Drop(place, layout));
            Array.ForEach(moved, place => tour.Visit(place, layout));
            tour.Untangle(layout);
            if (tour.Length <= best.Length)
            {
                (best, tour) = (tour, best);
            }
        }

        return new Walk(batch, wave.LocationsAlong(best.Stops, batch), best.Length);
    }
}
