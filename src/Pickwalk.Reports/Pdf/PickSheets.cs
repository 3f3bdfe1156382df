using System.Numerics;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports.Content;
using Pickwalk.Reports.Drawing;
using Pickwalk.Reports.Maps;
using static System.FormattableString;

namespace Pickwalk.Reports.Pdf;

/// <summary>Lays out the pick lists: for each batch a heading, a map, the picks, and its orders' barcodes.</summary>
internal sealed class PickSheets
{
    private const float Leading = 1.25f, Padding = 4, MapHeight = 215, BarHeight = 24, BinSize = 15;

    // Where the columns begin.
    private const float BinAt = 24, ProductAt = 140, QuantityAt = 310, OrderAt = 362, ToteAt = 468;

    private static readonly ShapeStyle Rule = new("rule", Stroke: ShapeStyle.Rule, Width: 0.5f), Frame = new("box", ShapeStyle.White, ShapeStyle.Text, 0.9f);

    private readonly PlanView view;
    private readonly PdfWriter book;
    private readonly float width;
    private readonly Map? map;
    private readonly Picture? floor;

    public PickSheets(PlanView view, PdfWriter book)
    {
        (this.view, this.book, width) = (view, book, book.PageSize.X - (2 * PdfWriter.Margin));
        map = view.Floor is null ? null : new Map(view.Floor, new Vector2(width, MapHeight), unit: 6.5f);
        floor = map?.Draw("");
    }

    public void Write()
    {
        // Those that are started have their sheets, and a second one would have them picked twice.
        var open = view.Plan.Batches.Index().Where(entry => !view.Plan.Started.Contains(entry.Item.Number)).ToArray();
        foreach (var (index, batch) in open)
        {
            Block[] route = map is null ? MissingMapNote() :
            [
                new(map.Size.Y
                    + Padding, [.. RouteLayer.Draw(map, view.PathOf(index))]) { Backdrop = floor, Indent = (width - map.Size.X) / 2 },
            ];
            Flow(PlanView.TitleOf(batch), Heading(batch), [.. route, .. Picks(batch), .. Orders(batch)]);
        }

        if (!view.Plan.Unplanned.IsEmpty || open is [])
        {
            string title = view.Plan.Unplanned.IsEmpty ? "Nothing to pick" : "Orders that are not planned";
            Flow(
                title,
                Row(ruledFrom: null, new Cell(0, width, (title, 20, true))),
                view.Plan.Unplanned.Select(
                    entry => Row(0, new(0, ProductAt, (entry.Order, 10, true)), new(ProductAt, width, (entry.Reason, 10, false)))));
        }
    }

    private Block[] MissingMapNote() =>
        view.MissingMapsNote is { } note ? [Row(ruledFrom: null, new Cell(0, width, (note, 9, false)))] : [];

    private void Flow(string title, Block heading, IEnumerable<Block> blocks)
    {
        List<List<Block>> pages = [[heading]];
        (float used, Block? header) = (heading.Height, null);
        foreach (var block in blocks)
        {
            if (used + block.Height + (block.Header == header ? 0 : block.Header?.Height ?? 0) > book.PageSize.Y - (2 * PdfWriter.Margin))
            {
                pages.Add([heading]);
                (used, header) = (heading.Height, null);
            }

            Block[] added = block.Header is { } own && own != header ? [header = own, block] : [block];
            pages[^1].AddRange(added);
            used += added.Sum(part => part.Height);
        }

        foreach (var (index, page) in pages.Index())
        {
            book.AddPage(page, Invariant($"{title} · page {index + 1} of {pages.Count}"));
        }
    }

    private Block Heading(Batch batch)
    {
        var code = Barcode.Of(Invariant($"{batch.Number}"), width)!;
        float left = width - code.Width + 19;
        var words =
            Row(null, new Cell(
                0, left - 20, (PlanView.TitleOf(batch), 22, true), (PlanView.SizeOf(batch), 10, false), (view.TermsOf(batch), 10, true)));
        return new Block(words.Height + Padding, [.. words.Shapes, code.Draw(new(left, 6), 32)]);
    }

