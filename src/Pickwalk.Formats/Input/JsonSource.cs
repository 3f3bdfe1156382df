using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Pickwalk.Formats.Input;

/// <summary>A parsed piece of a JSON file. It finds the line and the path of each of its values.</summary>
/// <param name="FileName">The file's name.</param>
/// <param name="Utf8">The whole file. The parsed document refers to these same bytes.</param>
/// <param name="Root">The parsed value: the file's root, or one item of a long list.</param>
/// <param name="RootPath">The path of that value in the file, such as <c>orders[7]</c>; empty for the root.</param>
internal sealed record JsonSource(string FileName, ReadOnlyMemory<byte> Utf8, JsonElement Root, string RootPath = "")
{
    /// <summary>A list that was left out of this document, so that its items can be parsed one at a time.</summary>
    public JsonLongList? LongList { get; init; }

    /// <summary>The byte offset of a value in the file, computed from the address of its bytes.</summary>
    public int OffsetOf(JsonElement value) =>
        Utf8.Span.Overlaps(JsonMarshal.GetRawUtf8Value(value), out int offset) ? offset : 0;

    /// <summary>A value's file, line and path. Finding them takes a pass over the file.</summary>
    public FilePosition PositionOf(JsonElement value)
    {
        int offset = OffsetOf(value);
        var before = Utf8.Span[..offset];

        // Lines may end with LF, CR or both.
        int line = Math.Max(before.Count((byte)'\n'), before.Count((byte)'\r')) + 1;
        return FilePosition.InLine(FileName, line, (RootPath + PathTo(offset, Root)).TrimStart('.'));
    }

    /// <summary>The path, such as <c>.orders[2].id</c>, from a parent to the value that begins at an offset.</summary>
    private string PathTo(int offset, JsonElement parent)
    {
        if (parent.ValueKind == JsonValueKind.Object)
        {
            var property = parent.EnumerateObject().LastOrDefault(child => OffsetOf(child.Value) <= offset);
            if (property.Value.ValueKind != JsonValueKind.Undefined)
            {
                string name = Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8PropertyName(property));
                return $".{name}{PathTo(offset, property.Value)}";
            }
        }
        else if (parent.ValueKind == JsonValueKind.Array)
        {
            int index = parent.EnumerateArray().TakeWhile(child => OffsetOf(child) <= offset).Count() - 1;
            if (index >= 0)
            {
                return $"[{index}]{PathTo(offset, parent[index])}";
            }
        }

        return "";
    }
}
