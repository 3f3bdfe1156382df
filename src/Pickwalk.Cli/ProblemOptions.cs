using System.CommandLine;
using Pickwalk.Formats;
using Pickwalk.Model;

namespace Pickwalk.Cli;

/// <summary>The argument and options that together give a problem.</summary>
internal sealed class ProblemOptions
{
    private readonly Argument<string> input =
        new("INPUT") { Description = "A CSV table of order lines, a problem in JSON, or a benchmark file" };
    private readonly Option<string> warehouse = new("--warehouse") { HelpName = "FILE", Description = "The warehouse, in JSON" };
    private readonly Option<string[]> capacity = new("--capacity")
    {
        HelpName = "LIMITS",
        Description = "What a cart holds, such as orders=8,weight=20. All limits hold at once",
    };

    public ProblemOptions(Command command)
    {
        command.Add(input);
        command.Add(warehouse);
        command.Add(capacity);
    }

    public IEnumerable<string> Paths(ParseResult parsed) => new[] { parsed.GetValue(input), parsed.GetValue(warehouse) }.OfType<string>();

    public Problem Read(ParseResult parsed, Terminal terminal)
    {
        var cart = parsed.GetValue(capacity) is [_, ..] limits ? ParseCart(string.Join(',', limits)) : null;
        var floor = parsed.GetValue(warehouse) is { } path ? InputFiles.Read(path, WarehouseJson.Read) : null;
        var file = InputFiles.Read(parsed.GetRequiredValue(input), (stream, name) => ProblemFile.Read(stream, name, floor, cart));
        foreach (string warning in file.Warnings)
        {
            terminal.Report("warning", warning);
        }

        return file.Problem;
    }

    private static Cart ParseCart(string limits)
    {
        try
        {
            return limits.Split(',').Aggregate(Cart.Unlimited, (cart, limit) =>
                limit.Split('=') is [var measure, var number] && Numbers.Parse(number) is { } amount
                    ? cart.WithLimit(measure, amount)
                    : throw new UsageException(
                        $"--capacity has {InputException.Quote(limit)}. Write each limit as name=number, such as orders=8,weight=20.5."));
        }
        catch (InvalidProblemException error)
        {
            throw new UsageException($"--capacity is {InputException.Quote(limits)}. {error.Reason}");
        }
    }
}
