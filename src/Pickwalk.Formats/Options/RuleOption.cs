using System.Collections;
using System.Text.Json;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options.Types;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options;

/// <summary>An option that sets one property of <see cref="Rules"/>, and leaves the others unchanged.</summary>
/// <param name="type">The kind of value.</param>
/// <param name="get">Returns the property as a <typeparamref name="TValue"/>, or null if it is not set.</param>
/// <param name="set">Returns rules with the value.</param>
internal sealed class RuleOption<TValue>(
    OptionType<TValue> type, Func<Rules, object?> get, Func<Rules, TValue, Rules> set)
    : ValueOption<ReadOptions, TValue>(type, (options, value) => AddChange(options, rules => set(rules, value))),
        IRuleOption
{
    public bool IsSetIn(Rules rules) => get(rules) switch
    {
        ICollection collection => collection.Count > 0,
        var value => !Equals(value, get(new Rules())),
    };

    public void Write(Utf8JsonWriter json, string name, Rules rules) => Type.Write(json, name, (TValue)get(rules)!);

    private static ReadOptions AddChange(ReadOptions options, Func<Rules, Rules> change)
    {
        // The change is tried at once, so that an invalid value is reported for the option, not the orders file.
        change(new Rules());
        return options with { Rules = rules => change(options.Rules(rules)) };
    }
}
