using System.Diagnostics;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats.Warehouses;

/// <summary>
/// Reads a table that says where each bin is in a warehouse: at an aisle and a bay, at a point, or at a node. For a
/// graph, the table may give the nodes' coordinates instead. It may also give the bins' extra picking times.
/// </summary>
/// <param name="file">The table.</param>
/// <param name="context">Receives the table's errors.</param>
/// <param name="extraTimeOfBin">Receives the extra times, by a bin's code.</param>
internal sealed class LocationTable(InputFile file, ReadContext context, Dictionary<string, TimeSpan> extraTimeOfBin)
{
    private static readonly ValueFault ConflictingPosition =
        new(InputCodes.ConflictingRows, "has another place already.", "Keep one.");

    private static readonly ValueFault ConflictingExtraTime =
        new(InputCodes.ConflictingRows, "replaces a different time for the same bin in an earlier row.", "Keep one.");

    private static readonly ValueFault UnknownNode =
        new(DiagnosticCodes.UnknownName, "is no place in the warehouse.", "Check its spelling.");

    /// <summary>A copy of a warehouse that also has the table's locations.</summary>
    public Warehouse AddTo(Warehouse warehouse)
    {
        if (HasOnlyExtraTimes())
        {
            Load(Field.Location);
            return warehouse;
        }

        return InputException.Validated<Warehouse>(file.Name, () => warehouse switch
        {
            AisleWarehouse aisles => AddToAisles(aisles, Load(Field.Location, Field.Aisle, Field.Bay)),
            FloorWarehouse floor => AddToFloor(floor, Load(Field.Location, Field.X, Field.Y)),
            GraphWarehouse graph => AddToGraph(graph, Load(Field.Node)),
            MatrixWarehouse matrix => AddToMatrix(matrix, Load(Field.Location, Field.Node)),
            _ => throw new UnreachableException(),
        });
    }

