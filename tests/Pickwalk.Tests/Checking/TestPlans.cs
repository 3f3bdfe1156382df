using System.Reflection;
using System.Runtime.CompilerServices;
using Pickwalk.Checking;

namespace Pickwalk.Tests.Checking;

/// <summary>Short ways to write a plan by hand, to change one, and to check one.</summary>
internal static class TestPlans
{
    /// <summary>A batch that states no figures. Picks at one location share a stop.</summary>
    public static Batch BatchOf(params (string At, string Order, string Sku, decimal Units, int? Tote)[] picks) => new(
        picks.Select(pick => pick.Order).Distinct(),
        picks.GroupBy(pick => pick.At, pick => new Pick(pick.Order, pick.Sku, pick.Units) { Tote = pick.Tote })
            .Select(stop => new PickStop(stop.Key, stop)),
        double.NaN);

    /// <summary>A plan that states no figures.</summary>
    public static Plan PlanOf(params Batch[] batches) => new(batches, [], double.NaN);

    /// <summary>
    /// The plan for a <see cref="Make.OneTour"/> problem that visits the locations in the order given.
    /// </summary>
    public static Plan Visiting(params string[] locations) =>
        PlanOf(BatchOf([.. locations.Select(code => (code, "1", "P" + code, 1m, (int?)null))]));

    public static Dictionary<string, decimal> Amounts(string measure, decimal amount) => new() { [measure] = amount };

    /// <summary>The different kinds of violation in a plan.</summary>
    public static ViolationKind[] KindsIn(Problem problem, Plan plan) =>
        [.. PlanChecker.Check(problem, plan).Violations.Select(violation => violation.Kind).Distinct()];

    /// <summary>A copy of an object with one automatic property replaced, even if it has no setter.</summary>
    public static T With<T>(this T original, string property, object? value)
        where T : notnull
    {
        const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;
        object copy = RuntimeHelpers.GetUninitializedObject(typeof(T));
        foreach (var field in typeof(T).GetFields(Private))
        {
            field.SetValue(copy, field.GetValue(original));
        }

        typeof(T).GetField($"<{property}>k__BackingField", Private)!.SetValue(copy, value);
        return (T)copy;
    }

    /// <summary>
    /// The names of the public properties of some types, each as "Type.Property", in alphabetical order.
    /// </summary>
    public static IEnumerable<string> PropertiesOf(params Type[] types) => types
        .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance))
        .Select(property => $"{property.DeclaringType!.Name}.{property.Name}")
        .Order(StringComparer.Ordinal);
}
