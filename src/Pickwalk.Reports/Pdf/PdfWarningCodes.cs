namespace Pickwalk.Reports.Pdf;

/// <summary>The codes of the warnings about text in a PDF. A released code never changes.</summary>
internal static class PdfWarningCodes
{
    /// <summary>A text has characters that the PDF's font cannot print.</summary>
    public const string UnprintableText = "unprintable-text";

    /// <summary>A text has too many lines, so its end is not printed.</summary>
    public const string TruncatedText = "truncated-text";

    /// <summary>An order's id cannot be printed as a barcode.</summary>
    public const string NoBarcode = "no-barcode";
}
