using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Checks what a plan claims about its quality: the objective, the lower bound, and that it is optimal. Proving a bound
/// would take a solver, so only a claim that contradicts the plan itself is found.
/// </summary>
internal static class ClaimCheck
{
    /// <param name="context">The state that all checks of the plan use.</param>
    /// <param name="distance">The plan's measured distance.</param>
    /// <param name="seconds">The plan's measured time, if the speed is known.</param>
    public static void Run(CheckContext context, double distance, double? seconds)
    {
        var plan = context.Plan;
        if (!CheckObjective(context))
        {
            return;
        }

        double value = plan.Objective == Objective.Time ? seconds!.Value : distance;
        double tolerance = plan.Objective == Objective.Time
            ? Tolerance.OfTime(value)
            : Tolerance.OfDistance(value, plan.Batches.Sum(batch => batch.Stops.Length + 1));
        if (plan.LowerBound is { } bound && !(bound >= 0 && bound <= value + tolerance))
        {
            context.Report(
                ViolationKind.WrongClaim,
                $"The plan states a lower bound of {bound}; it must be from 0 to its own value, {value:0.######}.");
        }

        if (plan.Optimal && WhyNotProvenOptimal(context, value - tolerance) is { } reason)
        {
            context.Report(ViolationKind.WrongClaim, $"The plan claims to be optimal, but {reason}.");
        }
    }

    // Returns false if the objective is wrong. Distance is the default value, so it counts as stated only if the plan
    // also has a time and a lower bound.
    private static bool CheckObjective(CheckContext context)
    {
        var plan = context.Plan;
        bool isStated = plan.Objective == Objective.Time || (plan.Time is not null && plan.LowerBound is not null);
        if (!isStated || plan.Objective == context.Problem.Objective)
        {
            return true;
        }

        static string NameOf(Objective objective) => objective == Objective.Time ? "time" : "distance";
        string stated = NameOf(plan.Objective);
        string actual = NameOf(context.Problem.Objective);
        context.Report(ViolationKind.WrongClaim, $"The plan's objective is {stated}, but the problem's is {actual}.");
        return false;
    }

    private static string? WhyNotProvenOptimal(CheckContext context, double requiredBound)
    {
        var plan = context.Plan;
        if (plan.Batches.IsEmpty && context.Orders.Count > 0)
        {
            return "it plans none of the orders";
        }

        if (!plan.Late.IsEmpty)
        {
            return "it has late orders, and a lower bound proves nothing about delays";
        }

        return plan.LowerBound >= requiredBound ? null : "it states no lower bound equal to its objective value";
    }
}
