using Pickwalk.Model;
using Pickwalk.Solving;

namespace Pickwalk.Optimisation;

/// <summary>A check for methods and policies that visit locations in a sequence which ignores one-way edges.</summary>
internal static class FixedSequence
{
    /// <exception cref="InvalidProblemException">Some locations can be visited only before others.</exception>
    public static void RequireWalkable(PreparedProblem prepared)
    {
        if (!prepared.AllowsAnySequence)
        {
            throw new InvalidProblemException(
                DiagnosticCodes.UnsuitableRouting,
                "routing",
                $"One-way edges rule out walking by location code.",
                $"Use the default search and routing, or add the way back.");
        }
    }
}
