using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Assembling;

/// <summary>Lists what is picked at each stop of a batch, and into which tote.</summary>
internal static class Stops
{
    public static IEnumerable<PickStop> Of(Problem problem, OrderShare[] pieces, string[] codes)
    {
        var picksAt = codes.ToDictionary(code => code, _ => new List<Pick>());
        int totes = 0;
        bool numbersTotes = problem.UsesTotes;
        foreach (var piece in pieces)
        {
            var packing = numbersTotes ? TotePacking.Pack(piece, problem.Rules.Tote) : null;
            foreach (var (visit, tote) in packing is null ? piece.Lines.Select(visit => (visit, (int?)null)) : Fill(piece, packing, codes))
            {
                Add(picksAt[visit.Location!],
                    new Pick(piece.Order.Id, visit.Sku, visit.Quantity) { Name = visit.OrderLine.Name, Tote = totes + tote });
            }

            totes += packing is null
                ? 0
                : (int)Math.Clamp(Math.Ceiling(piece.Amount(Measures.Totes)), packing.Count, LinePacker.MostContainers);
        }

        return codes.Select(code => new PickStop(code, picksAt[code]));
    }

    // A product's units fill its totes in the order in which they are picked.
    private static IEnumerable<(PickLine Visit, int? Tote)> Fill(OrderShare piece, List<PickLine[]> packing, string[] codes)
    {
        if (packing.Count == 1)
        {
            return piece.Lines.Select(visit => (visit, (int?)1));
        }

        var room = packing.SelectMany((contents, tote) => contents.Select(share => (share.Sku, Tote: tote + 1, share.Quantity)))
            .GroupBy(share => share.Sku).ToDictionary(shares => shares.Key, shares => new Stack<(string, int, decimal)>(shares.Reverse()));
        List<(PickLine, int?)> filled = [];
        foreach (var visit in piece.Lines.OrderBy(visit => Array.IndexOf(codes, visit.Location)))
        {
            for (decimal left = visit.Quantity, units; left > 0; left -= units)
            {
                var (sku, tote, space) = room[visit.Sku].Pop();
                filled.Add((visit with { Quantity = units = Math.Min(left, space) }, tote));
                if (units < space)
                {
                    room[sku].Push((sku, tote, space - units));
                }
            }
        }

        return filled;
    }

    // A product that an order lists twice becomes one pick. The order's own picks are the last ones in the list.
    private static void Add(List<Pick> picks, Pick pick)
    {
        for (int i = picks.Count - 1; i >= 0 && picks[i].Order == pick.Order; i--)
        {
            if (picks[i].Sku == pick.Sku && picks[i].Tote == pick.Tote)
            {
                picks[i] = new Pick(pick.Order, pick.Sku, picks[i].Quantity + pick.Quantity)
                {
                    Name = picks[i].Name ?? pick.Name,
                    Tote = pick.Tote,
                };
                return;
            }
        }

        picks.Add(pick);
    }
}