    private static AisleWarehouse AddToAisles(AisleWarehouse aisles, Table table)
    {
        var aisleCells = table.Use(Field.Aisle)!;
        var bays = NumberColumn.Of(table, Field.Bay)!;
        var aisleNames = new CodeIndex(aisles.AisleNames);
        int bayCount = aisles.BaysPerBlock.Sum();
        var locations = ReadPositions(table, Field.Location, aisles.Locations, row =>
        {
            decimal? aisleNumber = AisleNumber(aisleCells[row], aisles, aisleNames);
            int? aisle = RequireInRange(table, row, Field.Aisle, aisleNumber, aisles.Aisles);
            decimal? bayNumber = bays.Read(row, isRequired: true);
            int? bay = bayNumber is null ? null : RequireInRange(table, row, Field.Bay, bayNumber, bayCount);
            return aisle is null || bay is null ? default : (true, new AisleBay(aisle.Value, bay.Value));
        });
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

    private static FloorWarehouse AddToFloor(FloorWarehouse floor, Table table) => new(
        floor.Obstacles.Select(corners => corners.AsEnumerable()),
        ReadPoints(table, Field.Location, floor.Locations),
        floor.Start,
        floor.End);

    private static GraphWarehouse AddToGraph(GraphWarehouse graph, Table table)
    {
        bool listsBins = table.Has(Field.Location);
        if (!listsBins && !(table.Has(Field.X) && table.Has(Field.Y)))
        {
            throw new InputException(table.PositionOfColumn(Field.Location.Name).Error(
                InputCodes.ColumnMissing,
                "The table has the column 'node', but gives neither bins nor coordinates for the nodes.",
                "Add the column 'location', or the columns 'x' and 'y'."));
        }

        var nodes = new CodeIndex(graph.Edges.SelectMany(edge => new[] { edge.From, edge.To }));
        return new GraphWarehouse(graph.Edges, graph.Start, graph.End)
        {
            Bins = listsBins ? ReadNodesOfBins(table, graph.Bins, nodes) : graph.Bins,
            Points = listsBins ? graph.Points : ReadPoints(table, Field.Node, graph.Points, nodes),
        };
    }

    private static MatrixWarehouse AddToMatrix(MatrixWarehouse matrix, Table table) =>
        new(matrix.Locations, matrix.Distances.Select(row => row.AsEnumerable()), matrix.Start, matrix.End)
        {
            Bins = ReadNodesOfBins(table, matrix.Bins, new CodeIndex(matrix.Locations)),
        };

    // An aisle is given by its name if the warehouse has names, and otherwise by a letter or a number.
    private static decimal? AisleNumber(string text, AisleWarehouse aisles, CodeIndex aisleNames)
    {
        if (!aisles.AisleNames.IsEmpty)
        {
            return aisleNames.Find(text).Matches is [var name] ? aisles.AisleNames.IndexOf(name) + 1 : null;
        }

        return text is [var letter] && char.IsAsciiLetter(letter)
            ? char.ToUpperInvariant(letter) - 'A' + 1
            : Numbers.Parse(text);
    }

    // Returns the number of an aisle or a bay if it is from 1 to count. Otherwise it reports an error and returns null.
    private static int? RequireInRange(Table table, int row, Field field, decimal? value, int count)
    {
        if (value is { } number && number >= 1 && number <= count && decimal.IsInteger(number))
        {
            return (int)number;
        }

        table.Error(row, field, new ValueFault(
            DiagnosticCodes.InvalidValue, $"is not one of the warehouse's {count} {field.Name}s.", "Correct it."));
        return null;
    }

    private static Dictionary<string, FloorPoint> ReadPoints(
        Table table, Field codeField, IReadOnlyDictionary<string, FloorPoint> existing, CodeIndex? knownCodes = null)
    {
        var xs = NumberColumn.Of(table, Field.X)!;
        var ys = NumberColumn.Of(table, Field.Y)!;
        (bool, FloorPoint) ReadPoint(int row)
        {
            decimal? x = xs.Read(row, isRequired: true, mayBeNegative: true);
            decimal? y = ys.Read(row, isRequired: true, mayBeNegative: true);
            return x is null || y is null ? default : (true, new FloorPoint((double)x, (double)y));
        }

        return ReadPositions(table, codeField, existing, ReadPoint, knownCodes);
    }

    private static Dictionary<string, string> ReadNodesOfBins(
        Table table, IReadOnlyDictionary<string, string> existing, CodeIndex nodes)
    {
        var nodeOf = table.CodeReader(Field.Node, isRequired: true);
        return ReadPositions(table, Field.Location, existing, row =>
        {
            if (nodeOf(row) is not { } node)
            {
                return (false, "");
            }

            if (nodes.Find(node).Matches is [var match])
            {
                return (true, match);
            }

            table.Error(row, Field.Node, UnknownNode);
            return (false, "");
        });
    }

    /// <summary>Adds each row's code and position to those that the warehouse already has.</summary>
    /// <param name="table">The table.</param>
    /// <param name="codeField">The field that holds the codes.</param>
    /// <param name="existing">The positions that the warehouse already has.</param>
    /// <param name="readPosition">Reads a row's position. It reports the error if that is not valid.</param>
    /// <param name="knownCodes">If given, a code takes the letter case that it has here.</param>
    private static Dictionary<string, T> ReadPositions<T>(
        Table table,
        Field codeField,
        IReadOnlyDictionary<string, T> existing,
        Func<int, (bool IsValid, T Position)> readPosition,
        CodeIndex? knownCodes = null)
    {
        var codeOf = table.CodeReader(codeField, isRequired: true);
        var positions = new Dictionary<string, T>(existing);
        for (int row = 0; row < table.Count; row++)
        {
            string? code = codeOf(row);
            var (isValid, position) = readPosition(row);
            if (code is null || !isValid)
            {
                continue;
            }

            code = knownCodes?.KnownSpellingOf(code) ?? code;
            if (!positions.TryAdd(code, position) && !Equals(positions[code], position))
            {
                table.Error(row, codeField, ConflictingPosition);
            }
        }

        table.Context.Errors.ThrowIfAny();
        return positions;
    }

    private bool HasOnlyExtraTimes()
    {
        using var tableFile = new TableFile(file, TableKind.Locations, context);
        return tableFile.FindTable().Header?.Columns is { Count: 2 } columns
            && columns.ContainsKey(Field.ExtraPickTime);
    }

    // Loads the table, and stores its extra times.
    private Table Load(params Field[] requiredFields)
    {
        var table = Table.Read(file, TableKind.Locations.Requiring(requiredFields), context);
        if (table.Has(Field.Location) && ExtraTimes.ReaderFor(table) is { } extraTimeOf)
        {
            var codes = table.Use(Field.Location)!;
            for (int row = 0; row < table.Count; row++)
            {
                if (extraTimeOf(row) is not { } time)
                {
                    continue;
                }

                if (extraTimeOfBin.GetValueOrDefault(codes[row], time) != time)
                {
                    table.Warn(row, Field.ExtraPickTime, ConflictingExtraTime);
                }

                extraTimeOfBin[codes[row]] = time;
            }
        }

        return table;
    }
}
