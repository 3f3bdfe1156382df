using System.CommandLine;
using Pickwalk.Application;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Warehouses;
using Pickwalk.Model;
using Pickwalk.Reports;

namespace Pickwalk.Cli.Commands;

/// <summary>
/// <c>pickwalk draw</c>: draws a warehouse, or writes the outputs of a saved plan, with or without its orders.
/// </summary>
internal sealed class DrawCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemOptions problemOptions;
    private readonly PlanOutputs outputs;
    private readonly Argument<string> planPath =
        new("PLAN") { Description = "A saved plan for the orders in INPUT", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string[]> marks =
        OptionOf.Texts("--mark", "BINS", "Bins to mark, such as A-1,C-12 [default: the orders' bins]");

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

    private static Warehouse ReadWarehouse(ReadOptions options) => ProblemFile.ReadWarehouse(options)
        ?? throw new UsageException("There is no warehouse to draw. Name its file, or give --warehouse.");

    private int Run(ParseResult parsed)
    {
        var request = problemOptions.Open(parsed, terminal);
        if (outputs.Names(parsed) is [])
        {
            throw new UsageException("There is no file to draw into. Add --out, such as --out map.svg.");
        }

        if (parsed.GetValue(planPath) is { } path)
        {
            DrawPlanWithOrders(parsed, request, path);
        }
        else if (request.Input is { } input && ProblemFile.HasField(input, "batches"))
        {
            DrawPlanWithoutOrders(parsed, request, input);
        }
        else
        {
            DrawWarehouse(parsed, request);
        }

        return ExitCode.Success;
    }

    private void DrawPlanWithOrders(ParseResult parsed, CommandInputs request, string path)
    {
        var plan = PlanJson.Read(InputFiles.Read(path, terminal));
        var (file, result) = CheckedPlan.Check(plan, request.ToSource(terminal));
        terminal.Report("warning", file.Diagnostics);
        foreach (var violation in result.Violations)
        {
            Warn(violation.Message);
        }

        var exporter = PlanExporter.Of(plan, file.Problem, outputs.PaperOf(parsed, request));
        SavePlan(parsed, [.. request.Paths, path], exporter);
    }

    private void DrawPlanWithoutOrders(ParseResult parsed, CommandInputs request, InputFile planFile)
    {
        // The report needs only the carts' limits. If only some carts had a speed, the problem would be refused.
        var carts = request.Reading.Carts.DefaultIfEmpty(Cart.Unlimited).Select(cart => cart with { Speed = null });
        var problem = new Problem(ReadWarehouse(request.Reading), carts, [], new Rules());
        var plan = PlanJson.Read(planFile);
        SavePlan(parsed, request.Paths, PlanExporter.Of(plan, problem, outputs.PaperOf(parsed, request)));
    }

    private void SavePlan(ParseResult parsed, IReadOnlyList<string> inputPaths, PlanExporter exporter)
    {
        if (parsed.GetValue(marks) is [_, ..])
        {
            throw new UsageException("--mark is for a warehouse without a plan. Leave out --mark, or the plan.");
        }

        Save(PlanFiles.Open(outputs.Names(parsed), inputPaths, Warn), exporter);
    }

    private void DrawWarehouse(ParseResult parsed, CommandInputs request)
    {
        var paper = outputs.PaperOf(parsed, request);
        void WritePdf(WarehouseMap map, Stream stream)
        {
            foreach (var warning in map.ExportPdf(stream, paper))
            {
                Warn(warning.ToString());
            }
        }

        var destinations = new OutputFiles<WarehouseMap>(
            outputs.Names(parsed),
            request.Paths,
            (".svg", (map, stream) => map.WriteSvg(stream)),
            (".html", (map, stream) => map.WriteHtml(stream)),
            (".pdf", WritePdf));

        var (warehouse, codes) = ReadWarehouseAndCodes(request);
        if (parsed.GetValue(marks) is [_, ..] lists)
        {
            // A code that matches no location is kept unchanged, and the map lists it in Unplaced.
            var matcher = new LocationMatcher(warehouse);
            codes = lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))
                .Select(code => matcher.Match(code, warn: _ => { }));
        }

        var map = WarehouseMap.Of(warehouse, codes) ?? throw new UsageException(
            "This warehouse cannot be drawn, because it has no coordinates. "
            + "In a graph, give every node its x and y. A matrix of distances cannot be drawn.");
        if (!map.Unplaced.IsEmpty)
        {
            Warn($"The warehouse has no place for {InputException.List(map.Unplaced)}. "
                + "Check these codes, and the warehouse's pattern for location codes.");
        }

        Save(destinations, map);
    }

    // The input is nothing, a warehouse in JSON (which has the field "kind"), or orders, whose locations are marked.
    private (Warehouse Warehouse, IEnumerable<string> Codes) ReadWarehouseAndCodes(CommandInputs request)
    {
        if (request.Input is not { } input)
        {
            return (ReadWarehouse(request.Reading), []);
        }

        if (ProblemFile.HasField(input, "kind"))
        {
            return (ReadWarehouse(request.Reading with { Warehouse = null, WarehouseFile = input }), []);
        }

        var source = request.ToSource(terminal);
        if (source.Options.Carts.IsEmpty && ProblemFile.IsTable(input))
        {
            // A table cannot be read without a cart, though a map does not need one.
            source = source with { Options = source.Options with { Carts = [Cart.Unlimited] } };
        }

        var problem = source.LoadAndWarn(terminal).Problem;
        return (problem.Warehouse, LocationMatcher.CodesUsedBy(problem));
    }

    private void Save<T>(OutputFiles<T> destinations, T drawing)
    {
        destinations.Write(drawing, terminal);
        if (!destinations.UsesStandardOutput)
        {
            terminal.Output.WriteLine($"Saved {string.Join(", ", destinations.Names)}");
        }
    }

    private void Warn(string warning) => terminal.ReportLine("warning", warning);
}
