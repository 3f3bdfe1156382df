using System.Text.Json.Serialization;
using static System.FormattableString;

namespace Pickwalk.Model;

/// <summary>An error or a warning, as data. Programs should test its <see cref="Code"/>, not its wording.</summary>
public sealed record Diagnostic
{
    private const int MaxQuotedLength = 60;

    /// <summary>Creates a diagnostic.</summary>
    /// <param name="code">What kind of fault it is, such as <c>unknown-location</c>.</param>
    /// <param name="severity">How serious it is.</param>
    /// <param name="message">What is wrong, in whole sentences.</param>
    public Diagnostic(string code, DiagnosticSeverity severity, string message)
        : this(code, severity, message ?? throw new ArgumentNullException(nameof(message)), remedy: null)
    {
    }

    /// <summary>Creates a diagnostic whose message and remedy may mention options.</summary>
    internal Diagnostic(string code, DiagnosticSeverity severity, MessageText message, MessageText? remedy)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(code);
        Code = code;
        Severity = Require.Defined(severity);
        MessageText = message;
        RemedyText = remedy;
    }

    /// <summary>What kind of fault it is. A code keeps its meaning in later versions.</summary>
    public string Code { get; }

    /// <summary>How serious it is.</summary>
    public DiagnosticSeverity Severity { get; }

    /// <summary>What is wrong, without the file, the row and the remedy.</summary>
    public string Message => MessageText.ToString();

    /// <summary>What the user can do about it, if anything.</summary>
    public string? Remedy
    {
        get => RemedyText?.ToString();
        init => RemedyText = value;
    }

    /// <summary>The name of the file that has the fault, if any.</summary>
    public string? File { get; init; }

    /// <summary>The sheet, if the file is a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The row of a table or the line of a text file, counted from 1.</summary>
    public int? Row { get; init; }

    /// <summary>The column's header, the path in a JSON file, or the name of the setting.</summary>
    public string? Field { get; init; }

    /// <summary>The value that caused the fault.</summary>
    public string? Value { get; init; }

    /// <summary>Whether <see cref="Row"/> is a line of a text file and <see cref="Field"/> a path in JSON.</summary>
    [JsonInclude]
    internal bool RowIsLine { get; init; }

    /// <summary>The position within the line, counted from 1, if the fault is in the syntax of a text file.</summary>
    [JsonInclude]
    internal int? PositionInLine { get; init; }

    private MessageText MessageText { get; init; }

    private MessageText? RemedyText { get; init; }

    /// <summary>The whole diagnostic as one line for a user: the file, the row, the message and the remedy.</summary>
    public override string ToString() => File is null ? Explanation() : $"{File}{DescribePosition()}: {Explanation()}";

    /// <summary>
    /// The same diagnostic, with the options in its <see cref="Message"/> and <see cref="Remedy"/> named as an audience
    /// knows them. Without this call they are named as on the command line.
    /// </summary>
    internal Diagnostic For(Audience audience) =>
        this with { MessageText = MessageText.For(audience), Remedy = RemedyText?.For(audience) };

    /// <summary>The message and the remedy, without the file and the row.</summary>
    internal string Explanation() => Remedy is null ? Message : $"{Message} {Remedy}";

    /// <summary>A user's value as a message shows it: in quotes, on one line, and shortened if it is long.</summary>
    internal static string Quote(string value)
    {
        string shown = value.Length > MaxQuotedLength ? value[..MaxQuotedLength] + "…" : value;
        return $"'{shown.ReplaceLineEndings(" ")}'";
    }

    internal static Diagnostic Warning(string code, FormattableString message, string? remedy = null) =>
        new(code, DiagnosticSeverity.Warning, Invariant(message)) { Remedy = remedy };

    // For example ", sheet 'Orders', row 7, column 'Qty'" or ", line 12, orders[3].id".
    private string DescribePosition()
    {
        if (Row is not { } row)
        {
            return "";
        }

        if (RowIsLine)
        {
            string position = PositionInLine is null ? "" : Invariant($", column {PositionInLine}");
            string path = Field is null ? "" : $", {Field}";
            return Invariant($", line {row}{position}{path}");
        }

        string sheet = Sheet is null ? "" : $", sheet {Quote(Sheet)}";
        string column = Field is null ? "" : $", column {Quote(Field)}";
        return Invariant($"{sheet}, row {row}{column}");
    }
}
