using Pickwalk.Formats.Input;
using Pickwalk.Formats.Tables;
using Pickwalk.Formats.Times;
using Pickwalk.Model;

namespace Pickwalk.Formats.Orders;

/// <summary>The due times, releases and priorities in a table of order lines. Of an order's rows, the strictest counts.</summary>
internal sealed class OrderTimes
{
    private const int MostPriority = 1000;

    private readonly Table table;
    private readonly Func<int, TimeSpan?>? dues, releases;
    private readonly Column? priorities;
    private readonly Dictionary<string, (TimeSpan? Due, TimeSpan? Release, int? Priority)> ofOrder = [];

    public OrderTimes(Table table)
    {
        this.table = table;
        Field[] timed = [.. new[] { Field.Due, Field.Release }.Where(field => table.Uses(field, "--pickers"))];
        var cells = timed.SelectMany(field => table.Take(field)!.Values).Select(cell => TypedTime.Of(cell.Text));
        var habits = DateConventions.Of(cells, table.Reading.Options.Dates);
        dues = timed.Contains(Field.Due) ? Times(Field.Due, habits) : null;
        releases = timed.Contains(Field.Release) ? Times(Field.Release, habits) : null;
        priorities = table.Uses(Field.Priority, "--pickers") ? table.Take(Field.Priority, ", the greatest first") : null;
    }

    public void Add(string order, int row)
    {
        if (dues is not null || releases is not null || priorities is not null)
        {
            var (due, release, priority) = ofOrder.GetValueOrDefault(order);
            ofOrder[order] = (
                new[] { due, dues?.Invoke(row) }.Min(), new[] { release, releases?.Invoke(row) }.Max(),
                new[] { priority, PriorityOf(row) }.Max());
        }
    }

    public Order OrderOf(string id, IEnumerable<OrderLine> lines)
    {
        var (due, release, priority) = ofOrder.GetValueOrDefault(id);
        return new Order(id, lines) { Due = due, Release = release, Priority = priority ?? 0 };
    }

    // Systems write the year 9999 for "never".
    private static bool IsBlank(string cell) =>
        cell is "" or "-" or "n/a" or "N/A" or "NULL" || (cell.Contains("9999") && TypedTime.Of(cell)?.Year == 9999);

    private Func<int, TimeSpan?> Times(Field field, DateConventions habits)
    {
        var column = table.Take(field)!;
        bool hasOnlyDays = column.Values.Where(cell => !IsBlank(cell.Text))
            .All(cell => TypedTime.Of(cell.Text) is { Date: not null, Clock: null or { Ticks: 0 } });
        var read = column.Memoised(row => IsBlank(column[row]) ? (null, "") : table.Reading.Timeline.Read(
            hasOnlyDays ? TypedTime.Of(column[row])!.WithoutClock() : TypedTime.Of(column[row]), field == Field.Due, habits));
        return row =>
        {
            if (read(row) is (null, [_, ..] fault))
            {
                int detail = fault.IndexOf(": it", StringComparison.Ordinal) is >= 0 and var colon ? colon : fault.Length;
                table.Error(row, field, fault[..detail], fault[detail..]);
            }

            return read(row).Time;
        };
    }

    private int? PriorityOf(int row)
    {
        if (priorities?[row] is not { } cell || IsBlank(cell))
        {
            return null;
        }

        int? priority = Numbers.Parse(cell) is { } number
            ? decimal.IsInteger(number) && Math.Abs(number) <= MostPriority ? (int)number : null
            : HeaderNames.Rank("priorities", Spelling.Key(cell)) - 1
                ?? (HeaderNames.Means("yes", cell) ? 1 : HeaderNames.Means("no", cell) ? 0 : null);
        if (priority is null)
        {
            table.Error(row, Field.Priority, "is no priority. Give low, normal, high, urgent, or a whole number up to 1000.");
        }

        return priority;
    }
}
