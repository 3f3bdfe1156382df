using System.Collections.Immutable;
using System.CommandLine;
using System.Globalization;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Cli.Options;

/// <summary>The options that give carts and the rules of the floor.</summary>
internal sealed class RuleOptions
{
    private const string LimitsExample = "orders=8,weight=20.5", CartExample = "name=small,orders=4,speed=1.2,trips=3";
    private const string ToteExample = "volume=40,weight=12", SecondsExample = "batch=90,stop=6,line=4,unit=1";

    private readonly Option<string[]> capacity =
        OptionOf.Texts("--capacity", "LIMITS", $"What a cart holds, such as {LimitsExample}. All limits hold at once");

    private readonly Option<string[]> cart = OptionOf.Texts("--cart", "KIND", $"A kind of cart, such as {CartExample}. May be repeated");
    private readonly Option<string[]> tote = OptionOf.Texts("--tote", "LIMITS", $"What a tote holds, such as {ToteExample}");
    private readonly Option<Oversize?> oversize = OptionOf.Choice<Oversize>("--oversize", "For orders that no cart takes [default: skip]");

    private readonly Option<double?> splitPenalty =
        OptionOf.Number("--split-penalty", "Split any order where each further part saves this much distance, or seconds");

    private readonly Option<string[]> groupBy = OptionOf.Texts("--group-by", "COLUMN", "Never mix lines that differ in this column");
    private readonly Option<double?> speed = OptionOf.PositiveNumber("--speed", "The distance walked in a second", 1e9m);
    private readonly Option<string[]> seconds = OptionOf.Texts("--seconds", "TIMES", $"What work takes, such as {SecondsExample}");

    private readonly Option<Objective?> objective =
        OptionOf.Choice<Objective>("--objective", "What to make least [default: time if there is a speed]");

    private readonly Option<long?> pickers =
        OptionOf.WholeNumber("--pickers", "How many pick at once; brings in due times, releases and priorities", 1, 10_000);

    private readonly Option<string> from = OptionOf.Text("--from", "TIME", "When picking may begin, such as 08:00 [default: now]");
    private readonly Option<string> earlier = OptionOf.Text("--earlier", "PLAN", "The plan in JSON that this one replaces");
    private readonly Option<string[]> started = OptionOf.Texts("--started", "BATCHES", "Its batches that must stay, such as 1-4,7");

    public RuleOptions(Command command) => Array.ForEach<Option>(
        [capacity, cart, tote, oversize, splitPenalty, groupBy, speed, seconds, objective, pickers, from, earlier, started], command.Add);

    public string? EarlierPath(ParseResult parsed) => parsed.GetValue(earlier);

    /// <summary>The settings, with whatever the options replace.</summary>
    public ReadOptions Over(ReadOptions settings, ParseResult parsed, Terminal terminal)
    {
        var before = ReadEarlier(parsed, terminal);
        var limits = parsed.GetValue(tote) is [_, ..] given ? Amounts(tote, Pairs.Parse(tote.Name, given, ToteExample), ToteExample) : null;
        var times = Amounts(seconds, Pairs.Parse(seconds.Name, parsed.GetValue(seconds), SecondsExample), SecondsExample, Units.Time);
        Rules Change(Rules rules) => rules with
        {
            Tote = limits ?? rules.Tote,
            Oversize = parsed.GetValue(oversize) ?? rules.Oversize,
            SplitPenalty = parsed.GetValue(splitPenalty) ?? rules.SplitPenalty,
            Timing = times.Aggregate(rules.Timing with { Speed = parsed.GetValue(speed) ?? rules.Timing.Speed }, WithTime),
            Objective = parsed.GetValue(objective) ?? rules.Objective,
            Pickers = (int?)parsed.GetValue(pickers) ?? rules.Pickers,
            Earlier = before ?? rules.Earlier,
        };

        // A value out of range is then not blamed on the orders' file.
        Change(new Rules());
        return settings with
        {
            Carts = ReadCarts(parsed) is [_, ..] carts ? carts : settings.Carts,
            Rules = rules => Change(settings.Rules(rules)),

            // The settings have the start of the shift, which is over when a plan is replaced.
            From = parsed.GetValue(from) ?? (before is null ? settings.From : null),
            GroupBy = parsed.GetValue(groupBy) is [_, ..] columns ? [.. columns] : settings.GroupBy,
        };
    }

