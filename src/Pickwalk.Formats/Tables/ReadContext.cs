using System.Collections.Immutable;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Times;
using Pickwalk.Model;

namespace Pickwalk.Formats.Tables;

/// <summary>What the readers of one problem's files share.</summary>
internal sealed class ReadContext(ReadOptions options)
{
    public ReadOptions Options => options;

    public DiagnosticList Errors { get; } = new(DiagnosticSeverity.Error);

    public DiagnosticList Warnings { get; } = new(DiagnosticSeverity.Warning);

    public List<TableReport> Tables { get; } = [];

    public ImmutableArray<Cart> Carts { get; private set; } = options.Carts;

    public Rules Rules { get; private set; } = new();

    public Timeline Timeline { get => field ?? throw new InvalidOperationException("The rules are not settled."); private set; }

    /// <summary>The headers of all tables so far, and those among them that were grouped by.</summary>
    public (List<string> All, HashSet<string> Grouped) Headers { get; } = ([], []);

    /// <summary>Takes what the orders' own file says of carts and rules, as far as the options do not replace it.</summary>
    public void Settle(Func<IEnumerable<Cart>> carts, Rules rules, string? from = null, Func<string, InputException>? refuseFrom = null)
    {
        (Carts, Rules) = (Carts.IsEmpty ? [.. carts()] : Carts, options.Rules(rules));
        Timeline = options.From is { } given
            ? new Timeline(given, Rules, options, fault => new InputException($"--from: {InputException.Quote(given)} {fault}"))
            : new Timeline(from, Rules, options, refuseFrom ?? (fault => new InputException($"The plan's start {fault}")));
    }

    /// <summary>A column that no limit or rule asks for is left unread, so that it cannot make a file unusable.</summary>
    public bool Needs(Field field) => field.Name switch
    {
        Measures.Weight or Measures.Volume =>
            Carts.IsEmpty || Rules.Tote.ContainsKey(field.Name) || Carts.Any(cart => cart.Capacity.ContainsKey(field.Name)),
        _ when field == Field.Due || field == Field.Release || field == Field.Priority =>
            Rules.Pickers is not null || options.Columns.ContainsKey(field.Name),
        _ when field == Field.Seconds => Rules.Timing.Speed is not null || Carts.Any(cart => cart.Speed is not null),
        _ => true,
    };
}
