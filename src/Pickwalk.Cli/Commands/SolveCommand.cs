using System.CommandLine;
using Pickwalk.Application;
using Pickwalk.Application.Errors;
using Pickwalk.Application.Requests;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Cli.Commands;

/// <summary><c>pickwalk solve</c>: reads a problem, plans it, and writes the plan and a summary.</summary>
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

    private int Run(ParseResult parsed)
    {
        using var interruption = new Interruption();
        var request = problemOptions.Open(parsed, terminal);
        var options = searchOptions.Read(parsed, request.Settings.Solving);
        var paper = outputs.PaperOf(parsed, request);
        string[] outputNames = outputs.Names(parsed) is [_, ..] names ? names : request.Outputs;
        var destinations = PlanFiles.Open(outputNames, request.Paths, warning =>
        {
            terminal.Report("warning", warning);
            StopIfStrict(parsed);
        });

        var file = request.ToSource(terminal).LoadAndWarn(terminal);
        if (!file.Diagnostics.IsEmpty)
        {
            StopIfStrict(parsed);
        }

        var planRequest = PlanRequest.For(file, options);
        var plan = Solve(planRequest, WritingTime.Of(file.Problem, destinations.Extensions), interruption);
        if (ReportFindings(plan, planRequest))
        {
            StopIfStrict(parsed);
        }

        // The summary is made first, so that nothing is left to fail once the files have been replaced.
        var summary = new SolveSummary(request.SettingsPath, file, plan);
        destinations.Write(PlanExporter.Of(plan, file.Problem, paper), terminal);
        summary.Write(terminal, destinations);
        return plan.Unplanned.IsEmpty ? ExitCode.Success : ExitCode.SomeUnplanned;
    }

    private Plan Solve(PlanRequest request, TimeSpan writingTime, Interruption interruption)
    {
        using var progress = terminal.IsInteractive ? new ProgressLine(terminal) : null;
        return Planner.Solve(request, terminal.Elapsed + writingTime, progress, interruption.StopSignal);
    }

    // Shows the solver's warnings and the unplanned and late orders, and returns whether there were any. The warnings
    // from reading were shown earlier. An interruption is left out: the user asked for it, and the summary reports it.
    private bool ReportFindings(Plan plan, PlanRequest request)
    {
        var warnings = plan.Diagnostics.Skip(request.Warnings.Length)
            .Where(warning => warning.Code != ApplicationCodes.SearchInterrupted)
            .ToList();
        terminal.Report("warning", warnings);
        foreach (var unplanned in plan.Unplanned)
        {
            terminal.ReportLine("unplanned", $"Order {unplanned.Order} {unplanned.Reason}.");
        }

        foreach (var late in plan.Late)
        {
            string delay = DisplayText.Duration(late.Delay);
            terminal.ReportLine("late", $"Order {late.Order} is finished {delay} after its due time.");
        }

        return warnings.Count > 0 || !plan.Unplanned.IsEmpty || !plan.Late.IsEmpty;
    }

    private void StopIfStrict(ParseResult parsed)
    {
        if (parsed.GetValue(strict))
        {
            throw new UsageException(
                "No plan was written, because of --strict. Fix the problems listed above, or run without --strict.");
        }
    }
}
