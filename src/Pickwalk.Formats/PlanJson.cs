using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A plan in JSON.</summary>
public static class PlanJson
{
    /// <summary>Writes a plan as UTF-8. Equal plans give equal bytes.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="stream">Where to write it. The stream stays open.</param>
    public static void Write(Plan plan, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        JsonWriting.WriteFile(stream, PlanWriter.FormatVersion, json => PlanWriter.WriteFields(json, plan));
    }

    /// <summary>
    /// Reads a plan. A plan made by hand may leave out its distances. Fields that other programs added are skipped.
    /// </summary>
    /// <param name="file">The file.</param>
    /// <exception cref="InputException">The file is not a plan.</exception>
    public static Plan Read(InputFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        return PlanReader.Read(file);
    }
}
