using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Pickwalk.Reports.Drawing;

/// <summary>Builds HTML and SVG as XML trees, so that text from the user's files can never become markup.</summary>
internal static class Markup
{
    private const int BufferCharacters = 1 << 16;

    /// <summary>Creates an element that is written with an end tag even if it is empty, as HTML requires.</summary>
    /// <param name="name">The tag's name.</param>
    /// <param name="content">Text, attributes, elements, or lists of attributes and elements. Null is skipped.</param>
    public static XElement Tag(XName name, params object?[] content) =>
        new(name, "", Array.ConvertAll(content, part => part is string text ? ToValidXml(text) : part));

    /// <summary>An attribute, or null if the value is null.</summary>
    public static XAttribute? Attribute(string name, object? value) => value switch
    {
        null => null,
        float number => new(name, FormatNumber(number)),
        _ => new(name, ToValidXml(Convert.ToString(value, CultureInfo.InvariantCulture)!)),
    };

    public static XAttribute? Class(string name) => Attribute("class", name);

    public static XAttribute? Id(string name) => Attribute("id", name);

    public static string FormatNumber(float value) => MathF.Round(value, 2).ToString(CultureInfo.InvariantCulture);

    /// <summary>A writer of UTF-8 that leaves the stream open.</summary>
    public static StreamWriter CreateWriter(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), BufferCharacters, leaveOpen: true);

    /// <summary>Writes the elements one by one, so that they need not all be in memory at once.</summary>
    public static void Write(TextWriter writer, params IEnumerable<XElement?> elements)
    {
        var settings = new XmlWriterSettings { ConformanceLevel = ConformanceLevel.Fragment, NewLineChars = "\n" };
        using var xml = XmlWriter.Create(writer, settings);
        foreach (var element in elements)
        {
            element?.WriteTo(xml);
        }
    }

    // XML cannot hold control characters, which become spaces, or half of a surrogate pair, which becomes U+FFFD.
    private static string ToValidXml(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF'))
        {
            return text;
        }

        static string Replace(Rune rune) => rune.Value is < ' ' or 0xFFFE or 0xFFFF ? " " : rune.ToString();
        return string.Concat(text.EnumerateRunes().Select(Replace));
    }
}
