using System.Text.Json;

namespace Pickwalk.Formats.Input;

/// <summary>
/// A list in the root object of a JSON file that may have millions of items, such as the orders. A parsed document
/// takes several times the memory of its text, so this list is cut out and its items are parsed one at a time.
/// </summary>
/// <param name="Name">The name of the field that holds the list.</param>
/// <param name="Utf8">The whole file.</param>
/// <param name="Start">The offset of the list's opening bracket.</param>
/// <param name="End">The offset of its closing bracket.</param>
/// <param name="Items">The byte range of each item in the file.</param>
internal sealed record JsonLongList(string Name, ReadOnlyMemory<byte> Utf8, int Start, int End, List<Range> Items)
{
    /// <summary>Finds the list; null if the file has no such field, or it is not a list.</summary>
    /// <exception cref="JsonException">The file is not valid JSON.</exception>
    public static JsonLongList? Find(ReadOnlyMemory<byte> utf8, string name)
    {
        var reader = new Utf8JsonReader(utf8.Span, JsonSyntax.ReaderOptions);
        JsonLongList? list = null;
        bool followsName = false;

        // Reading continues to the end, so that any syntax error is found at its true position in the file.
        while (reader.Read())
        {
            if (followsName && reader.TokenType == JsonTokenType.StartArray)
            {
                int start = (int)reader.TokenStartIndex;
                var items = FindItems(ref reader);
                list = new JsonLongList(name, utf8, start, (int)reader.TokenStartIndex, items);
            }

            followsName = reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1, ValueIsEscaped: false }
                && reader.ValueTextEquals(name);
        }

        return list;
    }

    /// <summary>The file with this list emptied. Its line breaks stay, so other lines keep their numbers.</summary>
    public byte[] RestOfFile()
    {
        var file = Utf8.Span;
        var content = file[(Start + 1)..End];
        var carriageReturns = Enumerable.Repeat((byte)'\r', content.Count((byte)'\r'));
        var lineFeeds = Enumerable.Repeat((byte)'\n', content.Count((byte)'\n'));
        return [.. file[..(Start + 1)], .. carriageReturns, .. lineFeeds, .. file[End..]];
    }

    private static List<Range> FindItems(ref Utf8JsonReader reader)
    {
        List<Range> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            int start = (int)reader.TokenStartIndex;
            reader.Skip();
            items.Add(start..(int)reader.BytesConsumed);
        }

        return items;
    }
}
