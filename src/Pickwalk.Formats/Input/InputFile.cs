using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Formats.Input;

/// <summary>A file's content, and its name for messages. It can be read any number of times.</summary>
public sealed class InputFile
{
    private const int ChunkBytes = 1 << 20;

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <param name="stream">The content.</param>
    /// <param name="name">The file's name in messages. It is not used to recognise the format.</param>
    /// <exception cref="InputException">The content is larger than 500 MB, or does not fit in memory.</exception>
    public InputFile(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        Bytes = InputException.CatchOutOfMemory(name, () => ReadAll(stream));
    }

    /// <summary>The file's name in messages.</summary>
    public string Name { get; }

    internal ArraySegment<byte> Bytes { get; }

    // A stream of unknown length is read in chunks. A buffer that doubles would need three times the size limit
    // before the file could be refused.
    private ArraySegment<byte> ReadAll(Stream stream)
    {
        List<ArraySegment<byte>> chunks = [];
        long total = 0;

        // Asking for one byte more than the stream has left shows that its end was reached.
        long bytesToRead = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) + 1 : ChunkBytes;
        while (true)
        {
            if (total + bytesToRead > Limits.FileBytes + ChunkBytes)
            {
                throw new InputException(FilePosition.InFile(Name).Error(
                    DiagnosticCodes.TooLarge,
                    $"The file is larger than {Limits.FileBytes / Limits.Megabyte} MB.",
                    "Export fewer rows or columns."));
            }

            if (!MemoryLimit.HasRoomFor(bytesToRead))
            {
                throw InputException.NotEnoughMemory(Name);
            }

            var chunk = new byte[bytesToRead];
            int read = stream.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
            chunks.Add(new(chunk, 0, read));
            total += read;
            if (read < bytesToRead)
            {
                return chunks is [var only] ? only : Join(chunks, total);
            }

            bytesToRead = ChunkBytes;
        }
    }

    private static byte[] Join(List<ArraySegment<byte>> chunks, long total)
    {
        var whole = new byte[total];
        int filled = 0;
        foreach (var chunk in chunks)
        {
            chunk.CopyTo(whole, filled);
            filled += chunk.Count;
        }

        return whole;
    }
}
