using System.Text;
using System.Text.Json;
using Pickwalk.Experiments.Setup;

namespace Pickwalk.Experiments.Running;

/// <summary>
/// The file in which a study keeps its finished runs, as one line of JSON each. Lines are only appended, so an
/// interruption can damage at most the last one.
/// </summary>
internal sealed class Journal : IDisposable
{
    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly FileStream file;
    private readonly Dictionary<Trial, Run> runs = [];
    private readonly Lock writeLock = new();

    /// <summary>Opens or creates a journal, and locks it against other processes.</summary>
    public Journal(string path)
    {
        file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        using var reader = new StreamReader(file, leaveOpen: true);
        string text = reader.ReadToEnd();
        foreach (var (index, line) in text.Split('\n').Index())
        {
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            if (TryParse(line) is { } run)
            {
                runs[run.Trial] = run;
            }
            else
            {
                UnreadableLines.Add(index + 1);
            }
        }

        // If the last line was cut off, the next run must not continue it.
        if (text is not "" && !text.EndsWith('\n'))
        {
            file.Write("\n"u8);
        }
    }

    /// <summary>The numbers of the lines that were cut off or damaged, counted from 1.</summary>
    public List<int> UnreadableLines { get; } = [];

    public IReadOnlyDictionary<Trial, Run> Runs => runs;

    /// <summary>Appends a run to the file at once. Several threads may call it at the same time.</summary>
    public void Add(Run run)
    {
        lock (writeLock)
        {
            file.Write(Encoding.UTF8.GetBytes(JsonSerializer.Serialize(run, JsonOptions) + '\n'));
            file.Flush();
            runs[run.Trial] = run;
        }
    }

    public void Dispose() => file.Dispose();

    private static Run? TryParse(string line)
    {
        try
        {
            // The serializer refuses a null property, but not a null element of an array.
            var run = JsonSerializer.Deserialize<Run>(line, JsonOptions);
            return run is null || run.Trace.Contains(null) ? null : run;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
