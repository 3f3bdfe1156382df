using System.Globalization;
using System.Text.Json;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A plan in JSON.</summary>
public static class PlanJson
{
    private const int FormatVersion = 1, MostNumber = 1_000_000_000;
    private const string MomentFormat = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz";

    /// <summary>Writes a plan as UTF-8. Equal plans give equal bytes.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="stream">Where to write it. The stream stays open.</param>
    public static void Write(Plan plan, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        JsonWriting.WriteFile(stream, FormatVersion, json =>
        {
            WriteDistance(json, "distance", plan.Distance);
            WriteTime(json, "time", plan.Time);
            json.WriteString("objective", EnumNames.Of(plan.Objective));
            WriteDistance(json, "lowerBound", plan.LowerBound ?? double.NaN);
            WriteDistance(json, "baselineDistance", plan.BaselineDistance ?? double.NaN);
            json.WriteBoolean("optimal", plan.Optimal);
            json.WriteString("routing", EnumNames.Of(plan.Routing));
            json.WriteBoolean("routesProvenShortest", plan.RoutesProvenShortest);
            json.WriteOptional("origin", plan.Origin?.ToString(MomentFormat, CultureInfo.InvariantCulture));
            WriteTime(json, "notBefore", plan.NotBefore == TimeSpan.Zero ? null : plan.NotBefore);
            json.WriteValues("started", plan.Started, json.WriteNumberValue);
            json.WriteObjects("batches", plan.Batches, WriteBatch);
            json.WriteObjects("unplanned", plan.Unplanned, WriteUnplanned);
            json.WriteObjects("late", plan.Late, WriteLate);
            json.WriteValues("warnings", plan.Warnings, json.WriteStringValue);
        });
    }

    /// <summary>
    /// Reads a plan. One made by hand may leave out its distances, and fields of other programs are passed over.
    /// </summary>
    /// <param name="file">The file.</param>
    /// <exception cref="InputException">The file is not a plan.</exception>
    public static Plan Read(InputFile file) => JsonField.Read(new TextFile(file ?? throw new ArgumentNullException(nameof(file))), Parse);

    internal static Plan Parse(JsonField root)
    {
        root.RequireVersion(FormatVersion);
        root.Expecting("formatVersion", "distance", "lowerBound", "optimal", "routing", "batches", "unplanned");
        var unplanned = root.Optional("unplanned")?.Items(
            entry => new UnplannedOrder(entry["order"].Text(), entry.Optional("reason")?.Text() ?? ""));
        return new Plan(root["batches"].Items(ParseBatch), unplanned ?? [], ParseDistance(root))
        {
            Time = root.Optional("time")?.Seconds(),
            Objective = root.Optional("objective")?.Choice<Objective>() ?? Objective.Distance,
            Origin = root.Optional("origin") is { } origin ? ParseMoment(origin) : null,
            NotBefore = root.Optional("notBefore")?.Seconds() ?? TimeSpan.Zero,
            Started = [.. root.Optional("started")?.Items(number => number.Int()) ?? []],
            Late = [.. root.Optional("late")?.Items(entry => new LateOrder(entry["order"].Text(), entry["delay"].Seconds())) ?? []],
            LowerBound = root.Optional("lowerBound")?.Double(),
            BaselineDistance = root.Optional("baselineDistance")?.Double(),
            Optimal = root.Optional("optimal")?.Bool() ?? false,
            Routing = root.Optional("routing")?.Choice<RoutingPolicy>() ?? RoutingPolicy.Optimal,
            RoutesProvenShortest = root.Optional("routesProvenShortest")?.Bool() ?? false,
            Warnings = [.. root.Optional("warnings")?.Items(warning => warning.Text()) ?? []],
        };
    }

    private static DateTimeOffset ParseMoment(JsonField json) =>
        DateTimeOffset.TryParseExact(json.Text(), MomentFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var moment)
        && moment.Year is >= 1900 and <= 3000
            ? moment
            : throw json.Error($"{InputException.Quote(json.Text())} is no start. Write it like 2027-03-04T08:00:00+01:00.");

