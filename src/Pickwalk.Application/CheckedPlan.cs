using Pickwalk.Application.Requests;
using Pickwalk.Checking;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Application;

/// <summary>The use case "check": a saved plan, verified against the files of its problem.</summary>
/// <param name="File">The problem, and the warnings from reading it.</param>
/// <param name="Result">The plan's violations, and its distance and time as the checker measured them.</param>
internal sealed record CheckedPlan(ProblemFile File, CheckResult Result)
{
    /// <exception cref="InputException">The files cannot be used.</exception>
    public static CheckedPlan Check(Plan plan, ProblemSource source)
    {
        var file = ProblemLoader.LoadFor(plan, source);
        return new CheckedPlan(file, PlanChecker.Check(file.Problem, plan));
    }
}
