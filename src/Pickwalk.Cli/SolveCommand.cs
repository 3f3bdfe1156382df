using System.CommandLine;
using Pickwalk.Formats;
using Pickwalk.Model;

namespace Pickwalk.Cli;

internal sealed class SolveCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemOptions problemOptions;
    private readonly SearchOptions searchOptions;
    private readonly Option<string[]> outputs = new("--out")
    {
        HelpName = "FILE",
        Description = "Where to write the plan: .json, .csv for a pick list, or - for JSON on standard output. May be repeated",
    };

    public SolveCommand(Terminal terminal)
        : base("solve", "Plans batches and routes. Ctrl-C ends the search and keeps the best plan so far.")
    {
        this.terminal = terminal;
        problemOptions = new ProblemOptions(this);
        Add(outputs);
        searchOptions = new SearchOptions(this);
        SetAction(Run);
    }

    // A generous guess at what writing the plan and leaving the process will take.
    private static TimeSpan WritingTime(Problem problem, int files) =>
        TimeSpan.FromMilliseconds(30) + (TimeSpan.FromMicroseconds(2) * files * problem.Orders.Sum(order => order.Lines.Length));

    private int Run(ParseResult parsed)
    {
        using var interruption = new Interruption();
        var options = searchOptions.Read(parsed);
        var destinations = new Outputs<Plan>(
            parsed.GetValue(outputs) ?? [], problemOptions.Paths(parsed), (".json", PlanJson.Write), (".csv", PickListCsv.Write));
        var problem = problemOptions.Read(parsed, terminal);
        var timeLeft = options.TimeLimit - terminal.Elapsed - WritingTime(problem, destinations.Count);
        var plan = Solve(problem, options with { TimeLimit = timeLeft < TimeSpan.Zero ? TimeSpan.Zero : timeLeft }, interruption.Token);
        destinations.Write(plan, terminal);
        Summary.Write(plan, destinations, terminal, interruption.Token.IsCancellationRequested);
        return plan.Unplanned.IsEmpty ? ExitCode.Success : ExitCode.SomeUnplanned;
    }

    private Plan Solve(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        using var progress = terminal.IsInteractive ? new ProgressLine(terminal) : null;
        return Solver.Solve(problem, options, progress, cancellation);
    }
}
