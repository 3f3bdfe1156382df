using Pickwalk.Inventory;
using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Scheduling;
using Pickwalk.Waves;

namespace Pickwalk.Solving;

/// <summary>What all steps of one solve know. It never changes.</summary>
internal sealed class SolveContext
{
    private readonly double startedDistance;

    public SolveContext(Problem problem, SolveOptions options, Layout layout)
    {
        (Problem, Options, Locator, OpenWork) = (problem, options, new Locator(layout), new OpenWork(problem));
        CostModel = new CostModel(problem, layout, problem.Objective);
        startedDistance = problem.Rules.Started.Sum(batch => OpenWork.DistanceOf(batch, Locator));
    }

    public Problem Problem { get; }

    public SolveOptions Options { get; }

    public Locator Locator { get; }

    public Layout Layout => Locator.Layout;

    public OpenWork OpenWork { get; }

    /// <summary>That of the objective.</summary>
    public CostModel CostModel { get; }

    /// <summary>What the started batches walk, plus a length in ticks.</summary>
    public double DistanceWith(long length) => Sum(startedDistance, Layout.ToLength(length));

    /// <summary>What the started batches cost, plus a cost in ticks; in the objective's unit.</summary>
    public double CostWith(long cost) => CostModel.IsTime
        ? CostModel.ToUnit(cost + Problem.Rules.Started.Sum(batch => batch.Time?.Ticks ?? 0))
        : DistanceWith(cost);

    /// <summary>A new copy of the stock that the started batches leave.</summary>
    public InventoryLedger Stock() => new(Problem, OpenWork, Locator);

    /// <summary>Null unless one of the pieces has a due time.</summary>
    public TimeWindows? RosterOf(IReadOnlyList<OrderShare> pieces) =>
        pieces.Any(piece => piece.Order.Due is not null) ? new TimeWindows(OpenWork.PickersFreeAt, pieces, CostModel.Handling) : null;

    /// <summary>Each load's picker and start, with the orders' weighted delays.</summary>
    public ((int Picker, long Start)[] Bookings, double Lateness) Book(RoutedBatch[] loads, Func<RoutedBatch, long> duration)
    {
        var roster = new TimeWindows(OpenWork.PickersFreeAt, loads.SelectMany(load => load.Shares), _ => 0);
        int next = 0;
        TimedBatch[] jobs = Array.ConvertAll(loads, load => roster.Timed([.. load.Shares.Select(_ => next++)], duration(load)));
        var bookings = Scheduler.Schedule(roster, jobs);
        return (bookings, jobs.Zip(bookings, (job, booking) => roster.Lateness(job, booking.Start + job.Duration)).Sum());
    }

    // Without the noise that adding leaves in the last digits.
    private static double Sum(double started, double own) => started == 0 ? own : Math.Round(started + own, 9);
}
