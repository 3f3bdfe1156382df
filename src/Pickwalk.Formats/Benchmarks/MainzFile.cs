using System.Globalization;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats.Benchmarks;

/// <summary>
/// The benchmark format of the University of Mainz: "KEY : value" lines, then sections of "ID 1 KEY value …" records.
/// Its aisles and cells count from 0, and cell 0 is at the top, wherever the depot is.
/// </summary>
internal sealed class MainzFile
{
    private readonly TextFile file;
    private readonly Dictionary<string, Entry> header = [];
    private readonly Dictionary<string, decimal?> weights = [];
    private readonly Dictionary<string, string> locationOfArticle = [];
    private readonly Dictionary<string, AisleBay> locations = [];
    private readonly List<StockBin> stock = [];
    private readonly List<(Entry Count, List<OrderLine> Lines)> orders = [];
    private Entry? orderCount;

    private MainzFile(TextFile file) => this.file = file;

    // Only then is a location's QUANTITY its stock.
    private bool IsScattered => header.GetValueOrDefault("TYPE")?.Value.Contains("scattered", StringComparison.OrdinalIgnoreCase) == true;

    public static bool Matches(TextFile file) =>
        file.Content.StartsWith("NAME"u8) && file.Content[4..].TrimStart(" \t"u8).StartsWith(":"u8)
        && file.Content.IndexOf("NUM_AISLES"u8) >= 0;

    public static Problem Read(TextFile file, ReadContext reading)
    {
        var mainz = new MainzFile(file);
        int line = 0;
        try
        {
            string section = "";
            foreach (var (number, text) in file.Lines())
            {
                section = mainz.ReadLine(section, text, line = number);
            }

            line = 0;
            reading.Settle(() => [mainz.BuildCart()], new Rules());
            return new SiteData(reading, mainz.BuildWarehouse).ProblemOf(mainz.BuildOrders(), mainz.stock);
        }
        catch (InvalidProblemException error)
        {
            throw new InputException(file.Name, line > 0 ? $"line {line}" : null, error.Reason);
        }
    }

    // Returns the section that the next line is in.
    private string ReadLine(string section, string text, int line)
    {
        if (text is "ARTICLE_SECTION" or "SKU_SECTION" or "ORDER_SECTION" or "EOF" or "")
        {
            return text is "" ? section : text;
        }

        if (text.Split(':', 2, StringSplitOptions.TrimEntries) is [var key, var value])
        {
            var entry = new Entry(key, value, line);
            if (section == "")
            {
                header[key] = entry;
            }
            else if (section == "ORDER_SECTION" && key == "NUM_ORDERS")
            {
                orderCount = entry;
            }
            else if (section == "ORDER_SECTION")
            {
                orders.Add((entry, []));
            }

            return section;
        }

        string[] words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        Entry? Optional(string name) =>
            Array.IndexOf(words, name) is var at && at >= 0 && at + 1 < words.Length ? new(name, words[at + 1], line) : null;
        Entry Field(string name) => Optional(name) ?? throw Error(line, $"{InputException.Quote(text)} has no {name}. Add it.");
        switch (section)
        {
            case "ARTICLE_SECTION":
                weights[Field("ID").Value] = Optional("WEIGHT") is { } weight ? Number(weight) : null;
                break;
            case "SKU_SECTION":
                Store(Field("ID"), Field("AISLE"), Field("CELL"), IsScattered ? Number(Field("QUANTITY")) : null);
                break;
            case "ORDER_SECTION" when orders.Count > 0:
                string sku = Field("ID").Value;
                string? location = locationOfArticle.GetValueOrDefault(sku);
                orders[^1].Lines.Add(new(sku, location, Number(Field("QUANTITY"))) { Weight = weights.GetValueOrDefault(sku) });
                break;
            default:
                throw Error(
                    line, $"{InputException.Quote(text)} does not belong here. Remove it, or add the heading that it belongs under.");
        }

        return section;
    }

