using System.Collections.Immutable;
using Pickwalk.Formats;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports.Maps;
using static System.FormattableString;

namespace Pickwalk.Reports.Content;

/// <summary>What every report says of a plan, in words and paths.</summary>
internal sealed class PlanView
{
    private readonly ImmutableArray<Cart> carts;
    private readonly ILookup<string, TimeSpan> delays;
    private readonly Lazy<ImmutableArray<ImmutableArray<Waypoint>>> paths;

    private PlanView(Plan plan, Warehouse? warehouse, ImmutableArray<Cart> carts)
    {
        Plan = plan;
        this.carts = carts;
        delays = plan.Late.ToLookup(entry => entry.Order, entry => entry.Delay);
        var locations = plan.Batches.SelectMany(batch => batch.Stops).Select(stop => stop.Location);
        Floor = warehouse is null ? null : FloorPlan.Of(warehouse, locations);
        paths = new(() => warehouse is null ? [] : PathTracer.Trace(warehouse, plan));
    }

    public Plan Plan { get; }

    /// <summary>Null if there can be no map.</summary>
    public FloorPlan? Floor { get; }

    /// <summary>A sentence that says why there are no maps, if that is because the warehouse is not known.</summary>
    public string? MissingMapsNote { get; private init; }

    /// <summary>A sentence that says why the carts' limits are not shown, if the problem is not known.</summary>
    public string? MissingCartsNote => carts.IsEmpty
        ? "This report was made from the stored plan, without its orders and carts. It cannot show how full a cart is."
        : null;

    public static PlanView Of(Problem problem, Plan plan) => new(plan, problem.Warehouse, problem.Carts);

    /// <summary>A view of a stored plan. It has maps only if every route can be traced in the warehouse.</summary>
    public static PlanView WithoutProblem(Plan plan, Warehouse? warehouse)
    {
        if (warehouse is null)
        {
            return new(plan, null, []) { MissingMapsNote = "There are no maps, because the warehouse is not known." };
        }

        try
        {
            var view = new PlanView(plan, warehouse, []);
            _ = view.Floor is null ? [] : view.paths.Value;
            return view;
        }
        catch (InvalidProblemException)
        {
            return new(plan, null, [])
            {
                MissingMapsNote = "There are no maps, because the routes cannot be traced in the warehouse.",
            };
        }
    }

    /// <summary>Each unplanned or late order, and what is the matter with it.</summary>
    public IEnumerable<(string Order, string Matter)> Exceptions =>
        Plan.Unplanned.Select(entry => (entry.Order, $"Not planned: it {entry.Reason}."))
            .Concat(Plan.Late.Select(entry => (entry.Order, $"Late by {DisplayText.Duration(entry.Delay)}.")));

    public static string TitleOf(Batch batch) => Invariant($"Batch {batch.Number}");

    public static bool HasTotes(Batch batch) => batch.Stops.Any(stop => stop.Picks.Any(pick => pick.Tote is not null));

    public static string SizeOf(Batch batch) =>
        $"{DisplayText.Count(batch.Orders.Length, "order")} · {DisplayText.Count(batch.Stops.Length, "stop")} · "
        + $"distance {DisplayText.Distance(batch.Distance)}";

    public ImmutableArray<Waypoint> PathOf(int batch) => paths.Value[batch];

    public bool IsLate(Batch batch) => batch.Orders.Any(delays.Contains);

    /// <summary>What the rules add to a batch; empty if nothing.</summary>
    public string TermsOf(Batch batch)
    {
        string?[] terms =
        [
            Plan.Started.Contains(batch.Number) ? PickList.Started : null,
            batch.Picker is { } picker ? Invariant($"Picker {picker}") : null,
            batch is { Start: { } start, Finish: { } finish } ? $"{DisplayText.Moment(Plan, start)} to {DisplayText.Moment(Plan, finish)}"
                : batch.Time is { } time ? DisplayText.Duration(time) : null,
            batch.Cart is { } cart ? $"Cart: {cart}" : null,
            batch.Group is { } group ? $"Group: {group}" : null,
            batch.IsOversize ? PickList.TooLarge : null,
        ];
        return string.Join(" · ", terms.OfType<string>());
    }

    /// <summary>What a picker should know of an order in a batch; empty if nothing.</summary>
    public string NoteOn(Batch batch, string order) => batch.Parts.IsEmpty && delays.Count == 0
        ? ""
        : string.Join(", ", new[] { DisplayText.Part(batch, order), delays.Contains(order) ? "late" : null }.OfType<string>());

    /// <summary>How full the cart is by each of its limits, the fullest first.</summary>
    public IEnumerable<(string Text, double Share)> FillOf(Batch batch) =>
        ((carts is [var only] ? only : carts.FirstOrDefault(cart => cart.Name == batch.Cart)) ?? Cart.Unlimited).Capacity
            .Where(limit => batch.Load.ContainsKey(limit.Key))
            .Select(limit => (
                Text: $"{limit.Key} {DisplayText.Amount(Math.Round(batch.Load[limit.Key], 2))} of {DisplayText.Amount(limit.Value)}",
                Share: (double)batch.Load[limit.Key] / (double)limit.Value))
            .OrderByDescending(fill => fill.Share);
}
