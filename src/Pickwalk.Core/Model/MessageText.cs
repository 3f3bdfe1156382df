using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Pickwalk.Model;

/// <summary>
/// The message or the remedy of a <see cref="Diagnostic"/>. It keeps each <see cref="OptionMention"/> as data, so that
/// it can be written for any <see cref="Audience"/>. Numbers and dates are formatted in the invariant culture.
/// </summary>
/// <remarks>
/// Pass a string, or an interpolated string whose holes may be options or other texts:
/// <c>$"Name one with {OptionMentions.Columns}."</c>. A long text can be written as <c>$"..." + $"..."</c>, if every
/// piece has the <c>$</c>. Otherwise, and in both arms of <c>a ? $"..." : $"..."</c>, C# builds a plain string first,
/// which fixes the options in their command-line form. Cast one arm to <see cref="MessageText"/> to avoid that.
/// </remarks>
[InterpolatedStringHandler]
internal sealed class MessageText : IEquatable<MessageText>
{
    // Each part is a string or an OptionMention.
    private readonly List<object> parts;

    /// <summary>The compiler calls this, and then the Append methods, for an interpolated string.</summary>
    public MessageText(int literalLength, int formattedCount) =>
        parts = new(formattedCount + Math.Min(literalLength, formattedCount + 1));

    [return: NotNullIfNotNull(nameof(text))]
    public static implicit operator MessageText?(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var result = new MessageText(text.Length, 0);
        result.AppendLiteral(text);
        return result;
    }

    public void AppendLiteral(string text) => parts.Add(text);

    public void AppendFormatted<T>(T value, string? format = null)
    {
        switch (value)
        {
            case OptionMention option:
                parts.Add(option);
                break;
            case MessageText text:
                parts.AddRange(text.parts);
                break;
            case IFormattable formattable:
                parts.Add(formattable.ToString(format, CultureInfo.InvariantCulture));
                break;
            default:
                parts.Add(value?.ToString() ?? "");
                break;
        }
    }

    public string For(Audience audience) =>
        string.Concat(parts.Select(part => part is OptionMention option ? option.For(audience) : (string)part));

    public override string ToString() => For(Audience.CommandLine);

    public bool Equals(MessageText? other) => other is not null && ToString() == other.ToString();

    public override bool Equals(object? obj) => Equals(obj as MessageText);

    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);
}
