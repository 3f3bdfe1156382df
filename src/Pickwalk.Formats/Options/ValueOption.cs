using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options.Types;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options;

/// <summary>An ordinary option: it reads one value and sets it on its target.</summary>
/// <param name="type">The kind of value.</param>
/// <param name="set">Returns a target with the value. It may throw if the value is invalid.</param>
internal class ValueOption<TTarget, TValue>(OptionType<TValue> type, Func<TTarget, TValue, TTarget> set)
    : OptionDeclaration<TTarget>
{
    public override OptionType<TValue> Type => type;

    public override TTarget Apply(TTarget target, OptionText text, Func<string, InputFile> open)
    {
        try
        {
            return set(target, type.Parse(text, open));
        }
        catch (InvalidProblemException error)
        {
            throw text.Refusal(error);
        }
    }

    public override TTarget Apply(TTarget target, JsonField json, Func<string, InputFile> open) =>
        json.Validated(() => set(target, type.Read(json, open)));
}
