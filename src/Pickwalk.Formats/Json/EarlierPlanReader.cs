using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Json;

/// <summary>Reads the earlier plan that re-planning replaces, with the numbers of its started batches.</summary>
internal static class EarlierPlanReader
{
    public static EarlierPlan Read(JsonField json)
    {
        json.RequireOnlyFields("plan", "started");
        var started = json.Optional("started")?.Items(number => number.Int()) ?? [];
        return json.Validated(() => new EarlierPlan(PlanReader.Read(json["plan"]), started));
    }
}
