using Pickwalk.Formats.Tables;

namespace Pickwalk.Formats.Orders;

/// <summary>Applies the rules of a known system's export format, such as Shopify's, to a table of orders.</summary>
internal static class ExportRules
{
    /// <summary>Fills in the cells that the system writes only in an order's first row.</summary>
    public static void FillDown(Table table, ExportFormat format)
    {
        var orderIds = table.Use(Field.Order)!;
        Column[] columns = [.. table.Header.Columns.Keys.Where(format.FillsDown).Select(field => table.Use(field)!)];
        for (int row = 1; row < table.Count; row++)
        {
            if (orderIds[row] is not "")
            {
                continue;
            }

            foreach (var column in columns)
            {
                if (column[row] is "")
                {
                    column.CopyFromRowAbove(row);
                }
            }
        }
    }

    /// <summary>For each row, the reason why it needs no pick, such as "cancelled"; null if it needs one.</summary>
    public static string?[] ReasonsToSkip(Table table, ExportFormat format)
    {
        var orderIds = table.Use(Field.Order)!;
        var reasons = new string?[table.Count];
        foreach (var rule in format.SkipRules)
        {
            if (table.ColumnOf(rule) is not { } column)
            {
                continue;
            }

            // An order's status may be in only one of its rows. In a sorted file, that may not be the first row.
            var isSkipped = column.CachedByValue(row => rule.Skips(column[row]));
            HashSet<string> skippedOrders = rule.SkipsWholeOrder
                ? [.. Enumerable.Range(0, table.Count).Where(isSkipped).Select(row => orderIds[row])]
                : [];
            for (int row = 0; row < table.Count; row++)
            {
                if (isSkipped(row) || skippedOrders.Contains(orderIds[row]))
                {
                    reasons[row] ??= rule.Reason;
                }
            }
        }

        return reasons;
    }
}
