using System.CommandLine;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Experiments;
using Pickwalk.Formats;
using Pickwalk.Model;

namespace Pickwalk.Cli.Commands;

internal sealed class GenerateCommand : Command
{
    public const int MostOrders = 1_000_000;

    public GenerateCommand(Terminal terminal)
        : base("generate", "Writes one of the problems of Wu, Cheng and Liu (2022) in JSON.")
    {
        var scenario = OptionOf.WholeNumber("--scenario", "The row of the paper's Table 1", 1, Scenario.All.Count);
        var orders = OptionOf.WholeNumber("--orders", "The number of orders", 1, MostOrders);
        var seed = OptionOf.WholeNumber("--seed", "The seed of the orders [default: 1]", long.MinValue, long.MaxValue);
        var output = new Option<string>("--out") { HelpName = "FILE", Description = "A .json file [default: standard output]" };
        scenario.Required = orders.Required = true;
        Array.ForEach<Option>([scenario, orders, seed, output], Add);
        SetAction(parsed =>
        {
            var destination = new OutputFiles<Problem>([parsed.GetValue(output) ?? "-"], [], (".json", ProblemJson.Write));
            destination.Write(
                Scenario.Of((int)parsed.GetValue(scenario)!).Generate((int)parsed.GetValue(orders)!, parsed.GetValue(seed) ?? 1), terminal);
            return ExitCode.Success;
        });
    }
}
