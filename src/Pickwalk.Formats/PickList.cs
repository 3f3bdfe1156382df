using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>
/// Writes a plan for a spreadsheet: a row for each pick in walking order, and then a row for each unplanned order with
/// its reason.
/// </summary>
public static class PickList
{
    internal const string OversizeNote = "Too large for the cart";
    internal const string StartedNote = "Already started";

    /// <summary>Writes CSV in UTF-8. Text that looks like a formula gets an apostrophe in front.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="stream">Where to write it. The stream stays open.</param>
    public static void WriteCsv(Plan plan, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        CsvWriter.Write(Rows(plan), stream);
    }

    /// <summary>Writes an Excel workbook (.xlsx), in which codes are text and keep leading zeros.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="stream">Where to write it. The stream stays open.</param>
    public static void WriteExcel(Plan plan, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        WorkbookWriter.Write("Pick list", Rows(plan), stream);
    }

    // The first row is the header. A cell is text, a decimal or null.
    private static IEnumerable<object?[]> Rows(Plan plan)
    {
        var optionalColumns = OptionalColumnsUsedBy(plan);
        yield return
        [
            "batch", "stop", "location", "sku", "name", "quantity", "order",
            .. optionalColumns.Select(column => column.Header), "note",
        ];

        HashSet<int> startedBatches = [.. plan.Started];
        var lateNotes = plan.Late.ToLookup(late => late.Order, late => $"Late by {DisplayText.Duration(late.Delay)}");
        foreach (var row in PicksOf(plan))
        {
            var (batch, stopNumber, location, pick, _) = row;
            string?[] notes =
            [
                startedBatches.Contains(batch.Number) ? StartedNote : null,
                batch.IsOversize ? OversizeNote : null,
                .. lateNotes[pick.Order],
            ];
            string note = string.Join("; ", notes.OfType<string>());
            yield return
            [
                (decimal)batch.Number, (decimal)stopNumber, location, pick.Sku, pick.Name,
                Numbers.WithoutTrailingZeros(pick.Quantity),
                pick.Order, .. optionalColumns.Select(column => column.Cell(row)), note is "" ? null : note,
            ];
        }

        foreach (var unplanned in plan.Unplanned)
        {
            yield return
            [
                null, null, null, null, null, null, unplanned.Order,
                .. new object?[optionalColumns.Length], "Not planned: " + unplanned.Reason,
            ];
        }
    }

    private static IEnumerable<PickRow> PicksOf(Plan plan)
    {
        foreach (var batch in plan.Batches)
        {
            var partLabels = DisplayText.PartLabels(batch);
            foreach (var (stopIndex, stop) in batch.Stops.Index())
            {
                foreach (var pick in stop.Picks)
                {
                    string? partLabel = partLabels.GetValueOrDefault(pick.Order);
                    yield return new PickRow(batch, stopIndex + 1, stop.Location, pick, partLabel);
                }
            }
        }
    }

    // An optional column is written only if some pick has a value in it.
    private static Column[] OptionalColumnsUsedBy(Plan plan)
    {
        string? Time(TimeSpan? sinceStart) => sinceStart is { } time ? DisplayText.ClockTime(plan, time) : null;
        Column[] columns =
        [
            new("tote", row => (decimal?)row.Pick.Tote),
            new("part", row => row.PartLabel),
            new("cart", row => row.Batch.Cart),
            new("group", row => row.Batch.Group),
            new("picker", row => (decimal?)row.Batch.Picker),
            new("start", row => Time(row.Batch.Start)),
            new("finish", row => Time(row.Batch.Finish)),
        ];
        return Array.FindAll(columns, column => PicksOf(plan).Any(row => column.Cell(row) is not null));
    }

    /// <summary>A pick with its batch and stop. If its order is split, PartLabel says which part this is.</summary>
    private readonly record struct PickRow(Batch Batch, int StopNumber, string Location, Pick Pick, string? PartLabel);

    /// <summary>A column's header, and how to get its cell in a row.</summary>
    private sealed record Column(string Header, Func<PickRow, object?> Cell);
}
