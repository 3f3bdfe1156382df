using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options.Types;

/// <summary>Kinds of cart: <c>name=small,orders=4,trips=3</c> for each, or a list in JSON.</summary>
/// <param name="example">A valid value, for error messages.</param>
/// <param name="isOneCart">Whether a repeated flag adds limits to one cart, rather than another kind of cart.</param>
internal sealed class CartsType(string example, bool isOneCart) : OptionType<IReadOnlyList<Cart>>
{
    public override string Placeholder => isOneCart ? "LIMITS" : "KIND";

    public override bool IsRepeatable => true;

    public override IReadOnlyList<Cart> Parse(OptionText text, Func<string, InputFile> open) => isOneCart
        ? [ParseCart(text)]
        : [.. text.Values.Select(value => ParseCart(text with { Values = [value] }))];

    public override IReadOnlyList<Cart> Read(JsonField json, Func<string, InputFile> open) => CartJson.ReadList(json);

    public override JsonObject Schema() =>
        new() { ["type"] = "array", ["items"] = SchemaNamed("Cart"), ["minItems"] = 1 };

    private static int ParseTrips(OptionText text, string trips) =>
        (int?)new WholeNumberType(0, int.MaxValue).TryParse(trips) ?? throw text.Error(
            DiagnosticCodes.InvalidValue,
            $"has {InputException.Quote(trips)} for trips.",
            "Give a whole number of 0 or more.");

    private Cart ParseCart(OptionText text)
    {
        var cart = Cart.Unlimited;
        try
        {
            foreach (var (name, value) in text.Pairs(example))
            {
                cart = name.ToUpperInvariant() switch
                {
                    "NAME" => cart with { Name = value },
                    "SPEED" => cart with { Speed = (double)LimitsType.ParseAmount(text, name, value, example) },
                    "TRIPS" => cart with { Trips = ParseTrips(text, value) },
                    _ => cart.WithLimit(name, LimitsType.ParseAmount(text, name, value, example)),
                };
            }
        }
        catch (InvalidProblemException error)
        {
            throw text.Refusal(error);
        }

        return cart;
    }
}
