using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats.Benchmarks;

/// <summary>
/// Reads the benchmark files from Grenoble. They have sections of numbers, each under a title that begins with //.
/// In one variant, orders fill boxes on a cart. In the other, orders have weights and due times, and there are pickers.
/// </summary>
internal sealed class GrenobleFile
{
    // The title //NbLocations must begin within this many bytes of the file's start.
    private const int MaxTitleOffset = 100;
    private const decimal MaxNumber = 1e9m;
    private const string CopyAgain = "The file may be cut off; copy it again.";

    private readonly TextFile file;
    private readonly List<(string Title, List<Row> Rows)> sections = [];

    private GrenobleFile(TextFile file)
    {
        this.file = file;
        foreach (var (number, line) in file.Lines())
        {
            if (line.StartsWith("//", StringComparison.Ordinal))
            {
                sections.Add((line[2..].Trim(), []));
            }
            else if (line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is [_, ..] words)
            {
                sections[^1].Rows.Add(new Row(number, words));
            }
        }

        HasDueTimes = sections.Exists(section => section.Title == "NbPickers");
    }

    // True for the variant with weights, due times and pickers.
    private bool HasDueTimes { get; }

    /// <summary>Whether a file is in this format.</summary>
    public static bool Matches(TextFile file) =>
        file.Content.StartsWith("//"u8) && file.Content.IndexOf("//NbLocations"u8) is >= 0 and < MaxTitleOffset;

    public static Problem Read(TextFile file, ReadContext context)
    {
        var reader = new GrenobleFile(file);
        context.SetCartsAndRules(() => [reader.ReadCart()], reader.HasDueTimes ? reader.ReadRules() : new Rules());
        return new SiteData(context, reader.ReadWarehouse).BuildBenchmarkProblem(reader.ReadOrders(), stock: []);
    }

    // K is the number of boxes on a cart. Each box is read as a tote.
    private Cart ReadCart() => HasDueTimes
        ? Cart.Unlimited.WithLimit(Measures.Weight, NumberUnder("CapaPicker"))
        : Cart.Unlimited.WithLimit(Measures.Totes, NumberUnder("K:"));

    // The file's unit of time is taken as a second.
    private Rules ReadRules() => new()
    {
        Pickers = (int)NumberUnder("NbPickers"),
        Timing = new Timing
        {
            Speed = 1 / (double)NumberUnder("TimeToTravelOneDistanceUnit"),
            PerBatch = TimeSpan.FromSeconds((double)NumberUnder("SetupTime")),
            PerLine = TimeSpan.FromSeconds((double)NumberUnder("PickTime")),
        },
    };

    // Each row has two locations and their distance, which is the same in both directions.
    private MatrixWarehouse ReadWarehouse()
    {
        var pairs = RowsUnder("LocStart");
        string[] codes = [.. pairs.SelectMany(row => new[] { Word(row, 0), Word(row, 1) }).Distinct()];
        if ((long)codes.Length * (codes.Length - 1) / 2 > pairs.Count)
        {
            throw new InputException(PositionOf(pairs[^1]).Error(
                InputCodes.DamagedFile, "Some pairs of locations have no distance.", CopyAgain));
        }

        // A pair that is missing from the file stays NaN, so the MatrixWarehouse constructor throws.
        var indexOf = codes.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var distances = Array.ConvertAll(codes, from => Array.ConvertAll(codes, to => from == to ? 0 : double.NaN));
        foreach (var row in pairs)
        {
            int from = indexOf[row.Words[0]];
            int to = indexOf[row.Words[1]];
            distances[from][to] = distances[to][from] = (double)Number(row, 2);
        }

        string start = Word(RowsUnder("DepartingDepot")[0], 0);
        string end = Word(RowsUnder("ArrivalDepot")[0], 0);
        return new MatrixWarehouse(codes, distances, start, end);
    }

    private IEnumerable<Order> ReadOrders()
    {
        // A product's row has its id, its location, and its weight or volume.
        var products = RowsUnder("Idx Location").ToLookup(row => row.Words[0]);
        return RowsUnder(HasDueTimes ? "Idx DueDate" : "Idx M").Select(row => ReadOrder(row, products));
    }

    // An order's row has its id, then its number of boxes or its due time and a penalty, then its number of lines.
    // After that, each line has a product and a quantity.
    private Order ReadOrder(Row row, ILookup<string, Row> products)
    {
        int firstLineIndex = HasDueTimes ? 4 : 3;
        if (row.Words.Length != firstLineIndex + (2 * Number(row, firstLineIndex - 1)))
        {
            string lineCount = row.Words[firstLineIndex - 1];
            throw new InputException(PositionOf(row).Error(
                InputCodes.InvalidBenchmarkLine,
                $"The order has {lineCount} lines, but a different number of products and quantities follow.",
                "Copy the file again.",
                lineCount));
        }

        OrderLine LineAt(int index)
        {
            string sku = row.Words[index];
            var product = products[sku].FirstOrDefault();
            return new OrderLine(sku, product is null ? null : Word(product, 1), Number(row, index + 1))
            {
                Weight = HasDueTimes && product is not null ? Number(product, 2) : null,
            };
        }

        string id = row.Words[0];
        var lines = Enumerable.Range(0, (row.Words.Length - firstLineIndex) / 2)
            .Select(line => LineAt(firstLineIndex + (2 * line)));
        return HasDueTimes
            ? new Order(id, lines) { Due = TimeSpan.FromSeconds((double)Number(row, 1)) }
            : new Order(id, lines) { Load = new Dictionary<string, decimal> { [Measures.Totes] = Number(row, 1) } };
    }

    // The value of a section that holds a single number.
    private decimal NumberUnder(string title) => Number(RowsUnder(title)[0], 0);

    // The rows of the first section whose title begins with the given text. There is at least one.
    private List<Row> RowsUnder(string title) =>
        sections.Find(section => section.Title.StartsWith(title, StringComparison.Ordinal)).Rows is [_, ..] rows
            ? rows
            : throw new InputException(FilePosition.InFile(file.Name, header: title).Error(
                InputCodes.DamagedFile, $"There is nothing under '//{title}'.", CopyAgain));

    private string Word(Row row, int index) => index < row.Words.Length
        ? row.Words[index]
        : throw new InputException(PositionOf(row).Error(InputCodes.DamagedFile, "The line is too short.", CopyAgain));

    private decimal Number(Row row, int index)
    {
        string word = Word(row, index);
        return Numbers.Parse(word) is >= 0 and <= MaxNumber and var value
            ? value
            : throw new InputException(PositionOf(row).Error(
                InputCodes.NotANumber,
                $"{InputException.Quote(word)} is not a number from 0 to {MaxNumber:N0}.",
                "Correct it.",
                word));
    }

    private FilePosition PositionOf(Row row) => FilePosition.InLine(file.Name, row.LineNumber);

    /// <summary>A line of a section, split at white space.</summary>
    private sealed record Row(int LineNumber, string[] Words);
}
