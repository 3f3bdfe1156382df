using System.Diagnostics;
using System.Text.RegularExpressions;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Orders;

/// <summary>Matches the location codes in a user's files to the warehouse's own.</summary>
internal sealed partial class LocationMatcher(Warehouse? warehouse)
{
    private const int MostZeros = 6;
    private const string Month =
        @"(jan|ene|gen|f[eé][bv]|m[aä]r|mr[tz]|a[pvb]r|ma[yig]|mei|ju[nli]|giu|lug|aug|ago|aoû|se[pt]|o[ckt]t|nov|d[eéi][cz])\p{L}*";

    private readonly CodeIndex names = new(warehouse is null ? [] : NamesIn(warehouse));

    // The spelling of each code that a pattern reads, so that 1-a and 1-A are one stop.
    private readonly Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);
    private int longestNumber;

    public static IEnumerable<string> NamesIn(Warehouse warehouse) => warehouse switch
    {
        AisleWarehouse aisles => aisles.Locations.Keys,
        FloorWarehouse floor => floor.Locations.Keys,
        GraphWarehouse graph => graph.Edges.SelectMany(edge => new[] { edge.From, edge.To }).Concat(graph.Bins.Keys),
        MatrixWarehouse matrix => matrix.Locations.Concat(matrix.Bins.Keys),
        _ => throw new UnreachableException(),
    };

    public static IEnumerable<string> UsedBy(Problem problem) =>
        problem.Orders.SelectMany(order => order.Lines).Select(line => line.Location)
        .Concat(problem.Rules.Stock.Select(bin => bin.Location)).OfType<string>();

    /// <summary>Learns from a whole column before any of it is matched. Capitals are the spelling that is kept.</summary>
    public void Preview(IEnumerable<string> codes)
    {
        foreach (string code in codes.Order(StringComparer.Ordinal))
        {
            spellings.TryAdd(code, code);
            longestNumber = Math.Max(longestNumber, code.All(char.IsAsciiDigit) ? code.Length : 0);
        }
    }

    public bool Has(string code) => Find(code) is ([_], _);

    /// <summary>The code to plan with. A doubt about it goes to <paramref name="warn"/>, as a fault and its detail.</summary>
    public string Match(string code, Action<string, string> warn)
    {
        var (matches, differInZeros) = Find(code);
        if (warehouse is null)
        {
            return code;
        }

        if (matches is [_, _, ..])
        {
            warn("could be more than one location", $": {InputException.List(matches, " or ")}. Write it exactly.");
        }
        else if (matches is [var only] && differInZeros)
        {
            warn("differs in its zeros from the only location that it can be", $", {InputException.Quote(only)}, which was taken.");
        }
        else if ((matches is [] && LooksLikeDate().IsMatch(code)) || IsDateWithYear().IsMatch(code))
        {
            warn(
                "looks like a bin code that a spreadsheet has turned into a date. Export the file again, and import this column as text.",
                "");
        }
        else if (code.Length < longestNumber && Padded(code).Any(padded => padded.Length == longestNumber))
        {
            warn("is shorter than other codes, and with a zero in front would be another place. Check that no zeros were dropped.", "");
        }

        return matches is [var match] ? match : code;
    }

    // 2-Jan, Jan-02, 02. Jan, 1/2/2026, 2026-01-02 and 02.01.2026, perhaps with a time.
    [GeneratedRegex(
        $@"^(\d\d?[-./ ]+{Month}\.?([-./ ]+\d+)?|{Month}[-./ ]+\d+|\d\d?[./]\d\d?[./]\d\d(\d\d)?|\d\d\d\d[-/]\d\d?[-/]\d\d?)( \d\d?:.*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LooksLikeDate();

    // This spelling of a date also fits patterns such as {aisle}-{bay}-{*}.
    [GeneratedRegex(@"^[0-3]?\d-[0-3]?\d-(19[3-9]|20[0-4])\d$")]
    private static partial Regex IsDateWithYear();

    private (string[] Matches, bool DifferInZeros) Find(string code)
    {
        var listed = names.Find(code);
        if (listed is ([_, ..], false) || warehouse is not AisleWarehouse aisles)
        {
            return listed;
        }

        return aisles.Find(code) is not null ? ([spellings.TryAdd(code, code) ? code : spellings[code]], false)
            : listed.Matches is [] ? ([.. Padded(code)], true)
            : listed;
    }

    // The ways in which zeros in front make a code that a pattern with fixed widths reads differently.
    private IEnumerable<string> Padded(string code) => warehouse is AisleWarehouse aisles && code.All(char.IsAsciiDigit)
        ? Enumerable.Range(1, MostZeros).Select(zeros => new string('0', zeros) + code)
            .Where(padded => aisles.Find(padded) is { } place && place != aisles.Find(code))
        : [];
}
