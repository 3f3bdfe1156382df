using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Scheduling;
using Pickwalk.Solving;

namespace Pickwalk.SolverRules;

/// <summary>Each batch gets a picker and a start time. No batch starts before its orders are released.</summary>
internal sealed class PickerRule(Problem problem) : SolverRule(problem)
{
    public override string Name => "pickers";

    public override bool IsUsed => Problem.Rules.Pickers is not null;

    // Any batches can be scheduled, and waiting is no part of the cost.
    public override bool KeepsLowerBound(PreparedProblem prepared) => true;

    // The batches are scheduled after the method has finished.
    public override bool SuitsPaperMethods(PreparedProblem prepared) => true;

    public override OptimisedPlan Finish(OptimisedPlan plan, PreparedProblem prepared)
    {
        var time = new WorkTime(Problem, prepared.Context.Layout);
        var (bookings, _) = Scheduler.Schedule(plan.Batches, prepared.Context.OpenWork.PickersFreeAt, time.DurationOf);
        var booked = plan.Batches.Zip(bookings, (batch, booking) => batch with { Booking = booking });
        return plan with { Batches = [.. booked] };
    }
}
