using System.Globalization;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Pickwalk.Formats.Input;

namespace Pickwalk.Server.Submissions;

/// <summary>A query string. One with a parameter that means nothing is refused, so that a slip is never ignored.</summary>
internal sealed class Query
{
    private readonly Dictionary<string, StringValues> values;

    public Query(string? text, params string[] known)
    {
        values = QueryHelpers.ParseQuery(text);
        if (values.Keys.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } stray)
        {
            throw RequestException.Of(stray, $"There is no such parameter. {Spelling.Suggest(stray, known)}");
        }
    }

    public string? Text(string name) => values.TryGetValue(name, out var value) ? value.ToString() : null;

    public long? Whole(string name, long least, long most) => Text(name) is not { } text ? null
        : long.TryParse(text, CultureInfo.InvariantCulture, out long value) && value >= least && value <= most ? value
        : throw Mismatch(name, FormattableString.Invariant($"a whole number from {least} to {most}"));

    public T? Choice<T>(string name)
        where T : struct, Enum =>
        Text(name) is { } text ? EnumNames.Parse<T>(text) ?? throw Mismatch(name, "one of: " + string.Join(", ", EnumNames.All<T>())) : null;

    public RequestException Mismatch(string name, string wanted) =>
        RequestException.Of(name, $"The value is {InputException.Quote(Text(name)!)}. Give {wanted}.");
}
