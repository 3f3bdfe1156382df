using System.Globalization;
using static System.FormattableString;

namespace Pickwalk.Model;

/// <summary>A problem that cannot be planned as it is. The message gives an end user the value and a remedy.</summary>
public sealed class InvalidProblemException : ArgumentException
{
    internal InvalidProblemException(
        string code, string field, FormattableString message, FormattableString remedy, object? value = null)
        : this(new Diagnostic(code, DiagnosticSeverity.Error, Invariant(message))
        {
            Field = field,
            Remedy = Invariant(remedy),
            Value = value is null ? null : Convert.ToString(value, CultureInfo.InvariantCulture),
        })
    {
    }

    private InvalidProblemException(Diagnostic diagnostic)
        : base(diagnostic.ToString(), diagnostic.Field) => Diagnostic = diagnostic;

    /// <summary>The error as data.</summary>
    public Diagnostic Diagnostic { get; }

    /// <summary>The message without the name of the parameter.</summary>
    public string Reason => Diagnostic.ToString();

    /// <summary>If one item of a collection is at fault, its position from 0.</summary>
    public int? Index { get; internal init; }
}
