using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
using Pickwalk.Model;

namespace Pickwalk.Formats.Json;

/// <summary>
/// Writes the values of a problem so that they are read back unchanged.
/// Half of a surrogate pair cannot be encoded in UTF-8, and the JSON writer would replace it.
/// That could make two different ids equal, so such text is refused.
/// </summary>
internal static class ExactValues
{
    /// <summary>Writes a field unless its value is null.</summary>
    public static void WriteText(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, Validated(text));
        }
    }

    /// <summary>Writes a load or a capacity. The numbers keep their trailing zeros.</summary>
    public static void WriteExactAmounts(
        this Utf8JsonWriter json, string name, IReadOnlyDictionary<string, decimal> amounts)
    {
        json.WriteStartObject(name);
        foreach (var (measure, amount) in amounts)
        {
            json.WriteNumber(Validated(measure), amount);
        }

        json.WriteEndObject();
    }

    /// <summary>Writes a field with its trailing zeros, unless its value is null.</summary>
    public static void WriteExact(this Utf8JsonWriter json, string name, decimal? number)
    {
        if (number is { } value)
        {
            json.WriteNumber(name, value);
        }
    }

    /// <summary>Returns the text if it is valid Unicode, and throws otherwise.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Validated(string? text)
    {
        var remaining = text.AsSpan();
        while (remaining.IndexOfAnyInRange('\uD800', '\uDFFF') is >= 0 and var surrogate)
        {
            if (Rune.DecodeFromUtf16(remaining[surrogate..], out _, out int length) != OperationStatus.Done)
            {
                string readable = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text!));
                throw new InvalidProblemException(
                    DiagnosticCodes.InvalidValue,
                    "problem",
                    $"The text '{readable}' has half of a surrogate pair, which is not valid Unicode.",
                    $"Remove or complete that character.",
                    readable);
            }

            remaining = remaining[(surrogate + length)..];
        }

        return text;
    }
}
