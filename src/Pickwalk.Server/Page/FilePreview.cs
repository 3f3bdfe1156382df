using System.Text;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Output;
using Pickwalk.Formats.Tables;
using Pickwalk.Reports;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Page;

/// <summary>What the page shows of some files before they are planned: as much as can be made of them, and what is wrong.</summary>
internal sealed class FilePreview
{
    private const int MostCodes = 5000;

    public List<FieldError> Errors { get; } = [];

    public IEnumerable<FieldError> Warnings { get; private set; } = [];

    public bool AreSettingsSound { get; private set; }

    /// <summary>Whether the orders' file has its own warehouse, carts and rules.</summary>
    public bool IsWhole { get; private set; }

    /// <summary>By part.</summary>
    public Dictionary<string, TablePreview?> Tables { get; } = [];

    /// <summary>Null if the orders cannot be read.</summary>
    public string? Summary { get; private set; }

    public string[] Codes { get; private set; } = [];

    /// <summary>Those of the codes that the warehouse lacks.</summary>
    public string[] Unplaced { get; private set; } = [];

    /// <summary>In SVG.</summary>
    public string? Map { get; private set; }

    public static FilePreview Of(Submission submission, Planner planner)
    {
        var inspection = new FilePreview();
        var settings = inspection.Try(submission, () => planner.SettingsOf(submission));
        inspection.AreSettingsSound = settings is not null;
        inspection.IsWhole =
            submission[Upload.Orders] is { } orders && inspection.Try(submission, () => !ProblemFile.IsTable(orders.Open()));
        var file = settings is null ? null : inspection.Try(submission, () => submission.Read(settings));
        var reading = inspection.Try(submission, () => submission.ReadingUnder(settings ?? new Settings())) ?? new ReadOptions();
        foreach (var kind in new[] { TableKind.Orders, TableKind.Products })
        {
            int[] rows = [.. inspection.Errors.Where(fault => fault.Part == kind.Name).Select(fault => fault.Row).OfType<int>()];
            inspection.Tables[kind.Name] = submission[kind.Name] is { } upload ? TablePreview.Of(upload.Open(), kind, reading, rows) : null;
        }

        if (file is not null)
        {
            inspection.Describe(file, submission);
        }

        inspection.Draw(file?.Problem.Warehouse ?? inspection.Try(submission, () => ProblemFile.ReadWarehouse(reading)));
        return inspection;
    }

    private T? Try<T>(Submission submission, Func<T> read)
    {
        try
        {
            return submission.Guarded(read);
        }
        catch (RequestException refusal)
        {
            Errors.AddRange([.. refusal.Faults.Except(Errors)]);
            return default;
        }
    }

    private void Describe(ProblemFile file, Submission submission)
    {
        var orders = file.Problem.Orders;
        var skipped =
            file.Tables.Take(1).SelectMany(table => table.SkippedRows).Select(rows => $"{DisplayText.Count(rows.Value, "row")} {rows.Key}");
        Summary = $"{DisplayText.Count(orders.Length, "order")} with {DisplayText.Count(orders.Sum(order => order.Lines.Length), "line")}."
            + (skipped.Any() ? $" Skipped: {string.Join(", ", skipped)}." : "");
        Warnings = [.. file.Warnings.Select(line => FieldError.Of(line, submission.Uploads))];
        Codes = [.. LocationMatcher.UsedBy(file.Problem).Distinct().Take(MostCodes)];
    }

    private void Draw(Model.Warehouse? warehouse)
    {
        var bins = new LocationMatcher(warehouse);
        Unplaced = Array.FindAll(Codes, code => !bins.Has(code));
        if (warehouse is not null && WarehouseMap.Of(warehouse, Codes) is { } map)
        {
            using var svg = new MemoryStream();
            map.WriteSvg(svg);
            Map = Encoding.UTF8.GetString(svg.ToArray());
        }
    }
}
