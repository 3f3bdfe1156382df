using Pickwalk.Application.Errors;
using Pickwalk.Formats;
using Pickwalk.Model;

namespace Pickwalk.Cli.Commands;

/// <summary>
/// Plans a tiny problem on an idle core while the options and files are read, so that the runtime has compiled the
/// solver when it is needed. Compiling takes most of the time of a short run, and would shorten the search.
/// </summary>
internal static class WarmUp
{
    public static void StartFor(string[] arguments)
    {
        if (arguments is ["solve" or "compare", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.Start();
        }
    }

    private static void Run()
    {
        try
        {
            SolveTinyProblem();
        }
        catch (Exception error) when (InputErrors.IsLackOfMemory(error))
        {
            // The real problem has filled the memory. Its thread reports that; this one must not abort the process.
        }
    }

    private static void SolveTinyProblem()
    {
        var warehouse =
            new AisleWarehouse(aisles: 4, aisleSpacing: [3], baysPerBlock: [10], bayLength: 1, endClearance: 1);
        Order[] orders =
        [
            new("1", [new OrderLine("P", "1-9"), new OrderLine("Q", "3-2")]),
            new("2", [new OrderLine("R", "2-8")]),
            new("3", [new OrderLine("S", "4-5")]),
            new("4", [new OrderLine("T", "2-1"), new OrderLine("U", "4-9")]),
        ];
        var problem = new Problem(warehouse, Cart.Unlimited.WithLimit(Measures.Orders, 2), orders);
        PlanJson.Write(Solver.Solve(problem, new SolveOptions { Iterations = 200, Threads = 1 }), Stream.Null);
    }
}
