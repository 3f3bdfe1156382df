using System.CommandLine;
using System.CommandLine.Parsing;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options;
using Pickwalk.Formats.Options.Types;

namespace Pickwalk.Cli.Options;

/// <summary>
/// The flags of one command that are generated from option declarations, which the settings file and the API also use.
/// The parser only collects and validates each flag's text. The declaration then applies that text.
/// </summary>
internal sealed class DeclaredFlags
{
    private readonly Dictionary<OptionDeclaration, Option> flags = [];

    /// <summary>Adds a flag to the command for each declaration that has one.</summary>
    public DeclaredFlags(Command command, IEnumerable<OptionDeclaration> declarations)
    {
        foreach (var declaration in declarations)
        {
            if (declaration.Flag is { } name)
            {
                Option flag = declaration.Type.IsRepeatable ? new Option<string[]>(name) : new Option<string>(name);
                flag.HelpName = declaration.Type.Placeholder;
                flag.Description = HelpOf(declaration);
                flag.Validators.Add(result => Validate(result, declaration.Type));
                flags.Add(declaration, flag);
                command.Add(flag);
            }
        }
    }

    /// <summary>What was typed for an option; null if it was not given.</summary>
    public OptionText? Find(ParseResult parsed, OptionDeclaration declaration)
    {
        var result = flags.TryGetValue(declaration, out var flag) ? parsed.GetResult(flag) : null;
        return result is null ? null : TextOf(result);
    }

    /// <summary>The paths of all input files that the given flags name.</summary>
    public IEnumerable<string> InputPaths(ParseResult parsed) => flags.Keys
        .Where(declaration => declaration.Type.NamesInputFile)
        .SelectMany(declaration => Find(parsed, declaration)?.Values ?? []);

    private static OptionText? TextOf(OptionResult result) => result.Tokens is []
        ? null
        : new OptionText(result.Option.Name, [.. result.Tokens.Select(token => token.Value)]);

    /// <summary>Reports an invalid value while parsing, before any file is read or any search is begun.</summary>
    private static void Validate(OptionResult result, OptionType type)
    {
        try
        {
            if (TextOf(result) is { } text && (type.IsRepeatable || text.Values.Count == 1))
            {
                type.Validate(text);
            }
        }
        catch (InputException error)
        {
            result.AddError(error.Message);
        }
    }

    private static string HelpOf(OptionDeclaration declaration)
    {
        string help = declaration.Description + (declaration.Type.IsRepeatable ? ". May be repeated" : "");
        return (declaration.Default ?? declaration.DefaultInWords) is { } value ? $"{help} [default: {value}]" : help;
    }
}
