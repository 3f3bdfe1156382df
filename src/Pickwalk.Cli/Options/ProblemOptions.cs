using System.CommandLine;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Cli.Options;

/// <summary>The argument and options that together give a problem.</summary>
internal sealed class ProblemOptions
{
    private const string ColumnsExample = "order=Ref,quantity=#4", UsualSettings = "pickwalk.json";

    private readonly Argument<string> input =
        new("INPUT") { Description = "Order lines in CSV or Excel, a problem in JSON, or a benchmark file; - is standard input" };
    private readonly Option<string> settings =
        OptionOf.Text(
            "--settings", "FILE", $"A site's warehouse, carts and rules [default for a table: {UsualSettings} beside it, or here]");

    private readonly Option<string> warehouse =
        OptionOf.Text("--warehouse", "FILE", "The warehouse in JSON; with --start, a table of walkways or distances");
    private readonly Option<string> start = OptionOf.Text("--start", "NAME", "Where walks begin in such a table");
    private readonly Option<string> end = OptionOf.Text("--end", "NAME", "Where they end [default: the start]");
    private readonly Option<string> locations = OptionOf.Text("--locations", "FILE", "A table that places each bin code");
    private readonly Option<string> products = OptionOf.Text("--products", "FILE", "A table of sku, location, weight, volume, stock");
    private readonly Option<string[]> columns =
        OptionOf.Texts("--columns", "FIELDS", $"Which column is which, such as {ColumnsExample} [default: by the headers]");
    private readonly Option<string[]> sheet =
        OptionOf.Texts("--sheet", "NAME", "The sheet with the orders, or as in products=NAME [default: the one that fits]");
    private readonly Option<string> encoding =
        OptionOf.Text("--encoding", "NAME", "The code page of tables that are not Unicode [default: windows-1252]");
    private readonly Option<DecimalMark?> decimalMark =
        OptionOf.Choice<DecimalMark>("--decimal", "The decimal mark in tables [default: auto]");

    private readonly Option<DateOrder?> dates = OptionOf.Choice<DateOrder>("--dates", "How 03/04/2027 is meant [default: auto]");
    private readonly RuleOptions rules;

    /// <param name="command">Gets the options.</param>
    /// <param name="optionalInput">What INPUT is, if it may be left out.</param>
    public ProblemOptions(Command command, string? optionalInput = null)
    {
        (input.Description, input.Arity) = optionalInput is null
            ? (input.Description, input.Arity)
            : (optionalInput, ArgumentArity.ZeroOrOne);
        command.Add(input);
        Array.ForEach<Option>([settings, warehouse, start, end, locations, products], command.Add);
        rules = new RuleOptions(command);
        Array.ForEach<Option>([columns, sheet, encoding, decimalMark, dates], command.Add);
    }

    public Request Open(ParseResult parsed, Terminal terminal)
    {
        string? ordersPath = parsed.GetValue(input);
        var named = new[] { settings, warehouse, locations, products }.Select(parsed.GetValue);
        List<string> paths = [.. named.Append(rules.EarlierPath(parsed)).Append(ordersPath).OfType<string>()];
        if (paths.Count(path => path == InputFiles.StandardInput) > 1)
        {
            throw new UsageException("Only one file can come from standard input. Name the others.");
        }

        var orders = ordersPath is null ? null : InputFiles.Read(ordersPath, terminal);
        string? settingsPath = parsed.GetValue(settings) ?? UsualSettingsFor(ordersPath, orders);
        InputFile Named(string path)
        {
            paths.Add(path);
            return InputFiles.Read(path, terminal);
        }

        var site = settingsPath is null
            ? new Settings()
            : Settings.Read(Named(settingsPath), name => Named(Request.Beside(settingsPath, name)));
        var reading = rules.Over(Over(site.Reading, parsed, terminal), parsed, terminal);
        return new Request(orders, reading, site, settingsPath, paths);
    }

    // A problem in JSON or a benchmark file is whole, and must not change with the folder that it is solved in.
    private static string? UsualSettingsFor(string? ordersPath, InputFile? orders) =>
        Array.Find([Request.Beside(ordersPath, UsualSettings), UsualSettings], File.Exists) is { } found
        && (orders is null || ProblemFile.IsTable(orders) || ProblemFile.HasField(orders, "batches"))
            ? found
            : null;

    private static Dictionary<string, string> Merge(Dictionary<string, string> given, IReadOnlyDictionary<string, string> usual) =>
        given.UnionBy(usual, entry => entry.Key, StringComparer.OrdinalIgnoreCase).ToDictionary();

    private ReadOptions Over(ReadOptions usual, ParseResult parsed, Terminal terminal)
    {
        InputFile? Open(Option<string> option) => parsed.GetValue(option) is { } path ? InputFiles.Read(path, terminal) : null;
        usual = Open(warehouse) is { } other
            ? usual with { Warehouse = null, WarehouseFile = other, Start = null, End = null, Locations = null }
            : usual;
        return usual with
        {
            Columns = Merge(Pairs.Parse(columns.Name, parsed.GetValue(columns), ColumnsExample), usual.Columns),
            Sheets = Merge(Pairs.Parse(sheet.Name, parsed.GetValue(sheet), "products=Stock", unnamed: "orders"), usual.Sheets),
            Encoding = parsed.GetValue(encoding) is not { } name ? usual.Encoding : TextFile.CodePage(name)
                ?? throw new UsageException(
                    $"--encoding is {InputException.Quote(name)}. Give a code page such as windows-1250 or shift_jis."),
            DecimalMark = parsed.GetValue(decimalMark) ?? usual.DecimalMark,
            Dates = parsed.GetValue(dates) ?? usual.Dates,
            Start = parsed.GetValue(start) ?? usual.Start,
            End = parsed.GetValue(end) ?? usual.End,
            Locations = Open(locations) ?? usual.Locations,
            Products = Open(products) ?? usual.Products,
        };
    }
}
