using System.Collections.Immutable;
using System.CommandLine;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Experiments.Analysis;
using Pickwalk.Experiments.Output;
using Pickwalk.Experiments.Running;
using Pickwalk.Experiments.Setup;
using static System.FormattableString;

namespace Pickwalk.Cli.Commands;

/// <summary>
/// <c>pickwalk experiment</c>: runs the study of Wu, Cheng and Liu (2022). Each finished run is added to a journal
/// file, so that an interrupted study can be resumed.
/// </summary>
internal sealed class ExperimentCommand : Command
{
    private const string JournalName = "runs.jsonl";

    private readonly Terminal terminal;
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FOLDER",
        Required = true,
        Description = "The folder for the runs, tables and figures. An unfinished study in it is resumed",
    };
    private readonly Option<TimeSpan?> timeLimit =
        OptionOf.Seconds("--time-limit", "The time limit for each run of SA and VNS [default: 60]");
    private readonly Option<ImmutableArray<long>?> scenarios =
        OptionOf.WholeNumbers("--scenarios", "The scenario numbers [default: all]", 1, Scenario.All.Count);
    private readonly Option<ImmutableArray<long>?> orderCounts =
        OptionOf.WholeNumbers("--orders", "The numbers of orders [default: 10,20,40,80]", 2, GenerateCommand.MaxOrders);
    private readonly Option<ImmutableArray<long>?> seeds =
        OptionOf.WholeNumbers("--seeds", "The seeds [default: 10,20,30]", int.MinValue, int.MaxValue);
    private readonly Option<long?> threads = OptionOf.WholeNumber(
        "--threads",
        "The number of parallel runs. More than one per core distorts their times [default: 1]",
        1,
        SolveOptions.MostThreads);

    // The percentage in the last progress line that was written to a file or a pipe.
    private long shownPercent = -1;

    public ExperimentCommand(Terminal terminal)
        : base("experiment", "Runs the study of Wu, Cheng and Liu (2022), and writes its tables and figures.")
    {
        this.terminal = terminal;
        Array.ForEach<Option>([output, timeLimit, scenarios, orderCounts, seeds, threads], Add);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string folder = parsed.GetRequiredValue(output);
        if (folder is "")
        {
            throw new UsageException("--out is empty. Name a folder.");
        }

        using var interruption = new Interruption();
        int threadCount = (int)(parsed.GetValue(threads) ?? 1);
        FileErrors.WhileWriting(folder, () => RunStudy(ReadDesign(parsed), folder, threadCount, interruption.Token));
        if (interruption.HasHappened)
        {
            terminal.Output.WriteLine(
                "Interrupted. The finished runs are kept. Run the same command again to continue.");
            return ExitCode.Interrupted;
        }

        terminal.Output.WriteLine($"The study is complete. Open {Path.Combine(folder, StudyReport.PageName)}");
        return ExitCode.Success;
    }

    private void RunStudy(StudyDesign design, string folder, int threadCount, CancellationToken cancellation)
    {
        Directory.CreateDirectory(folder);
        string journalPath = Path.Combine(folder, JournalName);
        using var journal = new Journal(journalPath);
        foreach (int line in journal.UnreadableLines)
        {
            string position = Invariant($"{journalPath}, line {line}");
            terminal.Report("warning", $"{position}: This run is incomplete, so it is skipped. Delete the line.");
        }

        new Study(design, journal).RunMissingTrials(threadCount, ShowProgress, cancellation);
        if (terminal.IsInteractive)
        {
            terminal.Error.WriteLine();
        }

        if (cancellation.IsCancellationRequested)
        {
            return;
        }

        // Tables of an earlier study could be mistaken for results of this one. The earlier runs stay in the journal.
        foreach (string name in StudyReport.OptionalFiles)
        {
            File.Delete(Path.Combine(folder, name));
        }

        foreach (var (name, text) in StudyReport.Files(new Results(design, journal.Runs)))
        {
            File.WriteAllText(Path.Combine(folder, name), text);
        }
    }

    private StudyDesign ReadDesign(ParseResult parsed)
    {
        var defaults = new StudyDesign();
        return new StudyDesign
        {
            Scenarios = parsed.GetValue(scenarios)?.Select(number => (int)number).ToArray() ?? defaults.Scenarios,
            Sizes = parsed.GetValue(orderCounts)?.Select(number => (int)number).ToArray() ?? defaults.Sizes,
            Seeds = parsed.GetValue(seeds)?.ToArray() ?? defaults.Seeds,
            TimeLimit = parsed.GetValue(timeLimit)?.TotalSeconds ?? defaults.TimeLimit,
        };
    }

    // On a terminal, one line is rewritten. A log gets a new line for each percent.
    private void ShowProgress(int done, int total, TimeSpan timeLeft)
    {
        string time = Invariant($"{(int)timeLeft.TotalHours}:{timeLeft:mm\\:ss}");
        string line = Invariant($"{done:N0} of {total:N0} runs done, at most {time} left");
        if (terminal.IsInteractive)
        {
            terminal.Error.Write($"\r{line}  ");
        }
        else if (100L * done / total > shownPercent)
        {
            shownPercent = 100L * done / total;
            terminal.Error.WriteLine(line);
        }
    }
}
