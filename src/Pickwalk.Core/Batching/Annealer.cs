using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// Simulated annealing on a <see cref="Subproblem"/>. A step takes one order, estimates it against every batch at once, and draws a
/// batch to move it to or an order there to swap it with. Only a move that looks good enough is costed in full.
/// </summary>
internal sealed class Annealer : IDisposable
{
    // Few enough to look at the clock in good time, and enough to make looking cheap.
    private const int StepsBetweenChecks = 32;

    // A swap's batch is drawn on half of its price, and so less sharply.
    private const float SwapHeat = 3f;

    // Estimates know neither lateness nor other carts, so where those matter one step in so many is taken without them.
    private const int StepsPerBlindMove = 5, BlindMovesPerExchange = 8;

    private readonly Subproblem group;
    private readonly ICostEvaluator costs;
    private readonly Rng random;
    private readonly GumbelNoise noise;
    private readonly MoveEstimates estimates;
    private readonly OverloadPenalty penalty;
    private readonly AssignmentPenalties? barriers;
    private readonly CartChoice? carts;
    private readonly float[] scores;
    private readonly float[] swapScores = new float[GumbelNoise.MostScores];

    // Orders of many parts move seldom and matter most, so each has a ticket for every part.
    private readonly int[] tickets;
    private SearchBatch changedHome = new(), changedTarget = new();
    private float temperature;
    private long steps;
    private long adaptedAt;

    /// <param name="group">The batches.</param>
    /// <param name="loads">What fits.</param>
    /// <param name="costs">What they cost.</param>
    /// <param name="scale">The cost of a typical order.</param>
    /// <param name="random">The source of all choices.</param>
    /// <param name="deadline">Past it, the estimates are left unfinished.</param>
    /// <param name="spareTrips">By cart, the further trips that the group may take.</param>
    /// <param name="timetable">The batches' slots, if they have any.</param>
    public Annealer(
        Subproblem group, Loads loads, ICostEvaluator costs, double scale, Rng random, Deadline deadline, int[] spareTrips,
        TimeSlots? timetable = null)
    {
        (this.group, this.costs, this.random) = (group, costs, random);
        noise = new GumbelNoise(random);
        estimates = new MoveEstimates(group, costs, scale, deadline);
        penalty = new OverloadPenalty(group, loads);
        barriers = loads.HasGroups || timetable is not null ? new AssignmentPenalties(group, loads, timetable) : null;
        carts = loads.ChoosesCarts ? new CartChoice(group, penalty, costs, spareTrips) : null;
        scores = new float[Floats.Padded(group.Batches.Length)];
        tickets = [.. Enumerable.Range(0, group.Orders.Length).SelectMany(member => Enumerable.Repeat(member, estimates.PartsOf(member)))];
    }

    /// <summary>Called after each move that leaves every batch fitting.</summary>
    public Action? Fitted { get; init; }

    /// <summary>Judges each move by the lateness of the whole plan, if the group is that.</summary>
    public LatenessPenalty? Punctuality { get; init; }

    /// <summary>Anneals until a budget is spent, in the climate for the share of it that is used.</summary>
    public void Run(Budget budget, Func<double, AnnealingParameters> climateAt)
    {
        for (double used; (used = budget.Used) < 1; budget.Spend(StepsBetweenChecks))
        {
            Punctuality?.Adapt(used);
            TakeSteps(climateAt(used));
        }
    }

    public void Dispose() => estimates.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeSteps(AnnealingParameters climate)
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
            if ((carts is not null || Punctuality is not null) && random.Next(StepsPerBlindMove) == 0)
            {
                ProposeBlindly(member);
                continue;
            }

            estimates.Extras(member, scores);
            barriers?.AddEntering(member, Floats.Vectors(scores));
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
        if (!MayLeave(member))
        {
            return;
        }

        int order = group.OrderOf(member), home = group.BatchOf(member);
        penalty.AddEntering(member, Floats.Vectors(scores));
        var (target, score, luck) = noise.Draw(scores, temperature);
        float staying = -temperature * noise.Next();
        if (score - estimates.Saving(member) + penalty.Change(home, order, SearchBatch.NoOrder, group.Batches[home].Batch.Cart) < staying)
        {
            Try(home, member, target, Subproblem.NoMember, staying + luck);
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
        barriers?.AddSwapping(member, target, swaps);
        var (partner, score, luck) = noise.Draw(swaps, temperature);
        float staying = -temperature * noise.Next();
        if (score < staying)
        {
            Try(group.BatchOf(member), member, target, partners[partner], staying + luck);
        }
    }

    private void ProposeBlindly(int member)
    {
        int home = group.BatchOf(member), target = (home + 1 + random.Next(group.Batches.Length - 1)) % group.Batches.Length;
        var partners = group.MembersOf(target);
        int partner = partners.IsEmpty || random.Next(2) == 0 ? Subproblem.NoMember : partners[random.Next(partners.Length)];
        float tolerated = temperature * (noise.Next() - noise.Next());
        if (carts is not null && random.Next(BlindMovesPerExchange) == 0)
        {
            Try(home, Subproblem.NoMember, target, Subproblem.NoMember, tolerated);
        }
        else if (partner != Subproblem.NoMember || MayLeave(member))
        {
            Try(home, member, target, partner, tolerated);
        }
    }

    private bool MayLeave(int member) => group.Surplus > 0 || group.MembersOf(group.BatchOf(member)).Length > 1;

    // Sends a member to a batch, and a partner from there back, if that truly costs less than what is tolerated.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int home, int member, int target, int partner, float tolerated)
    {
        tolerated -= barriers is null ? 0 : barriers.Change(member, target) + barriers.Change(partner, home);
        if (float.IsNegativeInfinity(tolerated))
        {
            return;
        }

        int order = group.OrderOf(member), other = group.OrderOf(partner);
        SearchBatch homeTrip = group.Batches[home].Batch, targetTrip = group.Batches[target].Batch;
        costs.Change(homeTrip, order, other, changedHome);
        costs.Change(targetTrip, other, order, changedTarget);
        if (carts?.Choose(home, changedHome, target, changedTarget, order, other) == false)
        {
            return;
        }

        float change = changedHome.Cost + changedTarget.Cost - homeTrip.Cost - targetTrip.Cost
            + penalty.Change(home, order, other, changedHome.Cart) + penalty.Change(target, other, order, changedTarget.Cart);
        if (!(Punctuality?.Allows(home, changedHome, target, changedTarget, tolerated - change) ?? change < tolerated))
        {
            return;
        }

        changedHome = Keep(home, member, partner, changedHome);
        changedTarget = Keep(target, partner, member, changedTarget);
        Punctuality?.Update(home, group.Batches[home].Batch, target, group.Batches[target].Batch);
        if (group.Fits)
        {
            Fitted?.Invoke();
        }
    }

    private SearchBatch Keep(int batch, int leaving, int entering, SearchBatch trip)
    {
        if (trip.Cost != group.Batches[batch].Batch.Cost)
        {
            costs.Improve(trip);
        }

        var old = group.Replace(batch, leaving, entering, trip);
        penalty.Update(batch);
        barriers?.Update(batch);
        carts?.Update(old.Cart, trip.Cart);
        estimates.Update(batch, trip.Cost - old.Cost);
        return old;
    }
}