    private IEnumerable<Block> Picks(Batch batch)
    {
        bool hasTotes = PlanView.HasTotes(batch);
        float tick = width - 18, orderEnd = hasTotes ? ToteAt : tick;
        (float At, string Text)[] titles =
            [(0, "#"), (BinAt, "Bin"), (ProductAt, "Product"), (QuantityAt, "Quantity"), (OrderAt, "Order"),
                (ToteAt, hasTotes ? "Tote" : ""), (tick - 4, "Done")];
        var header =
            new Block(16, [.. titles.Select(title => new Caption(title.Text, new(title.At, 8), 8.5f, ShapeStyle.Faint, IsCentred: false))]);
        foreach (var (number, stop) in batch.Stops.Index())
        {
            // A long code is set smaller before it is broken.
            float binSize = MathF.Floor(Math.Clamp((ProductAt - BinAt - Padding) / book.Type.WidthOf(stop.Location, 1, true), 9, BinSize));
            foreach (var (at, pick) in stop.Picks.Index())
            {
                var row = Row(
                    at == 0 ? 0 : ProductAt,
                    new(0, BinAt + Padding, (Invariant($"{number + 1}"), 9, false)),
                    new(BinAt, ProductAt, (stop.Location, at == 0 ? binSize : 9, at == 0)),
                    new(ProductAt, QuantityAt, (pick.Sku, 10, true), (pick.Name ?? "", 9, false)),
                    new(QuantityAt, OrderAt, (DisplayText.Amount(pick.Quantity), DisplayText.Amount(pick.Quantity).Length > 5 ? 8 : 14, true)),
                    new(OrderAt, orderEnd, (pick.Order, 10, false), (view.NoteOn(batch, pick.Order), 9, true)),
                    new(ToteAt, tick + Padding, (Invariant($"{pick.Tote}"), 14, true)));
                var box = new Vector2(tick, (row.Height / 2) - 7);
                yield return row with
                {
                    Shapes = [.. row.Shapes, new Lines(
                    Frame, Picture.Box(box, box + new Vector2(14)))],
                    Header = header
                };
            }
        }
    }

    private IEnumerable<Block> Orders(Batch batch)
    {
        var header = new Block(
            30,
            [new Lines(Rule, [Vector2.Zero, new Vector2(width, 0)]), new Caption("Orders", new(0, 20), 8.5f, ShapeStyle.Faint, IsCentred: false)]);
        var totes =
            batch.Stops.SelectMany(stop => stop.Picks).Where(pick => pick.Tote is not null).ToLookup(pick => pick.Order, pick => pick.Tote);
        var (line, left, third) = (new Block(0, []) { Header = header }, 0f, width / 3);
        foreach (string order in batch.Orders)
        {
            var code = Barcode.Of(order, width);
            if (code is null)
            {
                book.Type.Warn("orders whose ids are very long or not plain ASCII have no barcode", order);
            }

            float room = third * MathF.Ceiling((code?.Width ?? third) / third);
            if (left + room > width + 1)
            {
                yield return line;
                (line, left) = (line with { Height = 0, Shapes = [] }, 0);
            }

            string[] notes =
                [totes.Contains(order) ? "tote " + string.Join(", ", totes[order].Distinct().Order()) : "", view.NoteOn(batch, order)];
            var label = Wrap(
                new Cell(left, left + room, (order, 9.5f, true), (string.Join(" · ", notes.Where(note => note is not "")), 8.5f, false)));
            line = line with
            {
                Height = Math.Max(line.Height, BarHeight + HeightOf(label) + 12),
                Shapes = [.. line.Shapes, .. code is null
                    ? []
                    : new[] { code.Draw(new(left, 0), BarHeight) }, .. Stack(label, left, BarHeight + 2)],
            };
            left += room;
        }

        yield return line;
    }

    private static float HeightOf(List<(string Text, float Size, bool IsBold)> lines) => lines.Sum(line => Leading * line.Size);

    private static IEnumerable<Shape> Stack(List<(string Text, float Size, bool IsBold)> lines, float left, float top) => lines.Select(
        (line, at) => new Caption(
            line.Text, new(left, top + HeightOf(lines[..at]) + (Leading * line.Size / 2)), line.Size, ShapeStyle.Text, line.IsBold, false));

    private List<(string Text, float Size, bool IsBold)> Wrap(Cell cell) =>
    [
        .. cell.Texts.SelectMany(
            part => book.Type.Wrap(part.Text, part.Size, part.IsBold, cell.Right - cell.Left - Padding)
                .Select(line => part with { Text = line })),
    ];

    // Each cell stands in the middle of the row's height.
    private Block Row(float? ruledFrom, params Cell[] cells)
    {
        var lines = Array.ConvertAll(cells, Wrap);
        float height = lines.Max(HeightOf) + Padding + 2;
        var texts = cells.Zip(lines, (cell, own) => Stack(own, cell.Left, (height - HeightOf(own)) / 2)).SelectMany(shapes => shapes);
        return new Block(
            height, ruledFrom is { } from ? [new Lines(Rule, [new Vector2(from, 0), new Vector2(width, 0)]), .. texts] : [.. texts]);
    }

    private sealed record Cell(float Left, float Right, params (string Text, float Size, bool IsBold)[] Texts);
}
