using System.CommandLine;
using Pickwalk.Checking;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemOptions problemOptions;
    private readonly Argument<string> planPath = new("PLAN") { Description = "A plan in JSON" };
    private readonly Option<RoutingPolicy?> routing =
        OptionOf.Choice<RoutingPolicy>("--routing", "How pickers walk [default: what the plan says]");

    public CheckCommand(Terminal terminal)
        : base("check", "Verifies and measures any plan, also one edited by hand.")
    {
        this.terminal = terminal;
        problemOptions = new ProblemOptions(this);
        Add(planPath);
        Add(routing);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var request = problemOptions.Open(parsed, terminal);
        var plan = PlanJson.Read(InputFiles.Read(parsed.GetRequiredValue(planPath), terminal));
        var result =
            PlanChecker.Check(request.ReadFor(plan, terminal).Problem, plan with { Routing = parsed.GetValue(routing) ?? plan.Routing });
        foreach (var violation in result.Violations)
        {
            terminal.Report("violation", Terminal.Printable(violation.Message));
        }

        string verdict = result.IsSound ? "is sound" : $"has {DisplayText.Count(result.Violations.Length, "violation")}";
        string?[] figures =
        [
            DisplayText.Count(plan.Batches.Length, "batch", "batches"),
            $"distance {DisplayText.Distance(result.Distance)}",
            result.Time is { } time ? $"time {DisplayText.Duration(time)}" : null,
            plan.Late.IsEmpty ? null : $"{DisplayText.Count(plan.Late.Length, "order")} late",
            plan.Unplanned.IsEmpty ? null : $"{DisplayText.Count(plan.Unplanned.Length, "order")} unplanned",
        ];
        terminal.Output.WriteLine($"The plan {verdict}. Measured: {string.Join(", ", figures.OfType<string>())}.");
        return result.IsSound ? ExitCode.Success : ExitCode.Violations;
    }
}