    private static Dictionary<string, decimal> Amounts(Option option, Dictionary<string, string> pairs, string example, Units? units = null)
    {
        decimal Amount(string name, string text) => (units ?? Units.Of(name)).Parse(text)
            ?? throw new UsageException($"{option.Name} has {InputException.Quote(text)} for {name}. Give a number, as in {example}.");
        return pairs.ToDictionary(pair => pair.Key, pair => Amount(pair.Key, pair.Value));
    }

    private static Timing WithTime(Timing timing, KeyValuePair<string, decimal> entry)
    {
        var time = TimeSpan.FromSeconds((double)Math.Clamp(entry.Value, int.MinValue, int.MaxValue));
        return entry.Key.ToUpperInvariant() switch
        {
            "BATCH" => timing with { PerBatch = time },
            "STOP" => timing with { PerStop = time },
            "LINE" => timing with { PerLine = time },
            "UNIT" => timing with { PerUnit = time },
            _ => throw new UsageException(
                $"--seconds names {InputException.Quote(entry.Key)}. {Spelling.Suggest(entry.Key, ["batch", "stop", "line", "unit"])}"),
        };
    }

    private static Cart ParseCart(Option option, string[] values, string example)
    {
        var pairs = Pairs.Parse(option.Name, values, example);
        pairs.Remove("name", out string? name);
        var amounts = new Dictionary<string, decimal>(Amounts(option, pairs, example), StringComparer.OrdinalIgnoreCase);
        try
        {
            var kind = Cart.Unlimited with
            {
                Name = name,
                Speed = amounts.Remove("speed", out decimal pace) ? (double)pace : null,
                Trips = !amounts.Remove("trips", out decimal trips) ? null
                    : decimal.IsInteger(trips) && Math.Abs(trips) < int.MaxValue ? (int)trips
                    : throw new UsageException($"{option.Name} has {InputException.Quote(pairs["trips"])} for trips. Give a whole number."),
            };
            return amounts.Aggregate(kind, (cart, limit) => cart.WithLimit(limit.Key, limit.Value));
        }
        catch (InvalidProblemException error)
        {
            throw new UsageException($"{option.Name} is {InputException.Quote(string.Join(',', values))}. {error.Reason}");
        }
    }

    private ImmutableArray<Cart> ReadCarts(ParseResult parsed) => (parsed.GetValue(capacity), parsed.GetValue(cart) ?? []) switch
    {
        ([_, ..], [_, ..]) => throw new UsageException("--capacity and --cart both describe carts. Give each kind with --cart."),
        ([_, ..] limits, _) => [ParseCart(capacity, limits, LimitsExample)],
        (_, var kinds) => [.. kinds.Select(kind => ParseCart(cart, [kind], CartExample))],
    };

    private EarlierPlan? ReadEarlier(ParseResult parsed, Terminal terminal)
    {
        string[] ranges = [.. (parsed.GetValue(started) ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))];
        if (EarlierPath(parsed) is not { } path)
        {
            return ranges is [] ? null : throw new UsageException("--started names batches of an earlier plan. Add it with --earlier.");
        }

        var plan = PlanJson.Read(InputFiles.Read(path, terminal));

        // A range takes the batches that there are, since numbers have gaps once a plan has been replaced.
        IEnumerable<int> Expand(string range) =>
            Array.ConvertAll(range.Split('-'), text => int.TryParse(text, CultureInfo.InvariantCulture, out int n) ? n : 0) switch
            {
                [> 0 and var only] => [only],
                [> 0 and var first, var last] when last >= first =>
                    [first, last, .. plan.Batches.Select(batch => batch.Number).Where(number => number > first && number < last)],
                _ => throw new UsageException($"--started has {InputException.Quote(range)}. Give numbers of batches, such as 1-4,7."),
            };
        return new EarlierPlan(plan, ranges.SelectMany(Expand));
    }
}
