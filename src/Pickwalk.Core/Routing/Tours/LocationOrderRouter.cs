using System.Runtime.CompilerServices;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Tours;

/// <summary>Takes the stops in the order of their codes, each by the shortest way. It needs only distances.</summary>
internal sealed class LocationOrderRouter(Wave wave) : IRouter
{
    public bool ProvesShortest(BatchRoute walk) => false;

    public ICostEvaluator CreateEvaluator() => new ExactCostEvaluator(new Costs(wave), neverFall: wave.Layout.ObeysTriangleInequality);

    public BatchRoute Route(SearchBatch trip)
    {
        int[] locations = wave.LocationsOf([.. trip.Orders]);
        return new BatchRoute([.. trip.Orders], locations, wave.Layout.TourLength(wave.PlacesAt(locations)));
    }

    private sealed class Costs(Wave wave) : IExactCosts
    {
        // A location twice in a row adds no distance, so repeats can stay.
        private readonly List<int> stops = [];
        private int[] candidates = [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public long Cost(ReadOnlySpan<int> orders)
        {
            stops.Clear();
            foreach (int order in orders)
            {
                stops.AddRange(wave.LocationsOf(order));
            }

            stops.Sort();
            long length = 0;
            for (int leg = 0; leg <= stops.Count; leg++)
            {
                length += LegLength(leg);
            }

            return length;
        }

        public void SetCandidates(ReadOnlySpan<int> orders) => candidates = orders.ToArray();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void ExtraCosts(ReadOnlySpan<int> orders, Span<float> extras)
        {
            Cost(orders);
            for (int candidate = 0; candidate < candidates.Length; candidate++)
            {
                // Each run of new locations between the same two stops replaces the leg between them.
                var added = wave.LocationsOf(candidates[candidate]);
                long extra = 0;
                for (int i = 0; i < added.Length;)
                {
                    int found = stops.BinarySearch(added[i]);
                    int leg = found < 0 ? ~found : found;
                    int here = PlaceAt(leg - 1);
                    for (; i < added.Length && (leg == stops.Count || added[i] <= stops[leg]); i++)
                    {
                        extra += wave.Layout.Distance(here, wave.Places[added[i]]);
                        here = wave.Places[added[i]];
                    }

                    extra += wave.Layout.Distance(here, PlaceAt(leg)) - LegLength(leg);
                }

                extras[candidate] = extra;
            }
        }

        private long LegLength(int leg) => stops.Count == 0 ? 0 : wave.Layout.Distance(PlaceAt(leg - 1), PlaceAt(leg));

        private int PlaceAt(int stop) => stop < 0 ? wave.Layout.Start : stop == stops.Count ? wave.Layout.End : wave.Places[stops[stop]];
    }
}
