using System.Collections.Immutable;
using Pickwalk.Application.Requests;
using Pickwalk.Cli.Output;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Cli.Commands;

/// <summary>One way to plan the orders in <c>pickwalk compare</c>.</summary>
/// <param name="Name">The varied values, such as "orders=8, routing=return".</param>
/// <param name="Options">How it is solved.</param>
internal sealed record Variant(string Name, SolveOptions Options)
{
    /// <summary>An example value of --vary, for help texts and messages.</summary>
    public const string Example = "orders=6,8,12";

    private const int MaxVariants = 60;

    /// <summary>Cart limits by measure, such as weight. On every cart, each one sets or replaces that limit.</summary>
    public ImmutableDictionary<string, decimal> Limits { get; private init; } = [];

    /// <summary>The number of pickers, if that is varied.</summary>
    public int? Pickers { get; private init; }

    /// <summary>Whether the variant changes the problem itself, and not only the solve options.</summary>
    public bool ChangesProblem => !Limits.IsEmpty || Pickers is not null;

    /// <summary>Every combination of the values that --vary lists.</summary>
    /// <param name="lists">Each value of --vary, such as "orders=6,8,12".</param>
    /// <param name="options">The options that the variants start from.</param>
    public static Variant[] Combinations(string[] lists, SolveOptions options)
    {
        Variant[] variants = [new("", options)];
        HashSet<string> variedNames = new(StringComparer.OrdinalIgnoreCase);
        foreach (string list in lists)
        {
            if (list.Split('=', StringSplitOptions.TrimEntries) is not [[_, ..] name, var valueList])
            {
                throw new UsageException(
                    $"--vary is {InputException.Quote(list)}. Give one name and its values, such as {Example}.");
            }

            if (!variedNames.Add(name))
            {
                throw new UsageException($"--vary names {name} twice. Put all its values in one list.");
            }

            string[] values = valueList.Split(',', StringSplitOptions.TrimEntries);
            if (variants.Length * values.Length > MaxVariants)
            {
                throw new UsageException($"--vary makes more than {MaxVariants} variants. List fewer values.");
            }

            string key = name.ToLowerInvariant();
            variants = [.. variants.SelectMany(variant => values.Select(value => variant.With(key, value)))];
        }

        return variants;
    }

    /// <summary>The source of this variant's problem.</summary>
    /// <param name="source">The files and options that all variants share.</param>
    /// <param name="carts">The carts whose limits are varied.</param>
    public ProblemSource ApplyTo(ProblemSource source, IEnumerable<Cart> carts)
    {
        Rules WithPickers(Rules rules) => rules with { Pickers = Pickers ?? rules.Pickers };
        var options = source.Options with
        {
            Carts = [.. carts.Select(WithLimits)],
            Rules = rules => WithPickers(source.Options.Rules(rules)),
        };
        return source with { Options = options };
    }

    private static UsageException InvalidValue(string name, string value, string expected) =>
        new($"--vary has {InputException.Quote(value)} for {name}. Give {expected}.");

    private static T ParseChoice<T>(string name, string value)
        where T : struct, Enum =>
        EnumNames.Parse<T>(value)
            ?? throw InvalidValue(name, value, "one of: " + string.Join(", ", EnumNames.All<T>()));

    private Cart WithLimits(Cart cart)
    {
        var changed = Cart.Unlimited with { Name = cart.Name, Speed = cart.Speed, Trips = cart.Trips };
        foreach (var (measure, limit) in Limits.Concat(cart.Capacity).DistinctBy(limit => limit.Key))
        {
            changed = changed.WithLimit(measure, limit);
        }

        return changed;
    }

    private Variant With(string name, string value)
    {
        var variant = this with { Name = Name is "" ? $"{name}={value}" : $"{Name}, {name}={value}" };
        switch (name)
        {
            case "routing":
                return variant with { Options = Options with { Routing = ParseChoice<RoutingPolicy>(name, value) } };
            case "algorithm":
                return variant with { Options = Options with { Algorithm = ParseChoice<Algorithm>(name, value) } };
            case "initial":
                return variant with { Options = Options with { Initial = ParseChoice<InitialBatching>(name, value) } };
            case "pickers":
                return int.TryParse(value, out int pickers)
                    ? variant with { Pickers = pickers }
                    : throw InvalidValue(name, value, "a whole number");
            case "speed" or "trips":
                throw new UsageException(
                    $"--vary cannot vary {name}. Give a cart's limit, routing, algorithm, initial or pickers.");
            default:
                decimal limit = Units.Of(name).Parse(value) ?? throw InvalidValue(
                    name, value, "a cart's limit, or vary routing, algorithm, initial or pickers");
                return variant with { Limits = Limits.SetItem(name, limit) };
        }
    }
}
