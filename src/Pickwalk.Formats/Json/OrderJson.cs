using System.Collections.Immutable;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Formats.Times;
using Pickwalk.Model;

namespace Pickwalk.Formats.Json;

/// <summary>Reads the orders of a problem in JSON, and matches their codes as those of a table are.</summary>
internal sealed class OrderJson(string file, SiteData around, ReadContext reading)
{
    private readonly Dictionary<string, Product> products = [];
    private readonly Dictionary<string, string> locations = [];
    private readonly HashSet<string> stocked = [];

    /// <summary>Comes before the orders.</summary>
    public ImmutableArray<StockBin> ParseStock(JsonField json)
    {
        var stock = RulesJson.ParseStock(json, sku => ProductOf(sku).Sku, code => Matched(code, locations, around.Bins.Match));
        stocked.UnionWith(stock.Where(bin => bin.Location is not null).Select(bin => bin.Sku));
        return stock;
    }

    public Order Parse(JsonField json)
    {
        json.Allowing("id", "load", "lines", "group", "release", "due", "priority");
        var load = json.Optional("load")?.Each(amount => amount.Decimal()) ?? [];
        return json.Validated(() => new Order(json["id"].Text(), json["lines"].Items(ParseLine))
        {
            Load = load,
            Group = json.Optional("group")?.Text(),
            Release = ParseTime(json.Optional("release"), isDue: false),
            Due = ParseTime(json.Optional("due"), isDue: true),
            Priority = json.Optional("priority")?.Int() ?? 0,
        });
    }

    private TimeSpan? ParseTime(JsonField? field, bool isDue)
    {
        if (field is not { IsNumber: false } json)
        {
            return field?.Seconds();
        }

        var (time, fault) = reading.Timeline.Read(TypedTime.Of(json.Text()), isDue, new DateConventions(reading.Options.Dates));
        return time ?? throw json.Error($"{InputException.Quote(json.Text())} {fault}");
    }

    private Product ProductOf(JsonField sku) => Matched(sku, products, (sku, warn) => around.Products?.Find(sku, warn) ?? new Product(sku));

    private OrderLine ParseLine(JsonField json)
    {
        json.Allowing("sku", "name", "location", "quantity", "weight", "volume", "group");
        var product = ProductOf(json["sku"]);
        string? location = json.Optional("location") is { } code && code.Text() is not ""
            ? Matched(code, locations, around.Bins.Match)
            : stocked.Contains(product.Sku) ? null : product.Location;
        return json.Validated(() => new OrderLine(product.Sku, location, json.Optional("quantity")?.Decimal() ?? 1)
        {
            Name = json.Optional("name")?.Text() ?? product.Name,
            Weight = json.Optional("weight")?.Decimal() ?? product.Weight,
            Volume = json.Optional("volume")?.Decimal() ?? product.Volume,
            Group = Grouping.Join(json.Optional("group")?.Text(), product.Group),
        });
    }

    private T Matched<T>(JsonField json, Dictionary<string, T> known, Func<string, Action<string, string>, T> match)
    {
        string code = json.Text();
        return known.TryGetValue(code, out var found) ? found : known[code] = match(
            code,
            (fault, detail) =>
                reading.Warnings.Add(file, fault, null, () => json.Describe($"{InputException.Quote(code)} {fault}{detail}")));
    }
}
