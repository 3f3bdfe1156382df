using Pickwalk.Model;

namespace Pickwalk.Formats.Input;

/// <summary>A position in the input. The readers create every error and warning from one of these.</summary>
/// <example>
/// <code>
/// throw new InputException(FilePosition.InLine(file.Name, 12, "orders[3].quantity").Error(
///     InputCodes.NotANumber, $"{InputException.Quote(text)} is not a number.", "Write it like 3.", text));
///
/// context.Warnings.Add(FilePosition.InFile(file.Name).Warning(
///     InputCodes.ColumnMissing, "No column holds the quantity.", $"Name one with {OptionMentions.Columns}."));
/// </code>
/// <see cref="Diagnostic.ToString"/> then gives "file, line 12, orders[3].quantity: message remedy". The server first
/// calls <c>diagnostic.For(Audience.Server)</c>, which names settings instead of flags: see <see cref="MessageText"/>.
/// </example>
internal readonly record struct FilePosition
{
    private string? File { get; init; }

    private string? Sheet { get; init; }

    private int? Row { get; init; }

    private string? Field { get; init; }

    private bool RowIsLine { get; init; }

    private int? PositionInLine { get; init; }

    /// <summary>A whole file, or a whole sheet or column of it.</summary>
    public static FilePosition InFile(string file, string? sheet = null, string? header = null) =>
        new() { File = file, Sheet = sheet, Field = header };

    /// <summary>A row of a table, counted from 1, or its cell under a header.</summary>
    public static FilePosition InRow(string file, string? sheet, int row, string? header = null) =>
        new() { File = file, Sheet = sheet, Row = row, Field = header };

    /// <summary>A line of a text file, counted from 1. In JSON, the path of the value may be given too.</summary>
    public static FilePosition InLine(string file, int line, string? path = null) =>
        new() { File = file, Row = line, Field = path is "" ? null : path, RowIsLine = true };

    /// <summary>A character of a text file. Both numbers count from 1.</summary>
    public static FilePosition AtCharacter(string file, int line, int positionInLine) =>
        new() { File = file, Row = line, PositionInLine = positionInLine, RowIsLine = true };

    /// <summary>An option, by its name in a settings file. The message itself must mention the option.</summary>
    public static FilePosition InSetting(string name) => new() { Field = name };

    /// <summary>An error at this position.</summary>
    /// <param name="code">A constant from a class whose name ends in Codes, such as <see cref="InputCodes"/>.</param>
    /// <param name="message">What is wrong, in whole sentences.</param>
    /// <param name="remedy">What the user can do about it.</param>
    /// <param name="value">The value that caused the fault, if there is one.</param>
    public Diagnostic Error(string code, MessageText message, MessageText? remedy, string? value = null) =>
        Locate(new Diagnostic(code, DiagnosticSeverity.Error, message, remedy) { Value = value });

    /// <summary>A warning at this position. The parameters are those of an error.</summary>
    public Diagnostic Warning(string code, MessageText message, MessageText? remedy, string? value = null) =>
        Locate(new Diagnostic(code, DiagnosticSeverity.Warning, message, remedy) { Value = value });

    /// <summary>
    /// Puts a diagnostic of the model, such as <see cref="InvalidProblemException.Diagnostic"/>, at this position. It
    /// keeps its code, its value and its remedy, and also its field unless this position has a header or a path.
    /// </summary>
    public Diagnostic Locate(Diagnostic diagnostic) => diagnostic with
    {
        File = File,
        Sheet = Sheet,
        Row = Row,
        Field = Field ?? diagnostic.Field,
        RowIsLine = RowIsLine,
        PositionInLine = PositionInLine,
    };
}