    private static Batch ParseBatch(JsonField json) => new(
        json.Expecting("orders", "stops", "distance", "picker", "finish")["orders"].Items(id => id.Text()),
        json["stops"].Items(ParseStop),
        ParseDistance(json))
    {
        Number = json.Optional("number") is not { } number ? 0
            : number.Int() is >= 1 and <= MostNumber ? number.Int()
            : throw number.Error("This is no number for a batch. Count from 1."),
        Cart = json.Optional("cart")?.Text(),
        Load = json.Optional("load") is { IsObject: true } load ? load.Each(amount => amount.Decimal()) : [],
        Group = json.Optional("group")?.Text(),
        IsOversize = json.Optional("oversize")?.Bool() ?? false,
        Parts = [.. json.Optional("parts")?.Items(part => new OrderPart(part["order"].Text(), part["part"].Int(), part["of"].Int())) ?? []],
        Time = json.Optional("time")?.Seconds(),
        Picker = json.Optional("picker")?.Int(),
        Start = json.Optional("start")?.Seconds(),
        Finish = json.Optional("finish")?.Seconds(),
    };

    private static PickStop ParseStop(JsonField json) => new(json["location"].Text(), json["picks"].Items(ParsePick));

    private static Pick ParsePick(JsonField json) => new(json["order"].Text(), json["sku"].Text(), json["quantity"].Decimal())
    {
        Name = json.Optional("name")?.Text(),
        Tote = json.Optional("tote")?.Int(),
    };

    private static double ParseDistance(JsonField json) => json.Optional("distance")?.Double() ?? double.NaN;

    private static void WriteBatch(Utf8JsonWriter json, Batch batch)
    {
        json.WriteNumber("number", batch.Number);
        json.WriteValues("orders", batch.Orders, json.WriteStringValue);
        if (!batch.Parts.IsEmpty)
        {
            json.WriteObjects("parts", batch.Parts, WritePart);
        }

        if (batch.IsOversize)
        {
            json.WriteBoolean("oversize", true);
        }

        json.WriteOptional("cart", batch.Cart);
        json.WriteAmounts("load", batch.Load);
        json.WriteOptional("group", batch.Group);
        WriteDistance(json, "distance", batch.Distance);
        WriteTime(json, "time", batch.Time);
        json.WriteOptional("picker", batch.Picker);
        WriteTime(json, "start", batch.Start);
        WriteTime(json, "finish", batch.Finish);
        json.WriteObjects("stops", batch.Stops, WriteStop);
    }

    private static void WriteStop(Utf8JsonWriter json, PickStop stop)
    {
        json.WriteString("location", stop.Location);
        json.WriteObjects("picks", stop.Picks, WritePick);
    }

    private static void WritePick(Utf8JsonWriter json, Pick pick)
    {
        json.WriteString("order", pick.Order);
        json.WriteString("sku", pick.Sku);
        json.WriteOptional("name", pick.Name);
        json.WriteOptional("quantity", pick.Quantity);
        json.WriteOptional("tote", pick.Tote);
    }

    private static void WritePart(Utf8JsonWriter json, OrderPart part)
    {
        json.WriteString("order", part.Order);
        json.WriteNumber("part", part.Number);
        json.WriteNumber("of", part.Of);
    }

    private static void WriteLate(Utf8JsonWriter json, LateOrder entry)
    {
        json.WriteString("order", entry.Order);
        WriteTime(json, "delay", entry.Delay);
    }

    private static void WriteTime(Utf8JsonWriter json, string name, TimeSpan? time) =>
        json.WriteOptional(name, time?.Ticks / (decimal)TimeSpan.TicksPerSecond);

    private static void WriteUnplanned(Utf8JsonWriter json, UnplannedOrder entry)
    {
        json.WriteString("order", entry.Order);
        json.WriteString("reason", entry.Reason);
    }

    private static void WriteDistance(Utf8JsonWriter json, string name, double distance)
    {
        if (double.IsFinite(distance))
        {
            json.WriteNumber(name, distance);
        }
    }
}
