using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>Lines that are picked together, on one cart.</summary>
public sealed class Order
{
    /// <summary>Creates an order.</summary>
    /// <param name="id">Text that no other order of the problem has.</param>
    /// <param name="lines">What to pick.</param>
    /// <exception cref="InvalidProblemException">The id is empty.</exception>
    public Order(string id, IEnumerable<OrderLine> lines)
    {
        Id = Require.Text(id, "order id");
        Lines = Require.Items(lines);
        LinesToPick = Lines.RemoveAll(line => line.Quantity == 0);
    }

    /// <summary>The order's id.</summary>
    public string Id { get; }

    /// <summary>What to pick.</summary>
    public ImmutableArray<OrderLine> Lines { get; }

    /// <summary>What the whole order takes of a cart, by measure. An entry overrides what the lines add up to.</summary>
    public IReadOnlyDictionary<string, decimal> Load
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            var load = Measures.None;
            foreach (var (name, amount) in value)
            {
                string measure = Measures.Normalize(name);
                load = load.ContainsKey(measure)
                    ? throw new InvalidProblemException(name, $"The load gives '{measure}' twice. Keep one.")
                    : load.Add(measure, Require.Amount(amount, Require.MostLoad, name));
            }

            field = load;
        }
    } = Measures.None;

    internal ImmutableArray<OrderLine> LinesToPick { get; }

    /// <summary>What the order takes of a measure. Whatever is not stated counts as zero.</summary>
    internal decimal Amount(string measure) => Load.TryGetValue(measure, out decimal stated) ? stated : measure switch
    {
        Measures.Orders => 1,
        Measures.Lines => LinesToPick.Length,
        Measures.Units => LinesToPick.Sum(line => line.Quantity),
        _ => LinesToPick.Sum(line => line.Quantity * line.PerUnit(measure) ?? 0),
    };
}
