using Pickwalk.Checking.Distances;
using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Tries to disprove the claim that each batch's walk is the shortest through its stops. For a few stops, it finds the
/// shortest walk. For more, it tries moving one stop and reversing a run of stops (2-opt).
/// </summary>
internal static class ShortestRouteCheck
{
    // Up to this many places (numbered points of the warehouse), every sequence of them is considered.
    private const int MaxPlacesSolvedExactly = 7;

    // A long tour is cut into sections of this many places. Each is tested with the places before and after it fixed.
    private const int MaxPlacesPerSection = 40;

    // After this much work, in steps of about 10 ns, no more batches are tested; see WarehouseDistances.Steps.
    private const long MaxSteps = 500_000;

    public static void Run(CheckContext context)
    {
        var plan = context.Plan;
        bool isClaimed = plan.RoutesProvenShortest || (plan.Optimal && plan.Routing == RoutingPolicy.Optimal);
        long stepLimit = context.Distances.Steps + MaxSteps;
        for (int index = 0; isClaimed && index < context.NewBatches.Count; index++)
        {
            var batch = context.NewBatches[index];
            double shorter = ShortestFound(context.Distances, batch, stepLimit);
            if (shorter < batch.Distance - (2 * Tolerance.OfDistance(batch.Distance, batch.Places.Count + 1)))
            {
                context.Report(
                    ViolationKind.WrongClaim,
                    $"Batch {batch.Number} is said to be shortest at {batch.Distance}, but {shorter:0.###} is enough.");
            }
        }
    }

    // The length of the shortest walk that was found through a batch's stops; infinity if the work limit is reached.
    private static double ShortestFound(WarehouseDistances distances, BatchRecord batch, long stepLimit)
    {
        if (batch.Places.Count == 0 || distances.Steps > stepLimit)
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

        // Under a policy such as S-shape, the batch's distance can exceed the stop-to-stop distance, so measure that.
        List<Leg> legs = [];
        distances.AddTour(legs, places);
        double length = RouteCheck.Sum(distances.Measure(legs));
        places.Insert(0, distances.Start);
        places.Add(distances.End);
        double saving = 0;
        for (int first = 0; first + 3 < places.Count && distances.Steps <= stepLimit; first += MaxPlacesPerSection)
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

        /// <summary>
        /// The distance that the best sequence of the places saves, by the Held-Karp dynamic program.
        /// </summary>
        public double ExactSaving()
        {
            // Indexed by a set of inner places and the last of them: the shortest walk from the first place through it.
            int innerCount = count - 2;
            int fullSet = (1 << innerCount) - 1;
            var shortest = new double[(fullSet + 1) * innerCount];
            for (int set = 1; set <= fullSet; set++)
            {
                for (int last = 0; last < innerCount; last++)
                {
                    int setWithoutLast = set & ~(1 << last);
                    double best = setWithoutLast == 0 ? Length(0, last + 1) : double.PositiveInfinity;
                    for (int before = 0; before < innerCount && setWithoutLast != set; before++)
                    {
                        if ((setWithoutLast & (1 << before)) != 0)
                        {
                            double toBefore = shortest[(setWithoutLast * innerCount) + before];
                            best = Math.Min(best, toBefore + Length(before + 1, last + 1));
                        }
                    }

                    shortest[(set * innerCount) + last] = best;
                }
            }

            double currentLength = Length(0, 1);
            double minLength = double.PositiveInfinity;
            for (int last = 0; last < innerCount; last++)
            {
                currentLength += Length(last + 1, last + 2);
                minLength = Math.Min(minLength, shortest[(fullSet * innerCount) + last] + Length(last + 1, count - 1));
            }

            return currentLength - minLength;
        }

        /// <summary>
        /// The largest saving from reversing a run of places, or from moving the place at one end of it to the other
        /// end.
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
                    double currentLength = Length(before, first) + forwards + Length(last, after);
                    saving = Math.Max(saving, currentLength - Math.Min(reversed, Math.Min(firstMoved, lastMoved)));
                }
            }

            return saving;
        }

        private double Length(int from, int to) => lengths[(from * count) + to];
    }
}
