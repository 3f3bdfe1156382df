using Pickwalk.Application.Errors;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Server.Submissions;

/// <summary>
/// Reads the warehouse and the paper size from the uploads of an old job, and ignores errors elsewhere in those files.
/// So the job's reports keep their maps and paper size, even if the current reader rejects the uploads as a whole.
/// </summary>
internal sealed class LenientUploadReader(Submission submission)
{
    /// <summary>The paper size in the settings, or else A4.</summary>
    public PaperSize ReadPaper() =>
        ReadOrDefault(() => ReadSetting("paper", json => (PaperSize?)json.Choice<PaperSize>())) ?? PaperSize.A4;

    /// <summary>The warehouse that the job was planned in, or null if that cannot be read.</summary>
    public Warehouse? ReadWarehouse() => ReadOrDefault(() =>
    {
        var settings = ReadOrDefault(submission.ReadSettings)?.Reading ?? ReadLayoutSettings();
        var options = submission.WithUploadedFiles(settings);
        if (options is { Warehouse: null, WarehouseFile: null })
        {
            // The orders are then a whole problem in JSON, from which only the warehouse is read.
            options = options with { WarehouseFile = submission[Upload.Orders]?.Open() };
        }

        return ProblemFile.ReadWarehouse(options);
    });

    private static T? ReadOrDefault<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (InputErrors.IsInputError(error))
        {
            return default;
        }
    }

    // Only the settings that say where the warehouse is described. It is an object in the settings, or a file.
    private ReadOptions ReadLayoutSettings()
    {
        InputFile? Open(JsonField json) => submission.FindByName(json.Text())?.Open();
        var settings = submission[Upload.Settings];
        return new ReadOptions
        {
            WarehouseFile = ReadSetting("warehouse", json => json.IsObject ? settings!.Open() : Open(json)),
            Locations = ReadSetting("locations", Open),
            Start = ReadSetting("start", json => json.Text()),
            End = ReadSetting("end", json => json.Text()),
        };
    }

    private T? ReadSetting<T>(string name, Func<JsonField, T?> read)
    {
        if (submission[Upload.Settings] is not { } settings)
        {
            return default;
        }

        var file = new TextFile(settings.Open());
        return JsonField.Read(file, root => root.Optional(name) is { } json ? read(json) : default);
    }
}