    private void Store(Entry article, Entry aisleEntry, Entry cellEntry, decimal? units)
    {
        int cells = Count(Header("NUM_CELLS"));
        int aisle = Count(aisleEntry, below: Count(Header("NUM_AISLES"))), cell = Count(cellEntry, below: cells);
        string code = string.Create(CultureInfo.InvariantCulture, $"{aisle}-{cell}");
        if (units is not null)
        {
            stock.Add(new StockBin(article.Value, code, units));
        }
        else if (!locationOfArticle.TryAdd(article.Value, code) && locationOfArticle[article.Value] != code)
        {
            throw Error(
                article.Line,
                $"Article {article.Value} lies in more than one place, but the file's TYPE has no scattered storage. Keep one place.");
        }

        // Pickwalk's front is the depot's side.
        locations[code] = new AisleBay(aisle + 1, OneOf(Header("DEPOT_LOCATION"), "top", "bottom") == "top" ? cell + 1 : cells - cell);
    }

    private AisleWarehouse BuildWarehouse()
    {
        OneOf(Header("LAYOUT"), "single-block");
        double Length(string name) => (double)Number(Header("DISTANCE_" + name));
        if (Length("TOP_TO_CELL") != Length("BOTTOM_TO_CELL"))
        {
            throw Error(Header("DISTANCE_BOTTOM_TO_CELL").Line, "The clearances at the top and the bottom differ. Make them equal.");
        }

        int aisles = Count(Header("NUM_AISLES"));
        return new AisleWarehouse(
            aisles, [Length("AISLE_TO_AISLE")], [Count(Header("NUM_CELLS"))], Length("CELL_TO_CELL"), Length("TOP_TO_CELL"))
        {
            Depot = new Depot(Count(Header("DEPOT_AISLE"), below: aisles) + 1, Length("TOP_OR_BOTTOM_TO_DEPOT")),
            Locations = locations,
        };
    }

    private Cart BuildCart() => orders.Count <= 1 && !header.ContainsKey("PICKER_CAPACITY")
        ? Cart.Unlimited
        : Cart.Unlimited.WithLimit(Measures.Weight, Number(Header("PICKER_CAPACITY")));

    private IEnumerable<Order> BuildOrders()
    {
        foreach (var (count, found) in orders.Select(order => (order.Count, order.Lines.Count))
            .Append((orderCount ?? new("NUM_ORDERS", "1", 0), orders.Count)))
        {
            if (Count(count) != found)
            {
                throw Error(
                    count.Line,
                    $"{count.Key} is {count.Value}, but {found} follow. The file may be cut off; copy it again, or correct the number.");
            }
        }

        return orders.Select((order, index) => new Order((index + 1).ToString(CultureInfo.InvariantCulture), order.Lines));
    }

    private Entry Header(string key) =>
        header.GetValueOrDefault(key) ?? throw Error(0, $"There is no line '{key} : …' above the sections. Add it.");

    private decimal Number(Entry entry) => Numbers.Parse(entry.Value) ?? throw Mismatch(entry, "a number");

    private int Count(Entry entry, int below = int.MaxValue) =>
        Number(entry) is var value && decimal.IsInteger(value) && value >= 0 && value < below
            ? (int)value
            : throw Mismatch(entry, $"a whole number from 0 to {below - 1}");

    private string OneOf(Entry entry, params string[] choices) =>
        choices.Contains(entry.Value) ? entry.Value : throw Mismatch(entry, string.Join(" or ", choices));

    private InputException Mismatch(Entry entry, string wanted) =>
        Error(entry.Line, $"{entry.Key} is {InputException.Quote(entry.Value)}. Give {wanted}.");

    private InputException Error(int line, string message) => new(file.Name, line > 0 ? $"line {line}" : null, message);

    private sealed record Entry(string Key, string Value, int Line);
}
