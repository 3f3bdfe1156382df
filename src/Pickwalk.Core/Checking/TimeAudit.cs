using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Checking;

/// <summary>Checks how long batches take, and when and by whom they are picked. It counts in seconds.</summary>
internal sealed class TimeAudit(Problem problem, Violations violations)
{
    // Plans made by hand or by other programs round their times.
    private const double Slack = 0.001;

    private readonly List<(Batch Batch, double Start, double Finish, bool IsStarted)> booked = [];
    private double total;

    public void AddStarted(Batch batch)
    {
        total += batch.Time?.TotalSeconds ?? 0;
        booked.AddRange(batch.Finish is { } finish ? [(batch, batch.Start?.TotalSeconds ?? 0, finish.TotalSeconds, true)] : []);
    }

    public void Check(Batch batch, OrderShare[] pieces, Cart cart, double distance)
    {
        if (!problem.IsTimed)
        {
            return;
        }

        var timing = problem.Rules.Timing;
        double time = timing.PerBatch.TotalSeconds + (distance / problem.SpeedOf(cart)!.Value)
            + batch.Stops.Sum(stop => (timing.PerStop + timing.Locations.GetValueOrDefault(stop.Location)).TotalSeconds)
            + pieces.SelectMany(piece => piece.OrderLines)
                .Sum(line => (timing.PerLine + timing.Products.GetValueOrDefault(line.Sku)).TotalSeconds)
            + pieces.Sum(piece => (double)piece.Units * timing.PerUnit.TotalSeconds);
        total += time;
        CheckTime(batch.Time, time, $"Batch {batch.Number}");
        if (problem.Rules.Pickers is { } pickers)
        {
            CheckBooking(batch, pieces, pickers, time);
        }
    }

    /// <summary>Returns the time of all batches, if the speed is known.</summary>
    public TimeSpan? Finish(Plan plan)
    {
        if (!problem.IsTimed)
        {
            return null;
        }

        CheckTime(plan.Time, total, "The plan");
        foreach (var own in booked.OrderBy(entry => (entry.Start, entry.Finish)).GroupBy(entry => entry.Batch.Picker))
        {
            foreach (var (one, next) in own.Zip(own.Skip(1))
                .Where(pair => pair.Second.Start < pair.First.Finish - Slack && !pair.Second.IsStarted))
            {
                violations.Add(
                    ViolationKind.WrongTime,
                    $"Picker {own.Key} starts batch {next.Batch.Number} before finishing batch {one.Batch.Number}.");
            }
        }

        var finishes = booked.SelectMany(entry => entry.Batch.Orders.Select(id => (id, entry.Finish))).ToLookup(entry => entry.id);
        var reported = plan.Late.ToLookup(entry => entry.Order, entry => entry.Delay.TotalSeconds);
        foreach (var order in problem.Orders.Where(order => order.Due is not null && finishes.Contains(order.Id)))
        {
            double delay = finishes[order.Id].Max(entry => entry.Finish) - order.Due!.Value.TotalSeconds;
            if (delay > reported[order.Id].FirstOrDefault() + Slack)
            {
                violations.Add(ViolationKind.UnreportedDelay, $"Order {order.Id} is {delay:0.###} s late, which the plan does not say.");
            }
        }

        return TimeSpan.FromSeconds(Math.Min(total, TimeSpan.MaxValue.TotalSeconds / 2));
    }

    private void CheckBooking(Batch batch, OrderShare[] pieces, int pickers, double time)
    {
        if (batch is not { Picker: >= 1, Start.TotalSeconds: var start } || batch.Picker > pickers)
        {
            violations.Add(ViolationKind.WrongTime, $"Batch {batch.Number} needs a start, and a picker from 1 to {pickers}.");
            return;
        }

        double finish = batch.Finish?.TotalSeconds ?? start + time;
        double earliest = pieces.Select(piece => piece.Order.Release ?? TimeSpan.Zero).Append(problem.Rules.NotBefore).Max().TotalSeconds;
        booked.Add((batch, start, finish, false));
        if (start < Math.Max(0, earliest) - Slack)
        {
            violations.Add(
                ViolationKind.WrongTime, $"Batch {batch.Number} starts at {start} s, and may not before {Math.Max(0, earliest)} s.");
        }

        if (finish - start < time - Slack && Violations.Differs(finish - start, time))
        {
            violations.Add(ViolationKind.WrongTime, $"Batch {batch.Number} is given {finish - start:0.###} s and takes {time:0.###} s.");
        }
    }

    private void CheckTime(TimeSpan? stated, double measured, string subject)
    {
        if (stated?.TotalSeconds is { } seconds && Math.Abs(seconds - measured) > Slack && Violations.Differs(seconds, measured))
        {
            violations.Add(ViolationKind.WrongTime, $"{subject} states a time of {seconds} s and takes {measured:0.###} s.");
        }
    }
}
