using System.CommandLine;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports.Content;
using Pickwalk.Reports.Drawing;
using Pickwalk.Reports.Html;

namespace Pickwalk.Cli.Commands;

internal sealed class CompareCommand : Command
{
    private const int BarLength = 24;

    private readonly Terminal terminal;
    private readonly ProblemOptions problemOptions;
    private readonly SearchOptions searchOptions;

    private readonly Option<string[]> vary = OptionOf.Texts(
        "--vary",
        "NAME=VALUES",
        $"A cart's limit, routing, algorithm, initial or pickers, as in {Variant.Example}. May be repeated [default: routing]");

    private readonly Option<string[]> outputs =
        OptionOf.Texts("--out", "FILE", "The table and chart in .html, the chart in .svg, the table in .csv");

    public CompareCommand(Terminal terminal)
        : base("compare", "Plans the same orders under several routing policies, methods or cart sizes.")
    {
        this.terminal = terminal;
        Add(vary);
        problemOptions = new ProblemOptions(this);
        Add(outputs);
        searchOptions = new SearchOptions(this);
        SetAction(Run);
    }

    private static ReadOptions ReadingFor(Variant variant, ReadOptions usual, IEnumerable<Cart> carts) => usual with
    {
        Carts = [.. carts.Select(variant.Apply)],
        Rules = rules => usual.Rules(rules) is var own && variant.Pickers is { } pickers ? own with { Pickers = pickers } : own,
    };

    private int Run(ParseResult parsed)
    {
        using var interruption = new Interruption();
        var request = problemOptions.Open(parsed, terminal);
        var options = searchOptions.Read(parsed, request.Settings.Solving);
        var destinations = new OutputFiles<Comparison>(
            parsed.GetValue(outputs) ?? [],
            request.Paths,
            (".csv", (comparison, stream) => CsvWriter.Write(comparison.Figures, stream)),
            (".html", HtmlPage.WriteComparison),
            (".svg", (comparison, stream) => Svg.Write(comparison.Chart(), stream)));
        var variants = Variant.Of(
            parsed.GetValue(vary) is [_, ..] lists ? lists : ["routing=" + string.Join(',', EnumNames.All<RoutingPolicy>())], options);

        // What is varied need not be given a second time.
        bool lacksCart = request.Reading.Carts.IsEmpty && !variants[0].Limits.IsEmpty && ProblemFile.IsTable(request.Input!);
        var reading = ReadingFor(variants[0], request.Reading, lacksCart ? [Cart.Unlimited] : request.Reading.Carts);
        var first = (request with { Reading = reading }).Read(terminal).Problem;

        (string, Plan?, string?) Try(Variant variant, int index)
        {
            var problem = variant is { Limits.IsEmpty: true, Pickers: null }
                ? first
                : ProblemFile.Read(request.Input!, ReadingFor(variant, request.Reading, first.Carts)).Problem;
            var share = (options.TimeLimit - terminal.Elapsed - WritingTime.Of(first, [])) / (variants.Length - index);
            try
            {
                var limited = variant.Options with { TimeLimit = share < TimeSpan.Zero ? TimeSpan.Zero : share };
                return (variant.Name, Solver.Solve(problem, limited, null, interruption.Token), null);
            }
            catch (InvalidProblemException error) when (index > 0)
            {
                return (variant.Name, null, error.Reason);
            }
        }

        var comparison = new Comparison([.. variants.Select(Try)]);
        if (interruption.Token.IsCancellationRequested)
        {
            terminal.Report("error", "Interrupted. The variants had unequal time, so nothing was written.");
            return ExitCode.Interrupted;
        }

        destinations.Write(comparison, terminal);
        Show(comparison, destinations.UsesStandardOutput ? terminal.Error : terminal.Output);
        return ExitCode.Success;
    }

    private static void Show(Comparison comparison, TextWriter writer)
    {
        string[][] rows = comparison.Table;
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (var (index, row) in rows.Index())
        {
            string bar = index == 0 ? "" : new('█', (int)Math.Round(BarLength * comparison.ShareOf(comparison.Entries[index - 1].Plan)));
            var cells = row.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]));
            writer.WriteLine(Terminal.Printable(string.Join("  ", cells.Append(bar)).TrimEnd()));
        }

        foreach (string note in comparison.Notes)
        {
            writer.WriteLine(Terminal.Printable(note));
        }
    }
}
