using Pickwalk.Batching;
using Pickwalk.Model;
using Pickwalk.Solving;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules;

/// <summary>
/// Orders should be finished by their due times. Lateness is the first part of the objective, and the search measures
/// it whenever a wave has due times.
/// </summary>
internal sealed class DueTimeRule(Problem problem) : SolverRule(problem)
{
    public override string Name => "due times";

    public override bool IsUsed => Problem.Orders.Any(order => order.Due is not null);

    /// <summary>
    /// Fills one cart after another with some of a wave's orders, taking the earliest due times first.
    /// </summary>
    public static int[][] FillByDueTime(Wave wave, IEnumerable<int> orders) =>
        FirstCome.Fill(wave.Loads, orders.OrderBy(order => wave.Orders[order].Order.Due ?? TimeSpan.MaxValue));

    // The bound is on the working time of any plan, late or not. A plan with a late order is never called optimal.
    public override bool KeepsLowerBound(PreparedProblem prepared) => true;

    public override int[][] InitialBatches(Wave wave) => FillByDueTime(wave, Enumerable.Range(0, wave.Orders.Count));
}
