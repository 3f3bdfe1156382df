namespace Pickwalk.Reports.Drawing;

/// <summary>Reads the style sheet, the script and the fonts that are built into the library.</summary>
internal static class EmbeddedFiles
{
    public static byte[] Read(string name)
    {
        using var stream = typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
