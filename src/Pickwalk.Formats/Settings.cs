using System.Collections.Immutable;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>What stays the same at a site from day to day: its warehouse, carts, columns and rules.</summary>
public sealed record Settings
{
    private const int FormatVersion = 1;
    private const double LongestTimeLimit = 1e9;

    /// <summary>What goes with each day's orders.</summary>
    public ReadOptions Reading { get; private init; } = new();

    /// <summary>How to solve them. Settings can give the routing policy and the time limit.</summary>
    public SolveOptions Solving { get; private init; } = new();

    /// <summary>The files that plans are written to, as the settings name them.</summary>
    public ImmutableArray<string> Outputs { get; private init; } = [];

    /// <summary>What pick lists are printed on.</summary>
    public PaperSize Paper { get; private init; }

    /// <summary>Reads a settings file in JSON.</summary>
    /// <param name="file">The file.</param>
    /// <param name="open">Opens a file that it names, such as the products.</param>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static Settings Read(InputFile file, Func<string, InputFile> open)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(open);
        return JsonField.Read(new TextFile(file), root =>
        {
            root.RequireVersion(FormatVersion);
            root.Allowing(
                "formatVersion", "warehouse", "start", "end", "locations", "products", "carts", "rules", "groupBy", "columns", "sheets",
                "encoding", "decimal", "dates", "routing", "timeLimit", "out", "paper");
            return new Settings
            {
                Reading = ParseReading(root, open),
                Solving = ParseSolving(root),
                Outputs = Texts(root.Optional("out")),
                Paper = root.Optional("paper")?.Choice<PaperSize>() ?? PaperSize.A4,
            };
        });
    }

    private static ImmutableArray<string> Texts(JsonField? json) => [.. json?.OneOrMany(item => item.Text()) ?? []];

    private static Dictionary<string, string> Pairs(JsonField? json) => json?.Fields() is not { } fields ? []
        : fields.DistinctBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase).Count() < fields.Count
            ? throw json.Value.Error(DiagnosticCodes.InvalidValue, "A name is given twice, in different letter case.", "Keep one.")
        : fields.ToDictionary(entry => entry.Name, entry => entry.Value.Text());

    private static ReadOptions ParseReading(JsonField root, Func<string, InputFile> open)
    {
        InputFile? Open(JsonField? path) => path is { } given ? open(given.Text()) : null;
        return new ReadOptions
        {
            Warehouse = root.Optional("warehouse") is { IsObject: true } own ? WarehouseReader.Read(own) : null,
            WarehouseFile = root.Optional("warehouse") is { IsObject: false } path ? Open(path) : null,
            Start = root.Optional("start")?.Text(),
            End = root.Optional("end")?.Text(),
            Locations = Open(root.Optional("locations")),
            Products = Open(root.Optional("products")),
            Carts = [.. root.Optional("carts") is { } carts ? CartJson.ReadList(carts) : []],
            Rules = RulesJson.Parse(root.Optional("rules")),
            From = RulesJson.From(root.Optional("rules")),
            GroupBy = Texts(root.Optional("groupBy")),
            Columns = Pairs(root.Optional("columns")),
            Sheets = Pairs(root.Optional("sheets")),
            Encoding = root.Optional("encoding") is { } name
                ? TextFile.CodePage(name.Text()) ?? throw name.Error(DiagnosticCodes.InvalidValue, "There is no such code page.", "Give one such as windows-1250.")
                : null,
            DecimalMark = root.Optional("decimal")?.Choice<DecimalMark>() ?? DecimalMark.Auto,
            Dates = root.Optional("dates")?.Choice<DateOrder>() ?? DateOrder.Auto,
        };
    }

    private static SolveOptions ParseSolving(JsonField root) => new()
    {
        Routing = root.Optional("routing")?.Choice<RoutingPolicy>() ?? RoutingPolicy.Optimal,
        TimeLimit = root.Optional("timeLimit") is not { } limit ? null
            : limit.Double() is > 0 and <= LongestTimeLimit ? limit.Seconds()
            : throw limit.Error(DiagnosticCodes.InvalidValue, "This is no time limit.", "Give a number of seconds above 0."),
    };
}
