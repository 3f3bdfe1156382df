using System.Collections.Immutable;
using Pickwalk.Cli.Output;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Cli.Commands;

/// <summary>One way to plan the orders in a comparison.</summary>
/// <param name="Name">What differs from the others.</param>
/// <param name="Options">How it is solved.</param>
internal sealed record Variant(string Name, SolveOptions Options)
{
    public const string Example = "orders=6,8,12";

    private const int MostVariants = 60;

    /// <summary>Limits that replace or join those of every cart.</summary>
    public ImmutableDictionary<string, decimal> Limits { get; private init; } = [];

    public int? Pickers { get; private init; }

    /// <summary>Every combination of the values that --vary lists.</summary>
    public static Variant[] Of(string[] lists, SolveOptions options) =>
        lists.Aggregate(new[] { new Variant("", options) }, (variants, list) =>
    {
        if (list.Split('=', StringSplitOptions.TrimEntries) is not [[_, ..] name, var values])
        {
            throw new UsageException($"--vary is {InputException.Quote(list)}. Give one name and its values, such as {Example}.");
        }

        string[] all = values.Split(',', StringSplitOptions.TrimEntries);
        return variants.Length * all.Length <= MostVariants
            ? [.. variants.SelectMany(variant => all.Select(value => variant.With(name.ToLowerInvariant(), value)))]
            : throw new UsageException($"--vary makes more than {MostVariants} variants. List fewer values.");
    });

    public Cart Apply(Cart cart) => Limits.Concat(cart.Capacity).DistinctBy(limit => limit.Key).Aggregate(
        Cart.Unlimited with { Name = cart.Name, Speed = cart.Speed, Trips = cart.Trips },
        (changed, limit) => changed.WithLimit(limit.Key, limit.Value));

    private static UsageException Mismatch(string name, string value, string wanted) =>
        new($"--vary has {InputException.Quote(value)} for {name}. Give {wanted}.");

    private static T Choice<T>(string name, string value)
        where T : struct, Enum => EnumNames.Parse<T>(value) ?? throw Mismatch(name, value, "one of: " + string.Join(", ", EnumNames.All<T>()));

    private Variant With(string name, string value)
    {
        var named = this with { Name = $"{Name}{(Name is "" ? "" : ", ")}{name}={value}" };
        return name switch
        {
            "routing" => named with { Options = Options with { Routing = Choice<RoutingPolicy>(name, value) } },
            "algorithm" => named with { Options = Options with { Algorithm = Choice<Algorithm>(name, value) } },
            "initial" => named with { Options = Options with { Initial = Choice<InitialBatching>(name, value) } },
            "pickers" =>
                named with { Pickers = int.TryParse(value, out int pickers) ? pickers : throw Mismatch(name, value, "a whole number") },
            "speed" or "trips" =>
                throw new UsageException($"--vary cannot vary {name}. Give a cart's limit, routing, algorithm, initial or pickers."),
            _ => named with
            {
                Limits = Limits.SetItem(
                    name, Units.Of(name).Parse(value)
                        ?? throw Mismatch(name, value, "a cart's limit, or vary routing, algorithm, initial or pickers")),
            },
        };
    }
}
