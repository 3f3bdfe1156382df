using System.CommandLine;
using Pickwalk.Checking;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Model;
using Pickwalk.Reports;

namespace Pickwalk.Cli.Commands;

internal sealed class DrawCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemOptions problemOptions;
    private readonly PlanOutputs outputs;
    private readonly Argument<string> planPath =
        new("PLAN") { Description = "A saved plan for those orders", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string[]> marks =
        OptionOf.Texts("--mark", "BINS", "Bins to mark, such as A-1,C-12 [default: those of the orders]");

    public DrawCommand(Terminal terminal)
        : base("draw", "Draws a warehouse, or writes any output from a saved plan without solving again.")
    {
        this.terminal = terminal;
        problemOptions = new ProblemOptions(this, "A warehouse in JSON, or orders, or a saved plan");
        Add(planPath);
        Add(marks);
        outputs = new PlanOutputs(this);
        SetAction(Run);
    }

    private static Warehouse WarehouseOf(ReadOptions options) => ProblemFile.ReadWarehouse(options)
        ?? throw new UsageException("There is no warehouse to draw. Name its file, or give --warehouse.");

    private int Run(ParseResult parsed)
    {
        var request = problemOptions.Open(parsed, terminal);
        if (outputs.Names(parsed) is [])
        {
            throw new UsageException("There is nowhere to draw. Add --out, such as --out map.svg.");
        }

        if (parsed.GetValue(planPath) is { } path)
        {
            var plan = PlanJson.Read(InputFiles.Read(path, terminal));
            var problem = request.ReadFor(plan, terminal).Problem;
            foreach (var violation in PlanChecker.Check(problem, plan).Violations)
            {
                Warn(violation.Message);
            }

            DrawPlan(parsed, request with { Paths = [.. request.Paths, path] }, problem, plan);
        }
        else if (request.Input is { } input && ProblemFile.HasField(input, "batches"))
        {
            var carts = request.Reading.Carts.DefaultIfEmpty(Cart.Unlimited).Select(cart => cart with { Speed = null });
            DrawPlan(parsed, request, new Problem(WarehouseOf(request.Reading), carts, [], new Rules()), PlanJson.Read(input));
        }
        else
        {
            DrawWarehouse(parsed, request);
        }

        return ExitCode.Success;
    }

    private void Warn(string warning) => terminal.Report("warning", Terminal.Printable(warning));

    private void DrawPlan(ParseResult parsed, Request request, Problem problem, Plan plan)
    {
        if (parsed.GetValue(marks) is [_, ..])
        {
            throw new UsageException("--mark is for a warehouse alone. Leave it out, or the plan.");
        }

        Save(outputs.Open(parsed, request, Warn), new PlanReport(problem, plan));
    }

    private void DrawWarehouse(ParseResult parsed, Request request)
    {
        var paper = outputs.PaperOf(parsed, request);
        var destinations = new OutputFiles<WarehouseMap>(
            outputs.Names(parsed),
            request.Paths,
            (".svg", (map, stream) => map.WriteSvg(stream)),
            (".html", (map, stream) => map.WriteHtml(stream)),
            (".pdf", (map, stream) => Array.ForEach(map.WritePdf(stream, paper), Warn)));
        var problem = request.Input is null || ProblemFile.HasField(request.Input, "kind") ? null
            : (ProblemFile.IsTable(request.Input) && request.Reading.Carts.IsEmpty
                ? request with { Reading = request.Reading with { Carts = [Cart.Unlimited] } }
                : request).Read(terminal).Problem;
        var warehouse = problem?.Warehouse
            ?? WarehouseOf(
                request.Input is null ? request.Reading : request.Reading with { Warehouse = null, WarehouseFile = request.Input });
        var bins = new LocationMatcher(warehouse);
        var codes = parsed.GetValue(marks) is [_, ..] lists
            ? lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Select(code => bins.Match(code, (_, _) => { }))
            : problem is null ? [] : LocationMatcher.UsedBy(problem);
        var drawn = WarehouseMap.Of(warehouse, codes) ?? throw new UsageException(
            "This warehouse has no coordinates to draw it by. Give every node of a graph its x and y; a matrix has none.");
        if (!drawn.Unplaced.IsEmpty)
        {
            Warn($"The warehouse has no place for {InputException.List(drawn.Unplaced)}. Check the codes, and how it reads them.");
        }

        Save(destinations, drawn);
    }

    private void Save<T>(OutputFiles<T> destinations, T drawing)
    {
        destinations.Write(drawing, terminal);
        terminal.Output.Write(destinations.UsesStandardOutput ? "" : $"Saved {string.Join(", ", destinations.Names)}{Environment.NewLine}");
    }
}
