using Pickwalk.Model;

namespace Pickwalk.Formats.Input;

/// <summary>
/// Collects errors or warnings. Of those with the same cause, the first few are kept and the others only counted, so
/// that one frequent fault cannot hide another.
/// </summary>
/// <param name="severity">Whether this is the list of errors or of warnings.</param>
internal sealed class DiagnosticList(DiagnosticSeverity severity)
{
    private const int MaxListedPerCause = 5;
    private const int MaxFurtherRowNumbers = 10;
    private const int MaxListedCauses = 20;

    private readonly OrderedDictionary<(string? File, string Cause), Group> groups = [];

    public bool IsEmpty => groups.Count == 0;

    /// <summary>Adds a diagnostic that is grouped only with identical ones.</summary>
    public void Add(Diagnostic diagnostic) => Add(diagnostic.File, diagnostic.ToString(), null, () => diagnostic);

    /// <summary>Adds a diagnostic that may be one of very many.</summary>
    /// <param name="file">The file's name.</param>
    /// <param name="cause">Equal for diagnostics with the same cause, such as one error code in one column.</param>
    /// <param name="row">The row, in a table.</param>
    /// <param name="create">Makes the diagnostic. It is called only for the few that are listed.</param>
    public void Add(string? file, string cause, int? row, Func<Diagnostic> create)
    {
        if (!groups.TryGetValue((file, cause), out var group))
        {
            group = new Group();
            groups.Add((file, cause), group);
        }

        group.Count++;
        if (group.Count <= MaxListedPerCause)
        {
            group.Listed.Add(create());
        }
        else if (row is { } number && group.FurtherRows.Count < MaxFurtherRowNumbers)
        {
            group.FurtherRows.Add(number);
        }
    }

    /// <summary>Adds the errors of an exception, so that reading can continue and find more.</summary>
    public void Add(InputException exception)
    {
        foreach (var error in exception.Diagnostics)
        {
            Add(error);
        }
    }

    /// <summary>The diagnostics that were kept, and after them a count of those that were not.</summary>
    public IEnumerable<Diagnostic> Summarise()
    {
        foreach (var ((file, _), group) in groups.Take(MaxListedCauses))
        {
            foreach (var diagnostic in group.Listed.Distinct())
            {
                yield return diagnostic;
            }

            int notListed = group.Count - group.Listed.Count;
            if (notListed > 0)
            {
                yield return CountMessage(file, $"{notListed:N0} more like the above{group.DescribeFurtherRows()}.");
            }
        }

        if (groups.Count > MaxListedCauses)
        {
            int notListed = groups.Values.Skip(MaxListedCauses).Sum(group => group.Count);
            yield return CountMessage(null, $"There are {notListed:N0} more.");
        }
    }

    public void ThrowIfAny()
    {
        if (!IsEmpty)
        {
            throw new InputException([.. Summarise()]);
        }
    }

    private Diagnostic CountMessage(string? file, MessageText message) =>
        new(InputCodes.MoreNotListed, severity, message, remedy: null) { File = file };

    /// <summary>The diagnostics with one cause in one file.</summary>
    private sealed class Group
    {
        public int Count { get; set; }

        public List<Diagnostic> Listed { get; } = [];

        /// <summary>The rows of the first few diagnostics that are not listed.</summary>
        public List<int> FurtherRows { get; } = [];

        public string DescribeFurtherRows()
        {
            if (FurtherRows is [])
            {
                return "";
            }

            bool isComplete = Listed.Count + FurtherRows.Count == Count;
            return $", in row {string.Join(", ", FurtherRows)}{(isComplete ? "" : " and so on")}";
        }
    }
}
