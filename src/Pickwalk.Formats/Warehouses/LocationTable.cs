using System.Diagnostics;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;
using static System.FormattableString;

namespace Pickwalk.Formats.Warehouses;

/// <summary>A table that places bin codes in a warehouse, or a graph's nodes on its map.</summary>
/// <param name="file">The table.</param>
/// <param name="reading">Hears of its errors.</param>
/// <param name="slowBins">Gets the extra time that it gives for bins.</param>
internal sealed class LocationTable(InputFile file, ReadContext reading, Dictionary<string, TimeSpan> slowBins)
{
    /// <summary>A warehouse like the given one that also knows the table's places.</summary>
    public Warehouse AddTo(Warehouse warehouse) => InputException.Validated<Warehouse>(file.Name, () => warehouse switch
    {
        _ when HasOnlyTimes() && Open(Field.Location) is not null => warehouse,
        AisleWarehouse aisles => AddTo(aisles, Open(Field.Location, Field.Aisle, Field.Bay)),
        FloorWarehouse floor => new FloorWarehouse(
            floor.Obstacles.Select(corners => corners.AsEnumerable()),
            Points(Open(Field.Location, Field.X, Field.Y), Field.Location, floor.Locations, code => code),
            floor.Start,
            floor.End),
        GraphWarehouse graph => AddTo(graph, Open(Field.Node)),
        MatrixWarehouse matrix =>
            new MatrixWarehouse(matrix.Locations, matrix.Distances.Select(row => row.AsEnumerable()), matrix.Start, matrix.End)
            {
                Bins = Nodes(Open(Field.Location, Field.Node), matrix.Bins, new CodeIndex(matrix.Locations)),
            },
        _ => throw new UnreachableException(),
    });

    private static Dictionary<string, T> Collect<T>(
        Table table, Field key, IReadOnlyDictionary<string, T> known, Func<string, string> respell, Func<int, (bool IsSound, T Place)> read)
    {
        var codes = table.Codes(key, isRequired: true);
        var places = new Dictionary<string, T>(known);
        for (int row = 0; row < table.Count; row++)
        {
            if ((codes(row), read(row)) is ({ } code, (true, var place))
                && !places.TryAdd(respell(code), place) && !Equals(places[respell(code)], place))
            {
                table.Error(row, key, "has another place already. Keep one.");
            }
        }

        table.Reading.Errors.ThrowIfAny();
        return places;
    }

    private static Dictionary<string, FloorPoint> Points(
        Table table, Field key, IReadOnlyDictionary<string, FloorPoint> known, Func<string, string> respell)
    {
        NumberColumn xs = NumberColumn.Of(table, Field.X)!, ys = NumberColumn.Of(table, Field.Y)!;
        return Collect(table, key, known, respell, row =>
            (xs.Read(row, isRequired: true, mayBeNegative: true), ys.Read(row, isRequired: true, mayBeNegative: true)) is ({ } x, { } y)
                ? (true, new FloorPoint((double)x, (double)y))
                : default);
    }

    private static Dictionary<string, string> Nodes(Table table, IReadOnlyDictionary<string, string> known, CodeIndex names)
    {
        var nodes = table.Codes(Field.Node, isRequired: true);
        return Collect(table, Field.Location, known, code => code, row =>
        {
            string[]? matches = nodes(row) is { } node ? names.Find(node).Matches : null;
            if (matches is not (null or [_]))
            {
                table.Error(row, Field.Node, "is no place that the warehouse has. Check its spelling.");
            }

            return matches is [var only] ? (true, only) : (false, "");
        });
    }

    private static GraphWarehouse AddTo(GraphWarehouse graph, Table table)
    {
        var names = new CodeIndex(graph.Edges.SelectMany(edge => new[] { edge.From, edge.To }));
        bool hasPoints = table.Has(Field.X) && table.Has(Field.Y);
        return hasPoints || table.Has(Field.Location)
            ? new GraphWarehouse(graph.Edges, graph.Start, graph.End)
            {
                Bins = table.Has(Field.Location) ? Nodes(table, graph.Bins, names) : graph.Bins,
                Points = table.Has(Field.Location) ? graph.Points : Points(table, Field.Node, graph.Points, names.Respell),
            }
            : throw new InputException(
                table.File, null, "Beside 'node' there is neither 'location', nor 'x' and 'y'. Add the one or the others.");
    }

    private static AisleWarehouse AddTo(AisleWarehouse aisles, Table table)
    {
        var (cells, bays) = (table.Take(Field.Aisle)!, NumberColumn.Of(table, Field.Bay)!);
        var names = new CodeIndex(aisles.AisleNames);
        int? AisleOf(string text) => !aisles.AisleNames.IsEmpty
            ? names.Find(text).Matches is [var name] ? aisles.AisleNames.IndexOf(name) + 1 : null
            : text is [var letter] && char.IsAsciiLetter(letter) ? char.ToUpperInvariant(letter) - 'A' + 1
            : Numbers.Parse(text) is >= 1 and <= int.MaxValue and var number && decimal.IsInteger(number) ? (int)number : null;
        int? Within(int row, Field field, decimal? value, int most)
        {
            if (value is not (>= 1 and var number) || number > most || !decimal.IsInteger(number))
            {
                table.Error(row, field, Invariant($"is not one of the warehouse's {most} {field.Name}s. Correct it."));
                return null;
            }

            return (int)number;
        }

        int lastBay = aisles.BaysPerBlock.Sum();
        var locations = Collect(table, Field.Location, aisles.Locations, code => code, row =>
            (Within(row, Field.Aisle, AisleOf(cells[row]), aisles.Aisles),
                bays.Read(row, isRequired: true) is { } given ? Within(row, Field.Bay, given, lastBay) : null) is ({ } aisle, { } bay)
                ? (true, new AisleBay(aisle, bay))
                : default);
        return new(aisles.Aisles, aisles.AisleSpacing, aisles.BaysPerBlock, aisles.BayLength, aisles.EndClearance)
        {
            Depot = aisles.Depot,
            End = aisles.End,
            AisleNames = aisles.AisleNames,
            OneWayAisles = aisles.OneWayAisles,
            Closed = aisles.Closed,
            LocationCode = aisles.LocationCode,
            BayNumbering = aisles.BayNumbering,
            Locations = locations,
        };
    }

    private bool HasOnlyTimes()
    {
        using var opened = new TableFile(file, TableKind.Locations, reading);
        return opened.Find().Header?.Columns is { Count: 2 } columns && columns.ContainsKey(Field.Seconds);
    }

    // Also takes the table's extra times.
    private Table Open(params Field[] needed)
    {
        var table = Table.Read(file, TableKind.Locations.Needing(needed), reading);
        if (table.Has(Field.Location) && ExtraTimes.Of(table) is { } extra)
        {
            var codes = table.Take(Field.Location)!;
            for (int row = 0; row < table.Count; row++)
            {
                if (extra(row) is { } time)
                {
                    slowBins[codes[row]] = time;
                }
            }
        }

        return table;
    }
}
