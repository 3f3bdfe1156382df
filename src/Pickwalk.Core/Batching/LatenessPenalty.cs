using Pickwalk.Routing;
using Pickwalk.Scheduling;

namespace Pickwalk.Batching;

/// <summary>
/// The lateness of a whole plan while it is annealed, and its price. That rises while the plan is late and falls while it is not, so the
/// search keeps crossing the border, where the best punctual plans lie.
/// </summary>
internal sealed class LatenessPenalty
{
    private const double LeastPrice = 0.01, Adaptation = 1.03;

    // Where lateness cannot be avoided, the price follows a ceiling that rises through the run until it outweighs all work.
    private const double FirstCeiling = 0.1, LastCeiling = 1e4;

    private readonly TimeWindows roster;
    private readonly TimedBatch[] jobs;
    private readonly Dispatcher dispatcher;
    private double price = FirstCeiling;

    public LatenessPenalty(Subproblem group, TimeWindows roster)
    {
        this.roster = roster;
        jobs = Array.ConvertAll(group.Batches, batch => roster.Timed(batch.Batch));
        dispatcher = new Dispatcher(roster, jobs);
        Lateness = dispatcher.Dispatch();
    }

    public double Lateness { get; private set; }

    public void Adapt(double used) => price = Math.Clamp(
        Lateness > 0 ? price * Adaptation : price / Adaptation, LeastPrice, FirstCeiling * Math.Pow(LastCeiling / FirstCeiling, used));

    /// <summary>Whether the penalty would change by less than is tolerated if two batches had other trips.</summary>
    public bool Allows(int home, SearchBatch atHome, int target, SearchBatch atTarget, double tolerated)
    {
        if (-price * Lateness >= tolerated)
        {
            return false;
        }

        var before = (jobs[home], jobs[target]);
        (jobs[home], jobs[target]) = (roster.Timed(atHome), roster.Timed(atTarget));
        double lateness = dispatcher.Dispatch();
        (jobs[home], jobs[target]) = before;
        return price * (lateness - Lateness) < tolerated;
    }

    public void Update(int home, SearchBatch atHome, int target, SearchBatch atTarget)
    {
        (jobs[home], jobs[target]) = (roster.Timed(atHome), roster.Timed(atTarget));
        Lateness = dispatcher.Dispatch();
    }
}
