using Pickwalk.Layouts;
using Pickwalk.Model;
using static System.FormattableString;

namespace Pickwalk.Waves;

/// <summary>What is left to plan, and with what, once the started batches of an earlier plan are set aside.</summary>
internal sealed class OpenWork
{
    private const int MostNamed = 5;

    public OpenWork(Problem problem)
    {
        var started = problem.Rules.Started;
        Picked = [.. started.SelectMany(batch => batch.Stops).SelectMany(stop => stop.Picks.Select(pick => (stop.Location, pick)))];
        var picksOf = Picked.ToLookup(entry => entry.Pick.Order);
        List<string> shrunk = [];
        foreach (var order in problem.Orders)
        {
            var whole = OrderShare.Whole(order, problem.Rules);
            var rest = picksOf.Contains(order.Id) ? Subtract(whole, picksOf[order.Id], shrunk) : whole;
            if (rest == whole || rest.Lines is not [])
            {
                Open.Add(rest);
            }
        }

        var gone = picksOf.Select(picks => picks.Key).Except(picksOf.Count == 0 ? [] : problem.Orders.Select(order => order.Id));
        Warn([.. gone], "Started batches pick orders that are no longer open", "If they were cancelled, put their goods back.");
        Warn(shrunk, "Started batches pick more than these orders now ask for", "Put the surplus back.");
        var parted = started.SelectMany(batch => batch.Parts).Select(part => part.Order);
        Warn(
            [.. Open.Where(piece => !piece.IsWhole).Select(piece => piece.Order.Id).Except(parted)],
            "These orders have grown since their batches were started",
            "The rest is planned as a further part.");
        Warn(
            [.. started.Where(batch => problem.Rules.NotBefore > TimeSpan.Zero && batch.Start > problem.Rules.NotBefore)
                .Select(batch => Invariant($"{batch.Number}"))],
            "These batches are started, but were planned for later",
            "They keep their times, so their pickers may be free sooner than the plan says.");
        Fleet = new Fleet(problem, started.Select(problem.CartOf).OfType<Cart>());
        PickersFreeAt = new long[problem.Rules.Pickers ?? 0];
        Array.Fill(PickersFreeAt, Math.Max(0, problem.Rules.NotBefore.Ticks));
        foreach (var batch in started.Where(batch => batch.Picker >= 1 && batch.Picker <= PickersFreeAt.Length))
        {
            ref long free = ref PickersFreeAt[batch.Picker!.Value - 1];
            free = Math.Max(free, batch.Finish?.Ticks ?? 0);
        }
    }

    /// <summary>What is still to be picked of each order.</summary>
    public List<OrderShare> Open { get; } = [];

    /// <summary>What the started batches take.</summary>
    public (string Location, Pick Pick)[] Picked { get; }

    public Fleet Fleet { get; }

    /// <summary>In ticks of time.</summary>
    public long[] PickersFreeAt { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>What a started batch states, since the warehouse may have changed; else the direct walk through its stops.</summary>
    public static double DistanceOf(Batch started, Locator locator) => double.IsFinite(started.Distance)
        ? started.Distance
        : locator.Layout.ToLength(locator.Layout.TourLength(
            [.. started.Stops.Select(stop => locator.Locate(stop.Location)).Where(stop => stop.Fault is null).Select(stop => stop.Place)]));

    // A pick counts first for a line at its own location.
    private static OrderShare Subtract(OrderShare whole, IEnumerable<(string Location, Pick Pick)> picks, List<string> shrunk)
    {
        PickLine[] rest = [.. whole.Lines];
        (string Location, string Sku, decimal Left)[] spare =
            [.. picks.Select(entry => (entry.Location, entry.Pick.Sku, Math.Max(0, entry.Pick.Quantity)))];
        foreach (bool anywhere in new[] { false, true })
        {
            foreach (ref var pick in spare.AsSpan())
            {
                foreach (ref var visit in rest.AsSpan())
                {
                    if (visit.Sku == pick.Sku && (anywhere || visit.Location == pick.Location))
                    {
                        decimal units = Math.Min(visit.Quantity, pick.Left);
                        (visit, pick.Left) = (visit with { Quantity = visit.Quantity - units }, pick.Left - units);
                    }
                }
            }
        }

        shrunk.AddRange(spare.Any(pick => pick.Left > 0) ? [whole.Order.Id] : []);
        return whole.With(rest.Where(visit => visit.Quantity > 0));
    }

    private void Warn(List<string> orders, string fault, string remedy)
    {
        string more = orders.Count > MostNamed ? Invariant($" and {orders.Count - MostNamed:N0} more") : "";
        Warnings.AddRange(orders is [] ? [] : [$"{fault}: {string.Join(", ", orders.Take(MostNamed))}{more}. {remedy}"]);
    }
}
