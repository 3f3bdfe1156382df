using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A plan for a spreadsheet: a row for each pick in walking order, then one for each unplanned order with its reason.</summary>
public static class PickList
{
    internal const string TooLarge = "Too large for the cart", Started = "Already started";

    /// <summary>Writes CSV in UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe in front.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="stream">Where to write it. The stream stays open.</param>
    public static void WriteCsv(Plan plan, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        CsvWriter.Write(Rows(plan), stream);
    }

    /// <summary>Writes an Excel workbook (.xlsx), in which codes are text and keep their zeros.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="stream">Where to write it. The stream stays open.</param>
    public static void WriteExcel(Plan plan, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        WorkbookWriter.Write("Pick list", Rows(plan), stream);
    }

    // The first row is the header. A cell is text, a decimal, or null.
    private static IEnumerable<object?[]> Rows(Plan plan)
    {
        var columns = RuleColumns(plan);
        var delays = plan.Late.ToLookup(entry => entry.Order, entry => $"Late by {DisplayText.Duration(entry.Delay)}");
        yield return ["batch", "stop", "location", "sku", "name", "quantity", "order", .. columns.Select(column => column.Header), "note"];
        foreach (var batch in plan.Batches)
        {
            string?[] remarks = [plan.Started.Contains(batch.Number) ? Started : null, batch.IsOversize ? TooLarge : null];
            foreach (var (stopIndex, stop) in batch.Stops.Index())
            {
                foreach (var pick in stop.Picks)
                {
                    string[] notes = [.. remarks.OfType<string>(), .. delays[pick.Order]];
                    yield return
                    [
                        (decimal)batch.Number, stopIndex + 1m, stop.Location, pick.Sku, pick.Name, Numbers.Trim(pick.Quantity), pick.Order,
                        .. columns.Select(column => column.Cell(batch, pick)), notes is [] ? null : string.Join("; ", notes),
                    ];
                }
            }
        }

        foreach (var entry in plan.Unplanned)
        {
            yield return [null, null, null, null, null, null, entry.Order, .. new object?[columns.Length], "Not planned: " + entry.Reason];
        }
    }

    // Those of the rules that the plan uses.
    private static (string Header, Func<Batch, Pick, object?> Cell)[] RuleColumns(Plan plan)
    {
        (string Header, Func<Batch, Pick, object?> Cell)[] all =
        [
            ("tote", (_, pick) => (decimal?)pick.Tote),
            ("part", (batch, pick) => batch.Parts.IsEmpty ? null : DisplayText.Part(batch, pick.Order)),
            ("cart", (batch, _) => batch.Cart),
            ("group", (batch, _) => batch.Group),
            ("picker", (batch, _) => (decimal?)batch.Picker),
            ("start", (batch, _) => batch.Start is { } start ? DisplayText.Moment(plan, start) : null),
            ("finish", (batch, _) => batch.Finish is { } finish ? DisplayText.Moment(plan, finish) : null),
        ];
        return Array.FindAll(
            all, column =>
                plan.Batches.Any(batch => batch.Stops.Any(stop => stop.Picks.Any(pick => column.Cell(batch, pick) is not null))));
    }
}
