namespace Pickwalk.Formats;

/// <summary>Which column of an order table holds what, going by its header.</summary>
internal sealed class OrderColumns
{
    private readonly InputFile file;
    private readonly (int Number, string[] Cells) header;
    private readonly string[] keys;

    public OrderColumns(InputFile file, (int Number, string[] Cells) header)
    {
        this.file = file;
        this.header = header;
        keys = Array.ConvertAll(header.Cells, Key);
        Order = Find("order", "order id", "order number", "order no", "order nr");
        Sku = Find("sku", "product", "item", "article");
        Location = Find("location", "bin", "bin code", "bin location", "location code");
        Quantity = Find("quantity", "qty", "pcs", "pieces", "units");
        Weight = Find("weight", "unit weight");
        Volume = Find("volume", "unit volume");

        string[] missing =
        [
            .. new[] { (Order, "order"), (Sku, "sku"), (Location, "location") }.Where(c => c.Item1 < 0).Select(c => c.Item2),
        ];
        if (missing.Length > 0)
        {
            throw Error(
                $"No column is headed {string.Join(" or ", missing.Select(InputException.Quote))}; the headers are "
                + $"{string.Join(", ", header.Cells.Take(30).Select(InputException.Quote))}. "
                + "Head the columns order, sku, location and quantity, with commas between them.");
        }
    }

    // Each is a column's index, or -1 if there is none.
    public int Order { get; }

    public int Sku { get; }

    public int Location { get; }

    public int Quantity { get; }

    public int Weight { get; }

    public int Volume { get; }

    public int Count => keys.Length;

    public string HeaderOf(int column) => header.Cells[column];

    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    // The first name is the proper one, and wins over the others.
    private int Find(params string[] names)
    {
        string[] wanted = Array.IndexOf(keys, Key(names[0])) >= 0 ? [Key(names[0])] : Array.ConvertAll(names, Key);
        int[] found = [.. Enumerable.Range(0, keys.Length).Where(column => wanted.Contains(keys[column]))];
        return found switch
        {
            [] => -1,
            [int only] => only,
            _ => throw Error(
                $"The columns {string.Join(" and ", found.Select(column => InputException.Quote(HeaderOf(column))))} could each be the {names[0]}. "
                + $"Head only the right one '{names[0]}'."),
        };
    }

    private InputException Error(string message) => new(file.Name, $"row {header.Number}", message);
}
