using System.Text;
using System.Text.Json;

namespace Pickwalk.Experiments;

/// <summary>The finished runs, one line of JSON each. Lines are only ever added, so an interruption can cost at most the last.</summary>
internal sealed class Journal : IDisposable
{
    private static readonly JsonSerializerOptions Style = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly FileStream file;
    private readonly Dictionary<Trial, Run> runs = [];
    private readonly Lock writing = new();

    /// <summary>Opens or creates a journal, and keeps other studies out of it.</summary>
    public Journal(string path)
    {
        file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        using var reader = new StreamReader(file, leaveOpen: true);
        string text = reader.ReadToEnd();
        foreach (var (index, line) in text.Split('\n').Index().Where(entry => !string.IsNullOrWhiteSpace(entry.Item)))
        {
            if (Parse(line) is { } run)
            {
                runs[run.Trial] = run;
            }
            else
            {
                UnreadableLines.Add(index + 1);
            }
        }

        file.Write(text is "" or [.., '\n'] ? [] : "\n"u8);
    }

    /// <summary>The numbers of the lines that were cut off or damaged.</summary>
    public List<int> UnreadableLines { get; } = [];

    public IReadOnlyDictionary<Trial, Run> Runs => runs;

    public void Add(Run run)
    {
        lock (writing)
        {
            file.Write(Encoding.UTF8.GetBytes(JsonSerializer.Serialize(run, Style) + '\n'));
            file.Flush();
            runs[run.Trial] = run;
        }
    }

    public void Dispose() => file.Dispose();

    private static Run? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<Run>(line, Style) is { } run && !run.Trace.Contains(null) ? run : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
