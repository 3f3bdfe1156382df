using System.Collections.Immutable;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options;
using Pickwalk.Formats.Options.Types;

namespace Pickwalk.Formats;

/// <summary>The settings that stay the same from day to day: the warehouse, carts, columns and rules.</summary>
public sealed record Settings
{
    private const int FormatVersion = 1;

    /// <summary>The options and other files, such as the warehouse, for reading each day's orders.</summary>
    public ReadOptions Reading { get; private init; } = new();

    /// <summary>How to solve the orders, such as the routing policy and the time limit.</summary>
    public SolveOptions Solving { get; private init; } = new();

    /// <summary>The files that plans are written to, as the settings name them.</summary>
    public ImmutableArray<string> Outputs { get; private init; } = [];

    /// <summary>The paper that pick lists are printed on.</summary>
    public PaperSize Paper { get; private init; }

    /// <summary>The declaration of the option that names the output files.</summary>
    internal static OptionDeclaration<Settings> OutputsOption { get; } =
        new ValueOption<Settings, IReadOnlyList<string>>(
            new TextListType("FILE"), (settings, names) => settings with { Outputs = [.. names] })
        {
            Name = "out",
            Flag = "--out",
            Description =
                "A report (.html), pick lists (.pdf, .xlsx, .csv), maps (.svg) or the plan (.json); - prints JSON",
        };

    /// <summary>The declaration of the option that chooses the paper size.</summary>
    internal static OptionDeclaration<Settings> PaperOption { get; } =
        new ValueOption<Settings, PaperSize>(
            new ChoiceType<PaperSize>(), (settings, paper) => settings with { Paper = paper })
        {
            Name = "paper",
            Flag = "--paper",
            Description = "The page size of a PDF",
            Default = "a4",
        };

    /// <summary>The options that say how plans are written.</summary>
    internal static OptionGroup<Settings> OutputOptions { get; } = new(OutputsOption, PaperOption);

    /// <summary>The options for reading the orders and the other input files.</summary>
    internal static OptionGroup<ReadOptions> ReadingOptions { get; } =
        new([.. DeclaredInputs.Site.Options, .. DeclaredRules.General.Options, .. DeclaredInputs.Tables.Options]);

    /// <summary>Every option that a settings file or a flag can give.</summary>
    internal static IEnumerable<OptionDeclaration> AllOptions =>
        [.. ReadingOptions.Options, .. DeclaredSearch.All.Options, .. OutputOptions.Options];

    /// <summary>Whether the number of threads was given. A server then does not reduce it.</summary>
    internal bool GivesThreads { get; private init; }

    /// <summary>Reads a settings file in JSON.</summary>
    /// <param name="file">The file.</param>
    /// <param name="open">Opens a file that the settings refer to, such as the product table.</param>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static Settings Read(InputFile file, Func<string, InputFile> open)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(open);
        return JsonField.Read(new TextFile(file), root =>
        {
            root.RequireVersion(FormatVersion);
            var names = AllOptions.Select(option => option.Name).OfType<string>();
            JsonPaths.RefuseOtherFields(root, names.Prepend("formatVersion"));
            var settings = new Settings
            {
                Reading = ReadingOptions.Apply(new ReadOptions(), root, open),
                Solving = DeclaredSearch.All.Apply(new SolveOptions(), root),
                GivesThreads = root.Optional("threads") is not null,
            };
            return OutputOptions.Apply(settings, root);
        });
    }
}
