using System.Globalization;
using System.Text.RegularExpressions;

namespace Pickwalk.Server.Submissions;

/// <summary>One thing that is wrong with a request.</summary>
/// <param name="Field">A path in its JSON, a column's header, a parameter, a header or a part.</param>
/// <param name="Message">What is wrong, and a remedy.</param>
internal sealed partial record FieldError(string Field, string Message)
{
    public string? Part { get; private init; }

    /// <summary>A table's row, or a line of JSON.</summary>
    public int? Row { get; private init; }

    /// <summary>Takes apart one line of a reader's message: "file, place: words".</summary>
    public static FieldError Of(string line, IEnumerable<Upload> uploads)
    {
        var upload = uploads.Where(
            file => line.StartsWith(file.Name, StringComparison.Ordinal) && line[file.Name.Length..] is [',' or ':', ..])
            .MaxBy(file => file.Name.Length);
        if (upload is null || Placed().Match(line[upload.Name.Length..]) is not { Success: true, Groups: var parts })
        {
            return new FieldError(line.StartsWith(Upload.Orders, StringComparison.Ordinal) ? Upload.Orders : Upload.Settings, InSettings(line));
        }

        return new FieldError(parts["field"].Success ? parts["field"].Value : upload.Part, InSettings(parts["words"].Value))
        {
            Part = upload.Part,
            Row = parts["row"].Success ? int.Parse(parts["row"].ValueSpan, CultureInfo.InvariantCulture) : null,
        };
    }

    public string Describe() => FormattableString.Invariant($"{Field}{(Row is null ? "" : ", row ")}{Row}: {Message}");

    // The readers' remedies name options of the command line, and here those are settings.
    private static string InSettings(string words) => Option().Replace(words, option => option.Groups["name"].Value switch
    {
        "capacity" => "the setting \"carts\"",
        "sheet" => "the setting \"sheets\"",
        "group-by" => "the setting \"groupBy\"",
        "products" or "warehouse" => $"a {option.Groups["name"]} file",
        var name => $"the setting \"{name}\"",
    });

    [GeneratedRegex(@"^(, (sheet '.*?', )?(row|line) (?<row>\d{1,9})(, column ('(?<field>.*?)'|\d+)|, (?<field>.*?))?)?: (?<words>.*)$")]
    private static partial Regex Placed();

    [GeneratedRegex(
        @"(?<![\w'-])--(?<name>capacity|sheet|group-by|products|warehouse|columns|decimal|dates|encoding|start|end|from)\b( FILE)?")]
    private static partial Regex Option();
}
