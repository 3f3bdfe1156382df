using System.CommandLine;
using Pickwalk.Formats.Options;
using Pickwalk.Formats.Options.Types;

namespace Pickwalk.Cli.Options;

/// <summary>
/// The flags of one command that come from the declarations of options. The parser only collects their text, and the
/// declarations read it.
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
                flags.Add(declaration, flag);
                command.Add(flag);
            }
        }
    }

    /// <summary>What was typed for an option; null if it was not given.</summary>
    public OptionText? Find(ParseResult parsed, OptionDeclaration declaration)
    {
        if (!flags.TryGetValue(declaration, out var flag) || parsed.GetResult(flag) is not { Tokens: [_, ..] tokens })
        {
            return null;
        }

        return new OptionText(flag.Name, [.. tokens.Select(token => token.Value)]);
    }

    /// <summary>The paths of all input files that the given flags name.</summary>
    public IEnumerable<string> InputPaths(ParseResult parsed) => flags.Keys
        .Where(declaration => declaration.Type.NamesInputFile)
        .SelectMany(declaration => Find(parsed, declaration)?.Values ?? []);

    private static string HelpOf(OptionDeclaration declaration)
    {
        string help = declaration.Description + (declaration.Type.IsRepeatable ? ". May be repeated" : "");
        return (declaration.Default ?? declaration.DefaultInWords) is { } value ? $"{help} [default: {value}]" : help;
    }
}
