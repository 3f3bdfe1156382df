using Pickwalk.Layouts;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>Verifies and measures any plan from scratch, with none of the search's state or formulas.</summary>
public static class PlanChecker
{
    /// <summary>Checks a plan against its problem, under the plan's own routing policy.</summary>
    /// <param name="problem">The problem that the plan is for.</param>
    /// <param name="plan">A plan from the solver, from another program, or made by hand.</param>
    /// <exception cref="InvalidProblemException">The plan's policy has no meaning in the warehouse.</exception>
    public static CheckResult Check(Problem problem, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        var stops = plan.Batches.SelectMany(batch => batch.Stops).Select(stop => stop.Location);
        return Check(problem, plan, LayoutFactory.LayoutOf(problem.Warehouse, problem.Locations.Concat(stops), Environment.ProcessorCount));
    }

    /// <summary>With distances that are known already, since a large graph's take long to find.</summary>
    internal static CheckResult Check(Problem problem, Plan plan, Layout layout)
    {
        Layout.RequirePolicy(problem.Warehouse, plan.Routing);
        return new Inspection(problem, plan, layout).Run();
    }
}
