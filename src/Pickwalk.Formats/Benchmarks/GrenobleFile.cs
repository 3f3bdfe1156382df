using System.Globalization;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats.Benchmarks;

/// <summary>The benchmark formats from Grenoble: sections of numbers, each under a title that begins with //.</summary>
internal sealed class GrenobleFile
{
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
    }

    public static bool Matches(TextFile file) =>
        file.Content.StartsWith("//"u8) && file.Content.IndexOf("//NbLocations"u8) is >= 0 and < 100;

    public static Problem Read(TextFile file, ReadContext reading)
    {
        var grenoble = new GrenobleFile(file);
        bool hasDeadlines = grenoble.sections.Exists(section => section.Title == "NbPickers");
        var (measure, limit) = hasDeadlines ? (Measures.Weight, "CapaPicker") : (Measures.Totes, "K:");
        reading.Settle(() => [Cart.Unlimited.WithLimit(measure, grenoble.Value(limit))], hasDeadlines ? grenoble.ReadRules() : new Rules());
        return new SiteData(reading, grenoble.ReadWarehouse).ProblemOf(grenoble.ReadOrders(hasDeadlines), []);
    }

    // The file's unit of time is taken as a second.
    private Rules ReadRules() => new()
    {
        Pickers = (int)Value("NbPickers"),
        Timing = new Timing
        {
            Speed = 1 / (double)Value("TimeToTravelOneDistanceUnit"),
            PerBatch = TimeSpan.FromSeconds((double)Value("SetupTime")),
            PerLine = TimeSpan.FromSeconds((double)Value("PickTime")),
        },
    };

    // A pair's distance is given once, for both directions.
    private MatrixWarehouse ReadWarehouse()
    {
        var pairs = Rows("LocStart");
        string[] codes = [.. pairs.SelectMany(row => new[] { Word(row, 0), Word(row, 1) }).Distinct()];
        if ((long)codes.Length * (codes.Length - 1) / 2 > pairs.Count)
        {
            throw Error(pairs[^1], "The distances end before every pair of locations has one. The file may be cut off; copy it again.");
        }

        var indexOf = codes.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        double[][] distances = Array.ConvertAll(codes, from => Array.ConvertAll(codes, to => from == to ? 0 : double.NaN));
        foreach (var row in pairs)
        {
            var (a, b) = (indexOf[row.Words[0]], indexOf[row.Words[1]]);
            distances[a][b] = distances[b][a] = (double)Number(row, 2);
        }

        return new MatrixWarehouse(codes, distances, Word(Rows("DepartingDepot")[0], 0), Word(Rows("ArrivalDepot")[0], 0));
    }

    private IEnumerable<Order> ReadOrders(bool hasDeadlines)
    {
        var products = Rows("Idx Location").ToLookup(row => row.Words[0]);

        // The number of lines comes after Idx and M, or Idx, DueDate and a penalty. Then each line has a product and a quantity.
        int first = hasDeadlines ? 4 : 3;
        return Rows(hasDeadlines ? "Idx DueDate" : "Idx M").Select(row =>
        {
            if (row.Words.Length != first + (2 * Number(row, first - 1)))
            {
                throw Error(
                    row, $"The order has {row.Words[first - 1]} lines, but not as many pairs of numbers follow. Copy the file again.");
            }

            OrderLine LineAt(int word) => products[row.Words[word]].FirstOrDefault() is { } product
                ? new(row.Words[word], Word(product, 1), Number(row, word + 1)) { Weight = hasDeadlines ? Number(product, 2) : null }
                : new(row.Words[word], null, Number(row, word + 1));
            var lines = Enumerable.Range(0, (row.Words.Length - first) / 2).Select(line => LineAt(first + (2 * line)));
            return hasDeadlines
                ? new Order(row.Words[0], lines) { Due = TimeSpan.FromSeconds((double)Number(row, 1)) }
                : new Order(row.Words[0], lines) { Load = new Dictionary<string, decimal> { [Measures.Totes] = Number(row, 1) } };
        });
    }

    private decimal Value(string title) => Number(Rows(title)[0], 0);

    private List<Row> Rows(string title) =>
        sections.Find(section => section.Title.StartsWith(title, StringComparison.Ordinal)).Rows is [_, ..] rows
            ? rows
            : throw new InputException(file.Name, null, $"There is nothing under '//{title}'. The file may be cut off; copy it again.");

    private string Word(Row row, int index) =>
        row.Words.ElementAtOrDefault(index) ?? throw Error(row, "The line is too short. The file may be cut off; copy it again.");

    private decimal Number(Row row, int index) =>
        Numbers.Parse(Word(row, index)) is >= 0 and <= 1e9m and var value
            ? value
            : throw Error(row, $"{InputException.Quote(row.Words[index])} is not a number of 0 or more. Correct it.");

    private InputException Error(Row row, string message) =>
        new(file.Name, $"line {row.Line.ToString(CultureInfo.InvariantCulture)}", message);

    private sealed record Row(int Line, string[] Words);
}
