using Pickwalk.Preparation;
using Pickwalk.Support;

namespace Pickwalk.Routing.Tours;

/// <summary>Short tours from distances alone, for layouts that no exact program serves.</summary>
internal sealed class HeuristicRouter(Wave wave) : IRouter
{
    // Polishing a route gets about this many distance look-ups, however many stops it has.
    private const int PolishingWork = 300_000;
    private const int MostStopsMoved = 10;

    public bool FindsShortestRoutes => false;

    public bool IsExact => false;

    public IBatchCosts CreateCosts() => new Costs(wave);

    public (int[] Locations, long Length) Route(ReadOnlySpan<int> batch)
    {
        var tour = new TourSearch(wave.Layout);
        Build(tour, wave.PlacesOf(batch));
        (int[] best, long length) = (tour.Stops.ToArray(), tour.Length);

        // Takes out the stops nearest to a random one, puts them back, and keeps the result unless it is longer.
        var random = new Rng(0);
        int attempts = (int)Math.Min(8L * best.Length, PolishingWork / ((long)best.Length * (best.Length + MostStopsMoved)));
        for (int attempt = 0; attempt < attempts; attempt++)
        {
            int centre = best[random.Next(best.Length)];
            int[] moved = [.. best.OrderBy(place => wave.Layout.Distance(centre, place)).Take(2 + random.Next(MostStopsMoved - 1))];
            random.Shuffle<int>(moved);
            tour.Reset([.. best.Except(moved)]);
            Array.ForEach(moved, place => tour.Insert(place));
            tour.Untangle();
            if (tour.Length <= length)
            {
                (best, length) = (tour.Stops.ToArray(), tour.Length);
            }
        }

        return (wave.LocationsAlong(best, batch), length);
    }

    // Inserting the far places first gives the tour its outline early.
    private void Build(TourSearch tour, int[] places)
    {
        Array.Sort(Array.ConvertAll(places, place => -wave.Layout.Distance(wave.Layout.Start, place)), places);
        tour.Reset([]);
        Array.ForEach(places, place => tour.Insert(place));
        tour.Untangle();
    }

    private sealed class Costs(Wave wave) : IBatchCosts
    {
        private readonly HeuristicRouter router = new(wave);
        private readonly TourSearch tour = new(wave.Layout);
        private readonly Stack<int> inserted = new();
        private int[] candidates = [];

        public long Cost(ReadOnlySpan<int> orders)
        {
            router.Build(tour, wave.PlacesOf(orders));
            return orders.IsEmpty ? 0 : tour.Length;
        }

        public void SetCandidates(ReadOnlySpan<int> orders) => candidates = orders.ToArray();

        public void ExtraCosts(ReadOnlySpan<int> orders, Span<float> extras)
        {
            long cost = Cost(orders);
            for (int candidate = 0; candidate < candidates.Length; candidate++)
            {
                foreach (int location in wave.LocationsOf(candidates[candidate]))
                {
                    inserted.Push(tour.Insert(wave.Places[location]));
                }

                extras[candidate] = tour.Length - cost;
                while (inserted.TryPop(out int stop))
                {
                    tour.Remove(stop, 1);
                }
            }
        }
    }
}
