using System.Collections.Immutable;
using System.CommandLine;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Experiments;
using static System.FormattableString;

namespace Pickwalk.Cli.Commands;

internal sealed class ExperimentCommand : Command
{
    private const string JournalName = "runs.jsonl";

    private readonly Terminal terminal;
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FOLDER",
        Required = true,
        Description = "Where the runs, tables and figures go. A study there is resumed",
    };
    private readonly Option<TimeSpan?> timeLimit = OptionOf.Seconds("--time-limit", "For each run of SA and VNS [default: 60]");
    private readonly Option<ImmutableArray<long>?> scenarios =
        OptionOf.WholeNumbers("--scenarios", "The scenarios [default: all]", 1, Scenario.All.Count);
    private readonly Option<ImmutableArray<long>?> sizes =
        OptionOf.WholeNumbers("--orders", "The numbers of orders [default: 10,20,40,80]", 2, GenerateCommand.MostOrders);
    private readonly Option<ImmutableArray<long>?> seeds =
        OptionOf.WholeNumbers("--seeds", "The seeds [default: 10,20,30]", int.MinValue, int.MaxValue);
    private readonly Option<long?> threads = OptionOf.WholeNumber(
        "--threads", "Runs at once; more than one for each core distorts their times [default: 1]", 1, SolveOptions.MostThreads);
    private long shownPercent = -1;

    public ExperimentCommand(Terminal terminal)
        : base("experiment", "Runs the study of Wu, Cheng and Liu (2022), and writes its tables and figures.")
    {
        this.terminal = terminal;
        Array.ForEach<Option>([output, timeLimit, scenarios, sizes, seeds, threads], Add);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string folder = parsed.GetRequiredValue(output) is [_, ..] name ? name : throw new UsageException("--out is empty. Name a folder.");
        using var interruption = new Interruption();
        FileErrors.WhileWriting(
            folder, () => Complete(ReadDesign(parsed), folder, (int)(parsed.GetValue(threads) ?? 1), interruption.Token));
        terminal.Output.WriteLine(interruption.Token.IsCancellationRequested
            ? "Interrupted. The finished runs are kept; give the same command to go on."
            : $"The study is complete. Open {Path.Combine(folder, Report.PageName)}");
        return interruption.Token.IsCancellationRequested ? ExitCode.Interrupted : ExitCode.Success;
    }

    private void Complete(Design design, string folder, int threadCount, CancellationToken cancellation)
    {
        Directory.CreateDirectory(folder);
        string journalPath = Path.Combine(folder, JournalName);
        using var journal = new Journal(journalPath);
        foreach (int line in journal.UnreadableLines)
        {
            terminal.Report(
                "warning",
                Invariant(
                    $"{journalPath}, line {line}: This is not a whole run, so it is passed over. Delete the line."));
        }

        new Study(design, journal).Complete(threadCount, ShowProgress, cancellation);
        terminal.Error.Write(terminal.IsInteractive ? "\n" : "");
        if (cancellation.IsCancellationRequested)
        {
            return;
        }

        // An earlier study's tables would pass for this one's. Its runs stay in the journal.
        foreach (string name in Report.OptionalFiles)
        {
            File.Delete(Path.Combine(folder, name));
        }

        foreach (var (name, text) in Report.Files(new Results(design, journal.Runs)))
        {
            File.WriteAllText(Path.Combine(folder, name), text);
        }
    }

    private Design ReadDesign(ParseResult parsed)
    {
        var paper = new Design();
        return new Design
        {
            Scenarios = parsed.GetValue(scenarios)?.Select(number => (int)number).ToArray() ?? paper.Scenarios,
            Sizes = parsed.GetValue(sizes)?.Select(number => (int)number).ToArray() ?? paper.Sizes,
            Seeds = parsed.GetValue(seeds)?.ToArray() ?? paper.Seeds,
            TimeLimit = parsed.GetValue(timeLimit)?.TotalSeconds ?? paper.TimeLimit,
        };
    }

    // A terminal has one line that is rewritten; a log gets a line for each percent.
    private void ShowProgress(int done, int all, TimeSpan left)
    {
        string line = Invariant($"{done:N0} of {all:N0} runs done, at most {(int)left.TotalHours}:{left:mm\\:ss} left");
        if (terminal.IsInteractive)
        {
            terminal.Error.Write($"\r{line}  ");
        }
        else if (100L * done / all > shownPercent)
        {
            shownPercent = 100L * done / all;
            terminal.Error.WriteLine(line);
        }
    }
}
