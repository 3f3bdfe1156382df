using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json.Problems;
using Pickwalk.Formats.Output;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A whole problem in JSON: its warehouse, carts, rules and orders.</summary>
public static class ProblemJson
{
    /// <summary>The file name that messages use for a problem that is read from a stream.</summary>
    private const string StreamName = "problem";

    /// <summary>
    /// Writes a problem as UTF-8, without loss. Reading it gives an equal problem, at any time and in any time zone.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="stream">Where to write it. The stream stays open.</param>
    /// <exception cref="InvalidProblemException">Some text of the problem is not valid Unicode.</exception>
    public static void Write(Problem problem, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(stream);
        JsonWriting.WriteFile(stream, ProblemWriter.FormatVersion, json => ProblemWriter.WriteFields(json, problem));
    }

    /// <summary>
    /// Reads a problem. For a file that a person wrote, prefer <see cref="ProblemFile"/>, which also gives warnings.
    /// </summary>
    /// <param name="file">The file.</param>
    /// <exception cref="InputException">The file is not a whole problem.</exception>
    public static Problem Read(InputFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        return InputException.CatchOutOfMemory(
            file.Name, () => ProblemReader.Read(new TextFile(file), WithoutOptions()));
    }

    /// <summary>
    /// Reads what <see cref="Write"/> wrote. The size limit of an <see cref="InputFile"/> does not apply here.
    /// </summary>
    /// <param name="stream">The problem in UTF-8. It is read to its end, and stays open.</param>
    /// <exception cref="InputException">The stream does not hold a whole problem.</exception>
    public static Problem Read(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return InputException.CatchOutOfMemory(
            StreamName, () => ProblemReader.Read(StreamName, ReadToEnd(stream), WithoutOptions()));
    }

    private static ReadContext WithoutOptions() => new(new ReadOptions());

    private static ReadOnlyMemory<byte> ReadToEnd(Stream stream)
    {
        long expectedBytes = stream.CanSeek ? stream.Length - stream.Position : 0;
        using var copy = new MemoryStream((int)Math.Clamp(expectedBytes, 0, Array.MaxLength));
        stream.CopyTo(copy);
        return copy.GetBuffer().AsMemory(0, (int)copy.Length);
    }
}
