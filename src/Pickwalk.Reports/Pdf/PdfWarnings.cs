using System.Collections.Immutable;
using System.Diagnostics;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Reports.Pdf;

/// <summary>Collects the texts that a PDF cannot show in full, and gives one warning for each code.</summary>
internal sealed class PdfWarnings
{
    private const int MaxExamples = 3;

    private readonly OrderedDictionary<string, HashSet<string>> textsByCode = [];

    /// <param name="code">One of <see cref="PdfWarningCodes"/>.</param>
    /// <param name="text">The text that has this fault.</param>
    public void Add(string code, string text)
    {
        if (!textsByCode.TryGetValue(code, out var texts))
        {
            texts = [];
            textsByCode.Add(code, texts);
        }

        texts.Add(text);
    }

    /// <summary>The warnings. Each one's <c>Value</c> is the first text that had this fault.</summary>
    public ImmutableArray<Diagnostic> ToDiagnostics() =>
        [.. textsByCode.Select(entry => ToDiagnostic(entry.Key, entry.Value))];

    private static Diagnostic ToDiagnostic(string code, HashSet<string> texts)
    {
        string fault = code switch
        {
            PdfWarningCodes.UnprintableText => "characters that cannot be printed appear as ?",
            PdfWarningCodes.TruncatedText => "very long texts are cut short",
            PdfWarningCodes.NoBarcode => "orders whose ids are very long or not plain ASCII have no barcode",
            _ => throw new UnreachableException(),
        };
        string examples = InputException.List(texts.Take(MaxExamples));
        if (texts.Count > MaxExamples)
        {
            examples += $" and {DisplayText.Count(texts.Count - MaxExamples, "other")}";
        }

        return new Diagnostic(code, DiagnosticSeverity.Warning, $"In the PDF, {fault}: {examples}.")
        {
            Value = texts.First(),
            Remedy = code == PdfWarningCodes.NoBarcode
                ? "Type in these ids instead of scanning them."
                : "The HTML report shows these texts in full.",
        };
    }
}
