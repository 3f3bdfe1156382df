using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options.Types;

namespace Pickwalk.Formats.Options;

/// <summary>The declaration of an option, and how its value changes the target: the object that holds it.</summary>
/// <typeparam name="TTarget">That object's type, such as <see cref="SolveOptions"/>.</typeparam>
internal abstract class OptionDeclaration<TTarget> : OptionDeclaration
{
    /// <summary>
    /// Finds a conflict with other options. It runs if this option is given, after the others from the same source
    /// have been applied. The fault's sentence begins with the option's name.
    /// </summary>
    public Func<TTarget, ValueFault?>? FindConflict { get; init; }

    /// <summary>A flag, declared earlier, that must not be used with this one, and the error if it is.</summary>
    public (string Flag, ValueFault Fault)? Excludes { get; init; }

    /// <summary>Returns the target with a value from the command line or a query string.</summary>
    public abstract TTarget Apply(TTarget target, OptionText text, Func<string, InputFile> open);

    /// <summary>Returns the target with a value from JSON.</summary>
    public abstract TTarget Apply(TTarget target, JsonField json, Func<string, InputFile> open);
}
