namespace Pickwalk.Tests.SolverRules;

/// <summary>
/// The best plan of a <see cref="RandomRuleProblems.Small"/> problem, from every choice of bins, batches, carts and
/// sequence.
/// </summary>
internal sealed class BruteForce(Problem problem)
{
    private readonly Dictionary<string, double> tours = [];
    private readonly Timing timing = problem.Rules.Timing;
    private (double Lateness, double Cost) best = (double.PositiveInfinity, 0);

    public static double Lateness(Order order, double delay) => (1 + Math.Max(0, order.Priority)) * Math.Max(0, delay);

    public (double Lateness, double Cost) Best()
    {
        Extend([.. problem.Orders], [], new double[problem.Rules.Pickers ?? 1], 0, 0);
        return best;
    }

    // The next batch goes to the picker who is free first, and some such sequence is always best.
    private void Extend(Order[] open, Cart[] used, double[] free, double lateness, double cost)
    {
        if (open is [] && (Math.Round(lateness, 5), cost).CompareTo((Math.Round(best.Lateness, 5), best.Cost)) < 0)
        {
            best = (lateness, cost);
        }

        for (int set = 1; set < 1 << open.Length; set++)
        {
            Order[] batch = [.. open.Where((_, at) => (set >> at & 1) == 1)];
            foreach (var cart in problem.Carts.Where(
                cart => !(used.Count(other => other == cart) >= cart.Trips) && Fits(batch, cart)))
            {
                double price = Cost(batch, cart);
                double finish = Math.Max(free.Min(), batch.Max(order => order.Release?.TotalSeconds ?? 0)) + price;
                double late = batch.Sum(order => Lateness(order, finish - order.Due?.TotalSeconds ?? 0));
                Extend([.. open.Except(batch)], [.. used, cart], [.. free.Order().Skip(1), finish], lateness + late,
                    cost + price);
            }
        }
    }

    private bool Fits(Order[] batch, Cart cart) =>
        batch.All(order => order.Group == batch[0].Group) && cart.Capacity.All(
        limit => limit.Value >= batch.Select(order => order.Lines.Sum(line => line.Quantity)).Sum(units =>
            limit.Key == "units" ? units : problem.Rules.Tote.Count == 0 ? 1
                : Math.Ceiling(units / problem.Rules.Tote["units"])));

    private double Cost(Order[] batch, Cart cart)
    {
        OrderLine[] lines = [.. batch.SelectMany(order => order.Lines)];
        var bins = lines.Any(line => line.Location is null) ? problem.Rules.Stock.Select(bin => bin.Location) : [null];
        return bins.Select(bin => lines.Select(line => line.Location ?? bin!).Distinct().Order().ToArray())
            .Min(stops => timing.Speed is null
            ? Tour(stops)
            : (Tour(stops) / (cart.Speed ?? timing.Speed.Value)) + timing.PerBatch.TotalSeconds
                + stops.Sum(code => (timing.PerStop + timing.Locations.GetValueOrDefault(code)).TotalSeconds)
                + lines.Sum(line => (timing.PerLine + timing.Products.GetValueOrDefault(line.Sku)).TotalSeconds)
                + lines.Sum(line => (double)line.Quantity * timing.PerUnit.TotalSeconds));
    }

    // Single tours have their own tests against brute force.
    private double Tour(string[] stops) => tours.TryGetValue(string.Join(' ', stops), out double known)
        ? known
        : tours[string.Join(' ', stops)] =
            Solver.Solve(Make.OneTour(problem.Warehouse, stops), new SolveOptions { Threads = 1 }).Distance;
}
