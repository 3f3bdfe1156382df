using static System.FormattableString;

namespace Pickwalk.Formats.Input;

/// <summary>Errors or warnings. Of each kind the first few are worded and the rest counted, so that one kind cannot hide another.</summary>
internal sealed class DiagnosticList
{
    private const int MostOfAKind = 5;
    private const int MostKinds = 20;

    private readonly OrderedDictionary<(string File, string Kind), Kind> kinds = [];

    public bool IsEmpty => kinds.Count == 0;

    public IEnumerable<string> Lines => kinds.Take(MostKinds).SelectMany(entry => entry.Value.Lines(entry.Key.File)).Concat(
        kinds.Count > MostKinds ? [Invariant($"There are {kinds.Values.Skip(MostKinds).Sum(kind => kind.Count):N0} more.")] : []);

    public void Add(string file, string message) => Add(file, message, null, () => InputException.Describe(file, null, message));

    /// <param name="file">The file's name.</param>
    /// <param name="kind">The same for findings that share a cause.</param>
    /// <param name="row">The row, in a table.</param>
    /// <param name="describe">Words the whole line.</param>
    public void Add(string file, string kind, int? row, Func<string> describe)
    {
        if (!kinds.TryGetValue((file, kind), out var group))
        {
            kinds.Add((file, kind), group = new Kind());
        }

        if (++group.Count <= MostOfAKind)
        {
            group.Worded.Add(describe());
        }
        else if (row is { } number && group.FurtherRows.Count < 2 * MostOfAKind)
        {
            group.FurtherRows.Add(number);
        }
    }

    public void Add(string file, InputException error) => Add(file, error.Message, null, () => error.Message);

    public void ThrowIfAny()
    {
        if (!IsEmpty)
        {
            throw new InputException(string.Join('\n', Lines));
        }
    }

    private sealed class Kind
    {
        public int Count { get; set; }

        public List<string> Worded { get; } = [];

        public List<int> FurtherRows { get; } = [];

        public IEnumerable<string> Lines(string file)
        {
            int more = Count - Worded.Count;
            string rows = FurtherRows is []
                ? ""
                : $", in row {string.Join(", ", FurtherRows)}{(more > FurtherRows.Count ? " and so on" : "")}";
            return Worded.Distinct().Concat(more > 0 ? [Invariant($"{file}: {more:N0} more like the above{rows}.")] : []);
        }
    }
}
