using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Tours;

/// <summary>Tours from distances alone: the shortest through a few places, and short ones through more.</summary>
internal sealed class GeneralRouter(Wave wave) : IRouter
{
    // A whole wave's routes get about this many kicks, so that polishing takes a small share of its time.
    private const double Kicks = 8000;
    private const double FewestKicksPerStop = 0.5, MostKicksPerStop = 16;

    private readonly double kicksPerStop =
        Math.Clamp(Kicks / (wave.Orders.Count * wave.PlacesPerOrder), FewestKicksPerStop, MostKicksPerStop);

    public bool ProvesShortest(BatchRoute walk) => wave.PlacesOf(walk.Orders).Length <= HeldKarp.MostPlaces;

    public ICostEvaluator CreateEvaluator() => InsertionEvaluator.For(wave);

    public BatchRoute Route(SearchBatch trip)
    {
        int[] batch = [.. trip.Orders], places = wave.PlacesOf(batch);
        int[] tour = places.Length <= HeldKarp.MostPlaces
            ? HeldKarp.Through(wave.Layout, places)
            : new TourSearch(wave.Layout).Shorten(
                trip.Stops ?? (trip.Tour ?? new InsertionEvaluator(wave).Evaluate(batch).Tour!).Stops,
                (int)(kicksPerStop * places.Length),
                new Rng(0));
        return new BatchRoute(batch, wave.LocationsAlong(tour, batch), wave.Layout.TourLength(tour));
    }
}
