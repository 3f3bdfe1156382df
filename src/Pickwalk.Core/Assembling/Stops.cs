using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Assembling;

/// <summary>Lists the stops of a batch that uses no rules.</summary>
internal static class Stops
{
    public static IEnumerable<PickStop> Of(Problem _, OrderShare[] shares, string[] codes)
    {
        var picks = shares.SelectMany(share => share.Lines, (share, line) => (share.Order.Id, Line: line))
            .ToLookup(entry => entry.Line.Location, entry => new Pick(entry.Id, entry.Line.Sku, entry.Line.Quantity));
        return codes.Select(code => new PickStop(code, picks[code]));
    }
}
