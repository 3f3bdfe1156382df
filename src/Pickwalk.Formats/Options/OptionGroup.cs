using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options.Types;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options;

/// <summary>Options that change the same object, the target. They are applied in the order of declaration.</summary>
internal sealed class OptionGroup<TTarget>(params OptionDeclaration<TTarget>[] options)
{
    public IReadOnlyList<OptionDeclaration<TTarget>> Options => options;

    /// <summary>The paths of the options that JSON can give.</summary>
    public IEnumerable<string> Names => options.Select(option => option.Name).OfType<string>();

    /// <summary>Returns the target with the options that were given on a command line or in a query string.</summary>
    /// <param name="target">Holds the values to keep for options that are not given.</param>
    /// <param name="find">Returns what was typed for an option, or null if it was not given.</param>
    /// <param name="open">Opens a file that an option names. It may be null if none of them names one.</param>
    public TTarget Apply(
        TTarget target, Func<OptionDeclaration, OptionText?> find, Func<string, InputFile>? open = null)
    {
        List<(OptionDeclaration<TTarget> Option, OptionText Text)> given = [];
        foreach (var option in options)
        {
            if (find(option) is not { } text)
            {
                continue;
            }

            if (option.Excludes is var (flag, fault) && given.Exists(earlier => earlier.Option.Flag == flag))
            {
                throw text.Error(fault);
            }

            target = option.Apply(target, text, open ?? OptionType.NoFile);
            given.Add((option, text));
        }

        foreach (var (option, text) in given)
        {
            if (option.FindConflict?.Invoke(target) is { } conflict)
            {
                throw text.Error(conflict);
            }
        }

        return target;
    }

    /// <summary>Returns the target with the options that settings or a problem give.</summary>
    /// <param name="target">Holds the values to keep for options that are not given.</param>
    /// <param name="root">The object at which the options' paths begin.</param>
    /// <param name="open">Opens a file that an option names. It may be null if none of them names one.</param>
    public TTarget Apply(TTarget target, JsonField root, Func<string, InputFile>? open = null)
    {
        List<(OptionDeclaration<TTarget> Option, JsonField Json)> given = [];
        foreach (var option in options)
        {
            if (option.Name is { } path && JsonPaths.Find(root, path) is { } json)
            {
                target = option.Apply(target, json, open ?? OptionType.NoFile);
                given.Add((option, json));
            }
        }

        foreach (var (option, json) in given)
        {
            if (option.FindConflict?.Invoke(target) is { } conflict)
            {
                // The user must fix this file, so the message names JSON fields (as on the server) and not flags.
                var error =
                    json.Position.Error(conflict.Code, $"This setting {conflict.MessageAfterValue}", conflict.Remedy);
                throw new InputException(error.For(Audience.Server));
            }
        }

        return target;
    }
}
