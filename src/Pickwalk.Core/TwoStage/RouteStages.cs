using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.TwoStage;

/// <summary>The second stage of each method: from a batch to its route. Past the deadline, each returns the best that it has.</summary>
internal sealed class RouteStages(Wave wave, Deadline deadline)
{
    private const int TrialsBetweenChecks = 1 << 14;

    private readonly Sequence route = new(wave);

    /// <summary>Steps 6 to 17 of section 4.5: annealing by random insertions and swaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BatchRoute Anneal(int[] batch, AnnealingOptions options, Rng random)
    {
        route.Begin(batch);
        var best = route.ToWalk();
        int stops = route.Stops;
        var thermostat = new TwoStageCooling(options, options.RouteChainLength, stops, wave.Layout.ToLength(1), random);
        for (int trial = 0; stops > 1 && !thermostat.IsDone && (trial % TrialsBetweenChecks != 0 || !deadline.HasPassed); trial++)
        {
            int a = 1 + random.Next(stops), b = 1 + random.Next(stops - 1);
            b += b >= a ? 1 : 0;
            bool swaps = random.Next(2) == 0;
            long change = swaps ? route.SwapChange(a, b) : route.InsertionChange(a, b);
            if (!thermostat.Accepts(change))
            {
                continue;
            }

            if (swaps)
            {
                route.Swap(a, b, change);
            }
            else
            {
                route.Insert(a, b, change);
            }

            if (route.Length < best.Length)
            {
                best = route.ToWalk();
                thermostat.NoteImprovement();
            }
        }

        return best;
    }

    /// <summary>
    /// Step 4 of section 4.6: insertions for as long as any shortens the route, then swaps, and so on until neither does.
    /// </summary>
    public BatchRoute Descend(int[] batch)
    {
        route.Begin(batch);
        while (!deadline.HasPassed && (Sweep(swaps: false) || Sweep(swaps: true)))
        {
        }

        return route.ToWalk();
    }

    // Makes every change of one kind that shortens the route, and returns whether there was any.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Sweep(bool swaps)
    {
        long before = route.Length;
        int stops = route.Stops;
        for (int a = 1; a <= stops && (a % 64 != 0 || !deadline.HasPassed); a++)
        {
            for (int b = swaps ? a + 1 : 1; b <= stops; b++)
            {
                long change = a == b ? 0 : swaps ? route.SwapChange(a, b) : route.InsertionChange(a, b);
                if (change < 0 && swaps)
                {
                    route.Swap(a, b, change);
                }
                else if (change < 0)
                {
                    route.Insert(a, b, change);
                }
            }
        }

        return route.Length < before;
    }
}
