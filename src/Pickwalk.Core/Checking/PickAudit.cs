using Pickwalk.Inventory;
using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Checking;

/// <summary>Checks that each unit is picked once, in a bin that has it.</summary>
internal sealed class PickAudit(InventoryLedger stock, Violations violations)
{
    private readonly Dictionary<OrderShare, List<(string Location, Pick Pick)>> picksOfSplit = [];
    private readonly HashSet<InventoryLedger.Bin> drawnOn = [];

    /// <summary>Returns what the batch has of each order: all of it, unless it is split.</summary>
    public OrderShare[] Check(Batch batch, OrderShare[] carried, HashSet<string> split)
    {
        List<(string Location, Pick Pick)> picks = [];
        foreach (var stop in batch.Stops)
        {
            foreach (var pick in stop.Picks)
            {
                if (pick.Quantity is <= 0 or > Require.MostUnits * Require.MostUnits)
                {
                    violations.Add(
                        ViolationKind.WrongPick,
                        $"Batch {batch.Number} picks {pick.Quantity} of {pick.Sku} at {stop.Location}, which cannot be done.");
                    continue;
                }

                picks.Add((stop.Location, pick));
                if (!stock.IsEmpty && stock.BinAt(pick.Sku, stop.Location) is { } bin)
                {
                    bin.Left -= pick.Quantity;
                    drawnOn.Add(bin);
                }
            }
        }

        bool IsSplit(OrderShare piece) => split.Contains(piece.Order.Id);
        var pieces = Array.ConvertAll(carried, piece => IsSplit(piece) ? TakePart(batch, piece, picks) : piece);
        Tally($"Batch {batch.Number}", carried.Where(piece => !IsSplit(piece)), picks);
        return pieces;
    }

    public void Finish()
    {
        foreach (var (piece, picks) in picksOfSplit)
        {
            Tally("The plan", [piece], picks);
        }

        foreach (var bin in drawnOn.Where(bin => bin.Left < 0))
        {
            violations.Add(
                ViolationKind.Overdrawn, $"The plan takes {-bin.Left:0.######} more of {bin.Sku} than {bin.Code ?? "the stock"} holds.");
        }
    }

    // Moves an order's picks out of the batch's list.
    private OrderShare TakePart(Batch batch, OrderShare piece, List<(string Location, Pick Pick)> picks)
    {
        var own = picks.FindAll(entry => entry.Pick.Order == piece.Order.Id);
        picks.RemoveAll(entry => entry.Pick.Order == piece.Order.Id);
        picksOfSplit[piece] = [.. picksOfSplit.GetValueOrDefault(piece) ?? [], .. own];
        if (own is [])
        {
            violations.Add(ViolationKind.Redundant, $"Batch {batch.Number} has order {piece.Order.Id}, and picks nothing for it.");
        }

        return piece.With(own.SelectMany(
            entry => piece.Order.Products[entry.Pick.Sku].Take(1).Select(line => new PickLine(line, entry.Location, entry.Pick.Quantity))));
    }

    private void Tally(string subject, IEnumerable<OrderShare> wanted, List<(string Location, Pick Pick)> picks)
    {
        Dictionary<(string Order, string Sku, string? Location), (decimal Ordered, decimal Picked)> tally = [];
        void Count((string, string, string?) key, decimal ordered, decimal picked) =>
            tally[key] = tally.TryGetValue(key, out var sum) ? (sum.Ordered + ordered, sum.Picked + picked) : (ordered, picked);

        foreach (var piece in wanted)
        {
            Array.ForEach(piece.Lines, visit => Count((piece.Order.Id, visit.Sku, visit.Location), visit.Quantity, 0));
        }

        foreach (var (location, pick) in picks)
        {
            // What no line asks for at this very location may be for one that leaves the choice of bin open.
            var (ordered, picked) = tally.GetValueOrDefault((pick.Order, pick.Sku, location));
            bool isBin = !stock.IsEmpty && stock.BinAt(pick.Sku, location)?.Code is not null;
            decimal free = isBin && tally.ContainsKey((pick.Order, pick.Sku, null))
                ? pick.Quantity - Math.Clamp(ordered - picked, 0, pick.Quantity)
                : 0;
            tally[(pick.Order, pick.Sku, location)] = (ordered, picked + pick.Quantity - free);
            if (free > 0)
            {
                Count((pick.Order, pick.Sku, null), 0, free);
            }
        }

        foreach (var ((order, sku, location), (ordered, picked)) in tally.Where(entry => entry.Value.Ordered != entry.Value.Picked))
        {
            violations.Add(
                ViolationKind.WrongPick,
                $"{subject} picks {picked} of {sku} at {location ?? "its bins"} for order {order}; it should pick {ordered}.");
        }
    }
}
