using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options.Types;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options;

/// <summary>
/// A flag that sets several other options, as in <c>--seconds stop=6,line=4</c>. Each pair names one of them by the
/// last part of its path in JSON.
/// </summary>
/// <param name="type">Splits the flag's value into pairs.</param>
/// <param name="parts">The options that it can set.</param>
internal sealed class CompoundOption<TTarget>(PairsType type, OptionDeclaration<TTarget>[] parts)
    : OptionDeclaration<TTarget>
{
    public override OptionType Type => type;

    public override TTarget Apply(TTarget target, OptionText text, Func<string, InputFile> open)
    {
        var partOfName = parts.ToDictionary(part => part.Name!.Split('.')[^1], StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in type.Parse(text, open))
        {
            var part = partOfName.GetValueOrDefault(name) ?? throw text.Error(
                DiagnosticCodes.UnknownName,
                $"names {InputException.Quote(name)}.",
                Spelling.Suggest(name, partOfName.Keys));
            target = part.Apply(target, new OptionText($"{text.Name} {name}", [value]), open);
        }

        return target;
    }

    public override TTarget Apply(TTarget target, JsonField json, Func<string, InputFile> open) =>
        throw new NotSupportedException("In JSON, each part is a separate field.");
}
