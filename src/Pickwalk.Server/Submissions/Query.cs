using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options;
using Pickwalk.Formats.Options.Types;
using Pickwalk.Model;

namespace Pickwalk.Server.Submissions;

/// <summary>A query string. An unknown parameter is refused, so that a misspelt one is never ignored.</summary>
internal sealed class Query
{
    private readonly Dictionary<string, StringValues> values;

    /// <param name="text">The query string, with or without its question mark.</param>
    /// <param name="knownNames">The parameters that the route accepts. Their letter case does not matter.</param>
    public Query(string? text, params string[] knownNames)
    {
        values = QueryHelpers.ParseQuery(text);
        if (values.Keys.Except(knownNames, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw RequestException.Of(unknown, $"There is no such parameter. {Spelling.Suggest(unknown, knownNames)}");
        }
    }

    /// <summary>
    /// The settings, overridden by the query's parameters in the same way as by command-line flags. The server's
    /// limits on time and threads are not applied here.
    /// </summary>
    /// <exception cref="RequestException">A parameter is unknown or has an invalid value.</exception>
    public static SolveOptions SolveOptionsOf(string query, SolveOptions settings)
    {
        var parameters = new Query(query, [.. DeclaredSearch.All.Names]);
        return TranslateErrors(() => DeclaredSearch.All.Apply(settings, option => parameters.Find(option.Name!)));
    }

    public string? Text(string name) => Find(name)?.Value;

    public long? WholeNumber(string name, long min, long max) => Parse(name, new WholeNumberType(min, max));

    public T? Choice<T>(string name)
        where T : struct, Enum => Parse(name, new ChoiceType<T>());

    /// <summary>The error for a parameter whose value has the wrong type or range.</summary>
    /// <param name="name">A parameter that was given.</param>
    /// <param name="expected">What is allowed, such as "a job's id".</param>
    public RequestException Mismatch(string name, string expected) =>
        ToRequestException(Find(name)!.Mismatch(expected).Diagnostics[0]);

    private static T TranslateErrors<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw ToRequestException(error.Diagnostics[0]);
        }
    }

    private static RequestException ToRequestException(Diagnostic error) =>
        RequestException.Of(error.Field!, error.ToString());

    private OptionText? Find(string name) =>
        values.TryGetValue(name, out var given) ? new OptionText(name, [.. given.OfType<string>()]) : null;

    private T? Parse<T>(string name, OptionType<T> type)
        where T : struct => Find(name) is { } text ? TranslateErrors(() => type.Parse(text, OptionType.NoFile)) : null;
}
