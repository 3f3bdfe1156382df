using System.Runtime.CompilerServices;
using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// Simulated annealing on a <see cref="Group"/>. A step takes one order, estimates it against every batch at once, and draws a
/// batch to move it to or an order there to swap it with. Only a move that looks good enough is costed in full.
/// </summary>
internal sealed class Annealer : IDisposable
{
    // Few enough to look at the clock in good time, and enough to make looking cheap.
    private const int StepsBetweenChecks = 32;

    // A swap's batch is drawn on half of its price, and so less sharply.
    private const float SwapHeat = 3f;

    private readonly Group group;
    private readonly ITripCosts costs;
    private readonly Rng random;
    private readonly Noise noise;
    private readonly Estimates estimates;
    private readonly OverloadPenalty penalty;
    private readonly float[] scores;
    private readonly float[] swapScores = new float[Noise.MostScores];

    // Orders of many parts move seldom and matter most, so each has a ticket for every part.
    private readonly int[] tickets;
    private Trip changedHome = new(), changedTarget = new();
    private float temperature;
    private long steps;
    private long adaptedAt;

    public Annealer(Group group, Loads loads, ITripCosts costs, double scale, Rng random, Deadline deadline)
    {
        (this.group, this.costs, this.random) = (group, costs, random);
        noise = new Noise(random);
        estimates = new Estimates(group, costs, scale, deadline);
        penalty = new OverloadPenalty(group, loads);
        scores = new float[Floats.Padded(group.Batches.Length)];
        tickets = [.. Enumerable.Range(0, group.Orders.Length).SelectMany(member => Enumerable.Repeat(member, estimates.PartsOf(member)))];
    }

    /// <summary>Called after each move that leaves every batch fitting.</summary>
    public Action? Fitted { get; init; }

    /// <summary>Anneals until a budget is spent, in the climate for the share of it that is used.</summary>
    public void Run(Budget budget, Func<double, Climate> climateAt)
    {
        for (double used; (used = budget.Used) < 1; budget.Spend(StepsBetweenChecks))
        {
            TakeSteps(climateAt(used));
        }
    }

    public void Dispose() => estimates.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeSteps(Climate climate)
    {
        temperature = climate.Temperature;
        if (steps == 0 || 2 * (steps - adaptedAt) >= group.Orders.Length)
        {
            adaptedAt = steps;
            penalty.Adapt(climate);
        }

        for (int step = 0; step < StepsBetweenChecks; step++)
        {
            int member = tickets[random.Next(tickets.Length)];
            estimates.Extras(member, scores);
            if (steps++ % (climate.MovesPerSwap + 1) == 0)
            {
                ProposeSwap(member);
            }
            else
            {
                ProposeMove(member);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ProposeMove(int member)
    {
        if (group.Surplus <= 0 && group.MembersOf(group.BatchOf(member)).Length == 1)
        {
            return;
        }

        int order = group.OrderOf(member);
        penalty.AddEntering(member, Floats.Vectors(scores));
        var (target, score, luck) = noise.Draw(scores, temperature);
        float staying = -temperature * noise.Next();
        if (score - estimates.Saving(member) + penalty.Change(group.BatchOf(member), order, Trip.NoOrder) < staying)
        {
            Try(member, target, Group.NoMember, staying + luck);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ProposeSwap(int member)
    {
        var (target, _, _) = noise.Draw(scores, SwapHeat * temperature);
        var partners = group.MembersOf(target);
        if (partners.IsEmpty || target == group.BatchOf(member))
        {
            return;
        }

        var swaps = swapScores.AsSpan(0, Math.Min(Floats.Padded(partners.Length), swapScores.Length));
        estimates.Swaps(member, target, swaps);
        penalty.AddSwapping(member, target, Floats.Vectors(swaps));
        var (partner, score, luck) = noise.Draw(swaps, temperature);
        float staying = -temperature * noise.Next();
        if (score < staying)
        {
            Try(member, target, partners[partner], staying + luck);
        }
    }

    // Sends a member to a batch, and a partner from there back, if that truly costs less than what is tolerated.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int member, int target, int partner, float tolerated)
    {
        int home = group.BatchOf(member), order = group.OrderOf(member), other = group.OrderOf(partner);
        Trip homeTrip = group.Batches[home].Trip, targetTrip = group.Batches[target].Trip;
        costs.Change(homeTrip, order, other, changedHome);
        costs.Change(targetTrip, other, order, changedTarget);
        long change = changedHome.Cost + changedTarget.Cost - homeTrip.Cost - targetTrip.Cost;
        if (change + penalty.Change(home, order, other) + penalty.Change(target, other, order) >= tolerated)
        {
            return;
        }

        changedHome = Keep(home, member, partner, changedHome);
        changedTarget = Keep(target, partner, member, changedTarget);
        if (group.Fits)
        {
            Fitted?.Invoke();
        }
    }

    private Trip Keep(int batch, int leaving, int entering, Trip trip)
    {
        if (trip.Cost != group.Batches[batch].Trip.Cost)
        {
            costs.Improve(trip);
        }

        var old = group.Replace(batch, leaving, entering, trip);
        penalty.Update(batch);
        estimates.Update(batch, trip.Cost - old.Cost);
        return old;
    }
}
