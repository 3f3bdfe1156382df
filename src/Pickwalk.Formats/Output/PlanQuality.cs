using Pickwalk.Model;
using static System.FormattableString;

namespace Pickwalk.Formats.Output;

/// <summary>How good a plan is, in words.</summary>
internal static class PlanQuality
{
    public const string Today = "with carts filled in file order and walked by location code";

    /// <summary>A wider gap says more about the bound than about the plan.</summary>
    public const double MaxStatedGap = 0.1;

    /// <summary>The share of the baseline's distance that is saved.</summary>
    public static double? Saving(Plan plan) => plan.BaselineDistance is > 0 and var baseline ? 1 - (plan.Distance / baseline) : null;

    /// <summary>The share by which the objective may exceed the least, rounded up so that words about it stay true.</summary>
    public static double? Gap(Plan plan) => plan.Optimal ? 0
        : (plan.Objective == Objective.Time ? plan.Time?.TotalSeconds : plan.Distance) / plan.LowerBound is { } ratio
            ? Math.Max(1, Math.Ceiling(1000 * (ratio - 1))) / 1000
        : null;

    /// <summary>Null if nothing is proven.</summary>
    public static string? Quality(Plan plan) => Gap(plan) switch
    {
        null => null,
        0 => "the best possible",
        <= MaxStatedGap and var gap => Invariant($"at most {gap * 100:0.0}% above the best possible"),
        _ => "and no plan can be under " + (plan.Objective == Objective.Time
            ? DisplayText.Duration(TimeSpan.FromMinutes(Math.Floor(Math.Clamp(plan.LowerBound!.Value, 0, int.MaxValue) / 60)))
            : DisplayText.Distance(Math.Floor(plan.LowerBound!.Value))),
    };
}
