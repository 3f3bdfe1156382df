using Pickwalk.Model;
using Pickwalk.Quantities;
using Pickwalk.Solving;

namespace Pickwalk.Optimisation;

/// <summary>An algorithm that forms batches and routes them.</summary>
internal interface IBatchingMethod
{
    /// <exception cref="InvalidProblemException">The algorithm cannot honour something in the problem.</exception>
    void RequireSuitable(PreparedProblem prepared);

    /// <param name="run">The problem, which has at least one order, and the tools to work on it.</param>
    /// <param name="lowerBound">A lower bound that is already known. The result's is at least as high.</param>
    MethodResult Run(SearchRun run, Cost lowerBound);
}
