using System.Collections.Immutable;
using Pickwalk.Formats.Benchmarks;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A problem as it was read from its files.</summary>
public sealed class ProblemFile
{
    private ProblemFile(Problem problem, ReadContext reading)
    {
        Problem = problem;
        Diagnostics = [.. reading.Warnings.Summarise()];
        Warnings = [.. Diagnostics.Select(warning => warning.ToString())];
        Tables = [.. Enumerable.Reverse(reading.Tables)];
    }

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>What had to be assumed about the files.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The <see cref="Warnings"/> as data.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>How each table was read, beginning with the orders.</summary>
    public ImmutableArray<TableReport> Tables { get; }

    /// <summary>Reads a table of order lines in CSV or Excel, a problem in JSON or a benchmark file, recognised by its content.</summary>
    /// <param name="file">The orders.</param>
    /// <param name="options">What goes with them. A table needs at least a warehouse and a cart.</param>
    /// <exception cref="InputException">The files cannot be used. The message has a line for each error.</exception>
    public static ProblemFile Read(InputFile file, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(file);
        var reading = new ReadContext(options ?? new ReadOptions());
        RequireSense(reading.Options);
        var problem = InputException.GuardingMemory(file.Name, () => InputException.Validated(file.Name, () => Recognise(file, reading)));
        reading.Errors.ThrowIfAny();
        return new ProblemFile(problem, reading);
    }

    /// <summary>The warehouse that options give, with all its bins; null if they give none.</summary>
    internal static Warehouse? ReadWarehouse(ReadOptions options)
    {
        var reading = new ReadContext(options with { Products = null });
        return new SiteData(reading, () => null).Warehouse;
    }

    /// <summary>Whether a file is JSON with a certain field at its top.</summary>
    internal static bool HasField(InputFile file, string name) => !IsTable(file) && new TextFile(file) is { IsJson: true } text
        && !GrenobleFile.Matches(text) && JsonField.Read(text, root => root.Optional(name) is not null);

    /// <summary>Whether a file needs a warehouse and a cart from elsewhere.</summary>
    internal static bool IsTable(InputFile file) => Workbook.Matches(file) || ReaderOf(new TextFile(file)) is null;

    private static Func<TextFile, ReadContext, Problem>? ReaderOf(TextFile text) =>
        GrenobleFile.Matches(text) ? GrenobleFile.Read : text.IsJson ? ProblemJson.Read : MainzFile.Matches(text) ? MainzFile.Read : null;

    private static Problem Recognise(InputFile file, ReadContext reading) =>
        !Workbook.Matches(file) && new TextFile(file) is var text && ReaderOf(text) is { } read
            ? read(text, reading)
            : ReadTable(file, reading);

    private static Problem ReadTable(InputFile file, ReadContext reading)
    {
        reading.Settle(() => [], new Rules());
        var around = new SiteData(reading, () => null);
        var orders = OrderTable.Read(file, around.Bins, around.Products, reading);
        if (around.Warehouse is not null && !reading.Carts.IsEmpty)
        {
            return around.ProblemOf(orders, []);
        }

        reading.Errors.ThrowIfAny();
        string?[] missing =
        [
            around.Warehouse is null ? "--warehouse FILE" : null,
            reading.Carts.IsEmpty ? "--capacity, such as --capacity orders=8" : null,
        ];
        throw new InputException(
            file.Name,
            null,
            $"A table of order lines describes neither warehouse nor cart. Add {string.Join(" and ", missing.OfType<string>())}.");
    }

    private static void RequireSense(ReadOptions options)
    {
        RequireKnown("--columns", options.Columns.Keys, [.. TableKind.All.SelectMany(kind => kind.Fields.Select(kind.KeyOf))]);
        RequireKnown("--sheet", options.Sheets.Keys, [.. TableKind.All.Select(kind => kind.Name)]);
        if (options is { WarehouseFile: null } and ({ Start: not null } or { End: not null }))
        {
            throw new InputException("--start and --end are for a table of walkways or distances. Add it with --warehouse.");
        }
    }

    private static void RequireKnown(string option, IEnumerable<string> given, string[] known)
    {
        if (given.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } stray)
        {
            throw new InputException(
                $"{option} names {InputException.Quote(stray)}, which means nothing here. {Spelling.Suggest(stray, known)}");
        }
    }
}
