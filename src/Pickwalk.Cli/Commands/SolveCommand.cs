using System.CommandLine;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Model;
using Pickwalk.Reports;

namespace Pickwalk.Cli.Commands;

internal sealed class SolveCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemOptions problemOptions;
    private readonly SearchOptions searchOptions;
    private readonly PlanOutputs outputs;
    private readonly Option<bool> strict =
        new("--strict") { Description = "Write no plan if there is a warning, or an unplanned or late order" };

    public SolveCommand(Terminal terminal)
        : base("solve", "Plans batches and routes. Ctrl-C ends the search and keeps the best plan so far.")
    {
        this.terminal = terminal;
        problemOptions = new ProblemOptions(this);
        outputs = new PlanOutputs(this);
        Add(strict);
        searchOptions = new SearchOptions(this);
        SetAction(Run);
    }

    private static void RefuseIf(bool isInDoubt)
    {
        if (isInDoubt)
        {
            throw new UsageException("No plan was written, because of --strict. Mend what stands above, or leave out --strict.");
        }
    }

    private int Run(ParseResult parsed)
    {
        using var interruption = new Interruption();
        var request = problemOptions.Open(parsed, terminal);
        var options = searchOptions.Read(parsed, request.Settings.Solving);
        var destinations = outputs.Open(parsed, request, warning =>
        {
            terminal.Report("warning", warning);
            RefuseIf(parsed.GetValue(strict));
        });
        var file = request.Read(terminal);
        var problem = file.Problem;
        RefuseIf(parsed.GetValue(strict) && !file.Warnings.IsEmpty);
        var timeLeft = options.TimeLimit - terminal.Elapsed - WritingTime.Of(problem, destinations.Extensions);
        var plan = Solve(problem, options with { TimeLimit = timeLeft < TimeSpan.Zero ? TimeSpan.Zero : timeLeft }, interruption.Token);
        Summary.WriteDoubts(plan, terminal);
        RefuseIf(parsed.GetValue(strict) && !(plan.Warnings.IsEmpty && plan.Unplanned.IsEmpty && plan.Late.IsEmpty));
        destinations.Write(new PlanReport(problem, plan), terminal);
        Summary.Write(request, file, plan, destinations, terminal, interruption.Token.IsCancellationRequested);
        return plan.Unplanned.IsEmpty ? ExitCode.Success : ExitCode.SomeUnplanned;
    }

    private Plan Solve(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        using var progress = terminal.IsInteractive ? new ProgressLine(terminal) : null;
        return Solver.Solve(problem, options, progress, cancellation);
    }
}
