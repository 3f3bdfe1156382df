using Pickwalk.Layouts;
using Pickwalk.Model;
using static System.FormattableString;

namespace Pickwalk.Preparation;

/// <summary>Decides which orders can be planned at all, and words the reason for the others.</summary>
internal sealed class Screening(Problem problem, Layout layout)
{
    private readonly Dictionary<string, (int Place, string? Fault)> located = [];
    private readonly KeyValuePair<string, decimal>[] limits = [.. problem.Cart.Capacity];

    /// <summary>A code's place, or why it has none.</summary>
    public (int Place, string? Fault) Locate(string code)
    {
        if (!located.TryGetValue(code, out var found))
        {
            layout.TryLocate(code, out found.Place, out found.Fault);
            located.Add(code, found);
        }

        return found;
    }

    /// <summary>Why an order cannot be planned, or null if it can.</summary>
    public string? Obstacle(Order order)
    {
        List<string>? reasons = order.LinesToPick.IsEmpty ? ["has nothing to pick"] : null;
        foreach (var line in order.LinesToPick)
        {
            if (line.Location is null)
            {
                (reasons ??= []).Add($"has no location for {line.Sku}");
            }
            else if (Locate(line.Location).Fault is { } fault)
            {
                (reasons ??= []).Add($"needs location {line.Location}, which {fault}");
            }
        }

        foreach (var (measure, limit) in limits)
        {
            decimal amount = order.Amount(measure);
            if (amount > limit)
            {
                (reasons ??= []).Add(Invariant($"{Describe(measure, amount)}; the cart takes {limit:0.############}"));
            }
        }

        return reasons is null ? null : string.Join("; it also ", reasons.Distinct());
    }

    /// <summary>A warning for each limit that rests on weights or volumes which some lines lack.</summary>
    public IEnumerable<string> Warnings(IReadOnlyList<Order> orders)
    {
        foreach (var (measure, _) in limits.Where(limit => limit.Key is Measures.Weight or Measures.Volume))
        {
            var lacking = orders
                .Where(order => !order.Load.ContainsKey(measure))
                .SelectMany(order => order.LinesToPick.Where(line => line.PerUnit(measure) is null).Select(line => (order.Id, line.Sku)))
                .ToList();
            if (lacking is [var (id, sku), ..])
            {
                string lines = lacking.Count == 1 ? "One line has" : Invariant($"{lacking.Count:N0} lines have");
                yield return $"{lines} no {measure}, such as {sku} in order {id}. That counts as 0, so a cart may be overloaded.";
            }
        }
    }

    private static string Describe(string measure, decimal amount) => measure switch
    {
        Measures.Weight => Invariant($"weighs {amount:0.############}"),
        Measures.Lines or Measures.Units => Invariant($"has {amount:0.############} {measure}"),
        _ => Invariant($"has {measure} {amount:0.############}"),
    };
}
