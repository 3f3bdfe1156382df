using System.Globalization;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats.Benchmarks;

/// <summary>
/// Reads the benchmark files of the University of Mainz. They have a header of "KEY : value" lines, and then sections
/// of records such as "ID 1 AISLE 2 CELL 8". An article is a product, and a cell is a bay. Aisles and cells count from
/// 0, and cell 0 is at the top of the layout, whichever side the depot is on.
/// </summary>
internal sealed class MainzFile
{
    private const string ArticleSection = "ARTICLE_SECTION";
    private const string StorageSection = "SKU_SECTION";
    private const string OrderSection = "ORDER_SECTION";

    private readonly TextFile file;
    private readonly Dictionary<string, Entry> header = [];
    private readonly Dictionary<string, decimal?> weightOfArticle = [];
    private readonly Dictionary<string, string> locationOfArticle = [];
    private readonly Dictionary<string, AisleBay> locations = [];
    private readonly List<StockBin> stock = [];
    private readonly List<(Entry StatedLineCount, List<OrderLine> Lines)> orders = [];
    private Entry? statedOrderCount;

    // The title of the section that is being read; null in the header.
    private string? section;

    private MainzFile(TextFile file) => this.file = file;

    // With scattered storage an article is stored in several locations. Only then is a location's QUANTITY its stock.
    private bool HasScatteredStorage =>
        header.GetValueOrDefault("TYPE")?.Value.Contains("scattered", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Whether a file is in this format.</summary>
    public static bool Matches(TextFile file) =>
        file.Content.StartsWith("NAME"u8)
        && file.Content["NAME".Length..].TrimStart(" \t"u8).StartsWith(":"u8)
        && file.Content.IndexOf("NUM_AISLES"u8) >= 0;

    public static Problem Read(TextFile file, ReadContext context)
    {
        var reader = new MainzFile(file);
        foreach (var (number, text) in file.Lines())
        {
            try
            {
                reader.ReadLine(text, number);
            }
            catch (InvalidProblemException error)
            {
                throw new InputException(reader.PositionOf(number).Locate(error.Diagnostic));
            }
        }

        context.SetCartsAndRules(() => [reader.BuildCart()], new Rules());
        return new SiteData(context, reader.BuildWarehouse).BuildBenchmarkProblem(reader.BuildOrders(), reader.stock);
    }

    private void ReadLine(string text, int lineNumber)
    {
        if (text is ArticleSection or StorageSection or OrderSection or "EOF")
        {
            section = text;
        }
        else if (text.Split(':', 2, StringSplitOptions.TrimEntries) is [var key, var value])
        {
            ReadEntry(new Entry(key, value, lineNumber));
        }
        else if (text is not "")
        {
            ReadRecord(text, lineNumber);
        }
    }

    // Reads a "KEY : value" line.
    private void ReadEntry(Entry entry)
    {
        if (section is null)
        {
            header[entry.Key] = entry;
        }
        else if (section == OrderSection && entry.Key == "NUM_ORDERS")
        {
            statedOrderCount = entry;
        }
        else if (section == OrderSection)
        {
            // Each order begins with its number of lines.
            orders.Add((entry, []));
        }
    }

    // Reads a line of keys and values, such as "ID 1 WEIGHT 2".
    private void ReadRecord(string text, int lineNumber)
    {
        string[] words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        Entry? Optional(string key)
        {
            int index = Array.IndexOf(words, key);
            return index >= 0 && index + 1 < words.Length ? new Entry(key, words[index + 1], lineNumber) : null;
        }

        Entry Required(string key) => Optional(key)
            ?? throw InvalidLine(lineNumber, $"{InputException.Quote(text)} has no {key}.", "Add it.", text);

        switch (section)
        {
            case ArticleSection:
                weightOfArticle[Required("ID").Value] = Optional("WEIGHT") is { } weight ? Number(weight) : null;
                break;
            case StorageSection:
                AddLocation(
                    Required("ID"),
                    Required("AISLE"),
                    Required("CELL"),
                    HasScatteredStorage ? Number(Required("QUANTITY")) : null);
                break;
            case OrderSection when orders.Count > 0:
                string sku = Required("ID").Value;
                orders[^1].Lines.Add(new(sku, locationOfArticle.GetValueOrDefault(sku), Number(Required("QUANTITY")))
                {
                    Weight = weightOfArticle.GetValueOrDefault(sku),
                });
                break;
            default:
                throw InvalidLine(
                    lineNumber,
                    $"{InputException.Quote(text)} does not belong here.",
                    "Remove it, or add the heading that it belongs under.",
                    text);
        }
    }

    private void AddLocation(Entry article, Entry aisleEntry, Entry cellEntry, decimal? stockUnits)
    {
        int cellCount = WholeNumber(HeaderEntry("NUM_CELLS"));
        int aisle = WholeNumber(aisleEntry, below: WholeNumber(HeaderEntry("NUM_AISLES")));
        int cell = WholeNumber(cellEntry, below: cellCount);
        string code = string.Create(CultureInfo.InvariantCulture, $"{aisle}-{cell}");
        if (stockUnits is not null)
        {
            stock.Add(new StockBin(article.Value, code, stockUnits));
        }
        else if (!locationOfArticle.TryAdd(article.Value, code) && locationOfArticle[article.Value] != code)
        {
            throw InvalidLine(
                article.LineNumber,
                $"Article {article.Value} has more than one location, but the file's TYPE has no scattered storage.",
                "Keep one location.",
                article.Value);
        }

        // Pickwalk counts bays from 1, beginning on the depot's side.
        bool isDepotAtTop = RequireOneOf(HeaderEntry("DEPOT_LOCATION"), "top", "bottom") == "top";
        locations[code] = new AisleBay(aisle + 1, isDepotAtTop ? cell + 1 : cellCount - cell);
    }

    private AisleWarehouse BuildWarehouse()
    {
        RequireOneOf(HeaderEntry("LAYOUT"), "single-block");
        double Distance(string name) => (double)Number(HeaderEntry("DISTANCE_" + name));
        if (Distance("TOP_TO_CELL") != Distance("BOTTOM_TO_CELL"))
        {
            var bottom = HeaderEntry("DISTANCE_BOTTOM_TO_CELL");
            throw InvalidLine(
                bottom.LineNumber,
                "The clearances at the top and the bottom differ.",
                "Make them equal.",
                bottom.Value);
        }

        int aisles = WholeNumber(HeaderEntry("NUM_AISLES"));
        return new AisleWarehouse(
            aisles,
            [Distance("AISLE_TO_AISLE")],
            [WholeNumber(HeaderEntry("NUM_CELLS"))],
            Distance("CELL_TO_CELL"),
            Distance("TOP_TO_CELL"))
        {
            Depot = new Depot(
                WholeNumber(HeaderEntry("DEPOT_AISLE"), below: aisles) + 1, Distance("TOP_OR_BOTTOM_TO_DEPOT")),
            Locations = locations,
        };
    }

    // A file with a single order is a routing problem, which needs no capacity.
    private Cart BuildCart() => orders.Count <= 1 && !header.ContainsKey("PICKER_CAPACITY")
        ? Cart.Unlimited
        : Cart.Unlimited.WithLimit(Measures.Weight, Number(HeaderEntry("PICKER_CAPACITY")));

    // An order's id is its position in the file, from 1.
    private IEnumerable<Order> BuildOrders()
    {
        foreach (var (statedLineCount, lines) in orders)
        {
            RequireCount(statedLineCount, lines.Count);
        }

        RequireCount(statedOrderCount ?? new Entry("NUM_ORDERS", "1", LineNumber: null), orders.Count);
        return orders.Select(
            (order, index) => new Order((index + 1).ToString(CultureInfo.InvariantCulture), order.Lines));
    }

    // Throws if a count that the file states differs from the number of items that were found.
    private void RequireCount(Entry stated, int found)
    {
        if (WholeNumber(stated) != found)
        {
            throw new InputException(PositionOf(stated.LineNumber).Error(
                InputCodes.DamagedFile,
                $"{stated.Key} is {stated.Value}, but {found} follow.",
                "The file may be cut off; copy it again, or correct the number.",
                stated.Value));
        }
    }

    private Entry HeaderEntry(string key) => header.GetValueOrDefault(key)
        ?? throw new InputException(FilePosition.InFile(file.Name, header: key).Error(
            DiagnosticCodes.MissingValue, $"There is no line '{key} : …' above the sections.", "Add it."));

    private decimal Number(Entry entry) => Numbers.Parse(entry.Value) ?? throw InvalidValue(entry, "a number");

    private int WholeNumber(Entry entry, int below = int.MaxValue)
    {
        decimal value = Number(entry);
        return decimal.IsInteger(value) && value >= 0 && value < below
            ? (int)value
            : throw InvalidValue(entry, $"a whole number from 0 to {below - 1}");
    }

    private string RequireOneOf(Entry entry, params string[] choices) =>
        choices.Contains(entry.Value) ? entry.Value : throw InvalidValue(entry, string.Join(" or ", choices));

    private InputException InvalidValue(Entry entry, MessageText expected) => InvalidLine(
        entry.LineNumber, $"{entry.Key} is {InputException.Quote(entry.Value)}.", $"Give {expected}.", entry.Value);

    private InputException InvalidLine(int? lineNumber, MessageText message, MessageText remedy, string value) =>
        new(PositionOf(lineNumber).Error(InputCodes.InvalidBenchmarkLine, message, remedy, value));

    private FilePosition PositionOf(int? lineNumber) =>
        lineNumber is { } line ? FilePosition.InLine(file.Name, line) : FilePosition.InFile(file.Name);

    /// <summary>A key with its value, and the number of the line that has them, if any.</summary>
    private sealed record Entry(string Key, string Value, int? LineNumber);
}
