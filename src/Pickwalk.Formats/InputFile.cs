using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Pickwalk.Formats;

/// <summary>A file's bytes, less any byte-order mark, and the name by which messages call it.</summary>
internal sealed record InputFile(string Name, ReadOnlyMemory<byte> Bytes)
{
    public static InputFile Read(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        var bytes = copy.GetBuffer().AsMemory(0, (int)copy.Length);
        var file = new InputFile(name, bytes.Span.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes);
        if (file.Content.IsEmpty)
        {
            throw new InputException(name, null, "The file is empty. Export or save it again.");
        }

        return bytes.Span.Contains((byte)0)
            ? throw new InputException(
                name, null, "This is not UTF-8 text; it may be a workbook, or UTF-16. Save it as UTF-8; in Excel, choose 'CSV UTF-8'.")
            : file;
    }

    /// <summary>The bytes from the first that is not white space.</summary>
    public ReadOnlySpan<byte> Content => Bytes.Span.TrimStart(" \t\r\n"u8);

    public int LineAt(int offset) => Bytes.Span[..offset].Count((byte)'\n') + 1;

    public void RequireUtf8()
    {
        if (Utf8.IsValid(Bytes.Span))
        {
            return;
        }

        int offset = 0;
        while (Rune.DecodeFromUtf8(Bytes.Span[offset..], out _, out int length) == OperationStatus.Done)
        {
            offset += length;
        }

        throw new InputException(
            Name,
            $"line {LineAt(offset)}",
            $"The byte 0x{Bytes.Span[offset]:X2} is not UTF-8. Save the file as UTF-8; in Excel, choose 'CSV UTF-8'.");
    }
}
