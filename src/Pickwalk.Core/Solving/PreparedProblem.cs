using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Solving;

/// <summary>The result of the prepare stage: a problem in the form that the search works on.</summary>
/// <param name="Context">The problem with its layout, stock and costs.</param>
/// <param name="Allocation">The orders that can be planned, and those that cannot.</param>
/// <param name="Wave">The orders that can be planned, as dense arrays.</param>
/// <param name="HasBinChoice">Whether some line could be picked from more than one bin.</param>
/// <param name="AllowsAnySequence">False if one-way edges force some locations to be visited before others.</param>
/// <param name="TimeForDistances">How long it took to compute the layout's distances.</param>
/// <param name="Warnings">What the user should know about the preparation.</param>
internal sealed record PreparedProblem(
    SolveContext Context,
    Allocation Allocation,
    Wave Wave,
    bool HasBinChoice,
    bool AllowsAnySequence,
    TimeSpan TimeForDistances,
    Diagnostic[] Warnings);
