namespace Pickwalk.Reports.Pdf;

/// <summary>A text in a PDF, with its font size in points.</summary>
internal readonly record struct StyledText(string Text, float FontSize, bool IsBold)
{
    public static StyledText Regular(string text, float fontSize) => new(text, fontSize, IsBold: false);

    public static StyledText Bold(string text, float fontSize) => new(text, fontSize, IsBold: true);
}
