using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options.Types;

/// <summary>Name-value pairs: <c>order=Ref,sku=Item</c>, or an object in JSON. Names ignore letter case.</summary>
/// <param name="placeholder">The word that represents the value in the help text.</param>
/// <param name="example">A valid value, for error messages.</param>
/// <param name="defaultName">The name to use for a part that has no <c>=</c>; null if such a part is an error.</param>
internal sealed class PairsType(string placeholder, string example, string? defaultName = null)
    : OptionType<IReadOnlyDictionary<string, string>>
{
    public override string Placeholder => placeholder;

    public override bool IsRepeatable => true;

    public override IReadOnlyDictionary<string, string> Parse(OptionText text, Func<string, InputFile> open) =>
        text.Pairs(example, defaultName);

    public override IReadOnlyDictionary<string, string> Read(JsonField json, Func<string, InputFile> open)
    {
        Dictionary<string, string> pairs = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in json.Fields())
        {
            if (!pairs.TryAdd(name, value.Text()))
            {
                throw value.Error(
                    DiagnosticCodes.RepeatedName, "This name is given twice, in different letter case.", "Keep one.");
            }
        }

        return pairs;
    }

    public override JsonObject Schema() => MapOf(SchemaNamed("Code"));
}
