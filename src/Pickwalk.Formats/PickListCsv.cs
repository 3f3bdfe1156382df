using System.Buffers;
using System.Globalization;
using System.Text;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A plan as a pick list for a spreadsheet.</summary>
public static class PickListCsv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <summary>Writes a row for each pick in walking order, then one for each unplanned order with its reason.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="stream">Where to write it. The stream stays open.</param>
    public static void Write(Plan plan, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);

        // Without the byte-order mark, Excel garbles accents.
        using var text = new StreamWriter(
            stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true)
        { NewLine = "\r\n" };
        text.WriteLine("batch,stop,location,sku,quantity,order,note");
        foreach (var (batchIndex, batch) in plan.Batches.Index())
        {
            foreach (var (stopIndex, stop) in batch.Stops.Index())
            {
                foreach (var pick in stop.Picks)
                {
                    text.WriteLine(string.Create(
                        CultureInfo.InvariantCulture,
                        $"{batchIndex + 1},{stopIndex + 1},{Cell(stop.Location)},{Cell(pick.Sku)},{Numbers.Trim(pick.Quantity)},{Cell(pick.Order)},"));
                }
            }
        }

        foreach (var entry in plan.Unplanned)
        {
            text.WriteLine($",,,,,{Cell(entry.Order)},{Cell("Not planned: " + entry.Reason)}");
        }
    }

    // The apostrophe keeps a spreadsheet from running the text as a formula.
    private static string Cell(string value)
    {
        string safe = value.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + value : value;
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }
}
