using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Application;

/// <summary>The use case "plan again": replaces an earlier plan, and keeps its started batches.</summary>
internal static class Replanning
{
    /// <summary>
    /// The options with which today's orders are read, so that solving them replaces the earlier plan. New batches may
    /// begin now, unless the caller then sets <see cref="ReadOptions.From"/>.
    /// </summary>
    /// <param name="options">The options for a first plan.</param>
    /// <param name="earlier">The plan to replace, with its started batches.</param>
    public static ReadOptions Replacing(ReadOptions options, EarlierPlan earlier) => options with
    {
        Rules = rules => options.Rules(rules) with { Earlier = earlier },

        // The settings hold the start of the shift. That is over by now, so new batches must not start from it.
        From = null,
    };
}
