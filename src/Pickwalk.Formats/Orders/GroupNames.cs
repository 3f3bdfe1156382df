using static System.FormattableString;

namespace Pickwalk.Formats.Orders;

/// <summary>
/// Names the groups of order lines, such as "DHL / cold". Lines of different groups never share a batch. The solver
/// compares groups by name, so different combinations of values must never get the same name.
/// </summary>
internal sealed class GroupNames
{
    private const string Separator = " / ";

    private readonly Dictionary<(GroupValues? OfLine, GroupValues? OfProduct), string> names = [];
    private readonly HashSet<string> usedNames = [];

    /// <summary>The name of a line's group; null if neither the line nor its product has any group values.</summary>
    /// <param name="ofLine">The values that the orders give for the line.</param>
    /// <param name="ofProduct">The values that the product table gives for the line's product.</param>
    public string? NameOf(GroupValues? ofLine, GroupValues? ofProduct)
    {
        if (ofLine is null && ofProduct is null)
        {
            return null;
        }

        if (!names.TryGetValue((ofLine, ofProduct), out string? name))
        {
            name = PossibleNames(ofLine, ofProduct).First(possible => !usedNames.Contains(possible));
            usedNames.Add(name);
            names.Add((ofLine, ofProduct), name);
        }

        return name;
    }

    // The shortest name comes first. The others are needed only if another group already has it.
    private static IEnumerable<string> PossibleNames(GroupValues? ofLine, GroupValues? ofProduct)
    {
        string?[] givenValues = [.. ofLine?.Values ?? [], .. ofProduct?.Values ?? []];
        yield return string.Join(Separator, givenValues.Select(value => value ?? "-"));

        string?[] allValues = [.. ofLine?.Values ?? [null], .. ofProduct?.Values ?? []];
        if (allValues.Length == 1)
        {
            allValues = [allValues[0], null];
        }

        string unambiguousName = string.Join(Separator, allValues.Select(FormatUnambiguously));
        yield return unambiguousName;
        for (int number = 2; number < int.MaxValue; number++)
        {
            yield return Invariant($"{unambiguousName} ({number})");
        }
    }

    // Writes a value so that it cannot be confused with an empty cell or with the separator.
    private static string FormatUnambiguously(string? value)
    {
        if (value is null)
        {
            return "(none)";
        }

        return value is "-" || value.Contains('/', StringComparison.Ordinal) ? $"\"{value}\"" : value;
    }
}
