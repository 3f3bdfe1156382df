using System.Collections.Concurrent;
using Pickwalk.Model;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.SolverRules.Totes;

/// <summary>
/// Packs order shares into few totes of a given size. A unit that is larger than a tote takes one alone.
/// </summary>
/// <param name="toteSize">What one tote holds, by measure.</param>
/// <param name="effort">The work that the slower packing methods may take.</param>
internal sealed class TotePacker(IReadOnlyDictionary<string, decimal> toteSize, PackingEffort effort)
{
    // A packing depends on the effort that was left. It is kept, so that the same units always get the same totes.
    private readonly ConcurrentDictionary<(Order Order, string Units), TotePacking> known = [];

    public TotePacking Pack(OrderShare share)
    {
        if (share.Fits(toteSize))
        {
            return new TotePacking(1, [share.Lines], IsMinimal: true);
        }

        var lines = UnitKind.Totals(share);
        var packing = known.GetOrAdd((share.Order, string.Join('\n', lines.Select(Describe))), _ => Pack(share, lines));

        // The search does not try to divide a unit that was added up from fractions on several lines.
        bool hasFractions = Array.Exists(share.Lines, line => !decimal.IsInteger(line.Quantity));
        return hasFractions && packing.Count > Math.Max(2, Math.Ceiling(LowerBound(share, lines)))
            ? packing with { IsMinimal = false }
            : packing;
    }

    // "G29" leaves out trailing zeros, so that 2 and 2.0 are described alike.
    private static string Describe(PickLine line) =>
        Invariant($"{line.Quantity:G29} {line.OrderLine.Weight:G29} {line.OrderLine.Volume:G29} {line.Sku}");

    // For very many totes: each kind of unit gets its own totes.
    private static TotePacking OneKindPerTote(PickLine[] lines, LinePacker packer)
    {
        long[] perTote = Array.ConvertAll(lines, packer.UnitsPerContainer);
        decimal TotesFor(int kind) => Math.Ceiling(lines[kind].Quantity / perTote[kind]);
        IEnumerable<PickLine[]> ContentsFor(int kind) => Enumerable.Range(0, (int)TotesFor(kind)).Select(tote =>
            new[] { lines[kind].AtMost(Math.Min(perTote[kind], lines[kind].Quantity - (tote * perTote[kind]))) });

        var kinds = Enumerable.Range(0, lines.Length);
        decimal count = kinds.Sum(TotesFor);
        var contents = count <= TotePacking.MaxListedTotes ? kinds.SelectMany(ContentsFor).ToList() : null;
        return new TotePacking(count, contents, IsMinimal: lines.Length == 1);
    }

    private TotePacking Pack(OrderShare share, PickLine[] lines)
    {
        var packer = new LinePacker(some => Holds(share.With(some)), some => LowerBound(share, some), effort);
        return packer.Pack(lines) is { } totes
            ? new TotePacking(totes.Count, totes, packer.IsMinimal)
            : OneKindPerTote(lines, packer);
    }

    private bool Holds(OrderShare contents) =>
        contents.Fits(toteSize) || (contents.Units <= 1 && contents.Lines.Length == 1);

    // Each unit that is larger than a tote counts as one tote. The others count by the fraction that they fill.
    private decimal LowerBound(OrderShare share, PickLine[] lines)
    {
        bool FitsTote(PickLine line) => share.With([line]).Fits(toteSize);
        decimal largeUnits = 0;
        List<PickLine> small = [];
        foreach (var line in lines)
        {
            decimal wholeLargeUnits = FitsTote(line.AtMost(1)) ? 0 : Math.Floor(line.Quantity);
            var rest = line with { Quantity = line.Quantity - wholeLargeUnits };
            largeUnits += wholeLargeUnits;
            if (rest.Quantity > 0 && FitsTote(rest.AtMost(1)))
            {
                small.Add(rest);
            }
            else
            {
                largeUnits += Math.Ceiling(rest.Quantity);
            }
        }

        return largeUnits + share.With(small).FractionOf(toteSize);
    }
}
