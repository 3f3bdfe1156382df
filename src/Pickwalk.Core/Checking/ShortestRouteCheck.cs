using Pickwalk.Checking.Distances;
using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Tries to refute the claim that each batch's walk is the shortest through its stops. It finds the shortest walk for
/// a few stops. For more, it tries moving one stop and reversing a run of stops.
/// </summary>
internal static class ShortestRouteCheck
{
    // Up to this many places, every order of them is considered.
    private const int MaxPlacesSolvedExactly = 7;

    // A longer tour is cut into sections of this many places, and each is tested between its two neighbours.
    private const int MaxPlacesPerSection = 40;

    // The work after which the remaining batches are not tested; see WarehouseDistances.Steps.
    private const long MaxSteps = 500_000;

    public static void Run(CheckContext context)
    {
        var plan = context.Plan;
        bool isClaimed = plan.RoutesProvenShortest || (plan.Optimal && plan.Routing == RoutingPolicy.Optimal);
        long lastStep = context.Distances.Steps + MaxSteps;
        for (int index = 0; isClaimed && index < context.NewBatches.Count; index++)
        {
            var batch = context.NewBatches[index];
            double shorter = ShortestFound(context.Distances, batch, lastStep);
            if (shorter < batch.Distance - (2 * Tolerance.OfDistance(batch.Distance, batch.Places.Count + 1)))
            {
                context.Report(
                    ViolationKind.WrongClaim,
                    $"Batch {batch.Number} is said to be shortest at {batch.Distance}, but {shorter:0.###} is enough.");
            }
        }
    }

    // The length of the shortest walk that was found through a batch's stops; infinity if the work is used up.
    private static double ShortestFound(WarehouseDistances distances, BatchRecord batch, long lastStep)
    {
        if (batch.Places.Count == 0 || distances.Steps > lastStep)
        {
            return double.PositiveInfinity;
        }

        // Stops at one place count as one.
        List<int> places = [];
        foreach (int place in batch.Places)
        {
            if (places.Count == 0 || places[^1] != place)
            {
                places.Add(place);
            }
        }

        // Under a fixed policy the batch walks further than from stop to stop, so that walk is measured here.
        List<Leg> legs = [];
        distances.AddTour(legs, places);
        double length = RouteCheck.Sum(distances.Measure(legs));
        places.Insert(0, distances.Start);
        places.Add(distances.End);
        double saving = 0;
        for (int first = 0; first + 3 < places.Count && distances.Steps <= lastStep; first += MaxPlacesPerSection)
        {
            var section = places.GetRange(first, Math.Min(MaxPlacesPerSection + 2, places.Count - first));
            var table = new Section(distances, section);
            saving = Math.Max(
                saving, section.Count - 2 <= MaxPlacesSolvedExactly ? table.ExactSaving() : table.BestExchangeSaving());
        }

        return length - saving;
    }

    /// <summary>
    /// A run of places of a tour, numbered from 0 in walking order. The first and the last stay where they are.
    /// </summary>
    private sealed class Section
    {
        private readonly int count;
        private readonly double[] lengths;

        public Section(WarehouseDistances distances, List<int> places)
        {
            count = places.Count;
            List<Leg> legs = new(count * count);
            foreach (int from in places)
            {
                foreach (int to in places)
                {
                    legs.Add(new Leg(from, to));
                }
            }

            lengths = distances.Measure(legs);
        }

        /// <summary>What the best order of the places saves, by the dynamic program of Held and Karp.</summary>
        public double ExactSaving()
        {
            // The shortest walk from the first place through a set of inner places, by the one at which it ends.
            int inner = count - 2;
            int all = (1 << inner) - 1;
            var shortest = new double[(all + 1) * inner];
            for (int set = 1; set <= all; set++)
            {
                for (int last = 0; last < inner; last++)
                {
                    int rest = set & ~(1 << last);
                    double best = rest == 0 ? Length(0, last + 1) : double.PositiveInfinity;
                    for (int before = 0; before < inner && rest != set; before++)
                    {
                        if ((rest & (1 << before)) != 0)
                        {
                            best = Math.Min(best, shortest[(rest * inner) + before] + Length(before + 1, last + 1));
                        }
                    }

                    shortest[(set * inner) + last] = best;
                }
            }

            double walked = Length(0, 1);
            double least = double.PositiveInfinity;
            for (int last = 0; last < inner; last++)
            {
                walked += Length(last + 1, last + 2);
                least = Math.Min(least, shortest[(all * inner) + last] + Length(last + 1, count - 1));
            }

            return walked - least;
        }

        /// <summary>
        /// The most that is saved by reversing a run of places, or by moving one end of it to the other.
        /// </summary>
        public double BestExchangeSaving()
        {
            double saving = 0;
            for (int first = 1; first < count - 2; first++)
            {
                double forwards = 0;
                double backwards = 0;
                for (int last = first + 1; last < count - 1; last++)
                {
                    int before = first - 1;
                    int after = last + 1;
                    forwards += Length(last - 1, last);
                    backwards += Length(last, last - 1);
                    double reversed = Length(before, last) + backwards + Length(first, after);
                    double firstMoved = Length(before, first + 1) + (forwards - Length(first, first + 1))
                        + Length(last, first) + Length(first, after);
                    double lastMoved = Length(before, last) + Length(last, first)
                        + (forwards - Length(last - 1, last)) + Length(last - 1, after);
                    double walked = Length(before, first) + forwards + Length(last, after);
                    saving = Math.Max(saving, walked - Math.Min(reversed, Math.Min(firstMoved, lastMoved)));
                }
            }

            return saving;
        }

        private double Length(int from, int to) => lengths[(from * count) + to];
    }
}
