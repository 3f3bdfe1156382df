using System.CommandLine;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Experiments.Setup;
using Pickwalk.Formats;
using Pickwalk.Model;

namespace Pickwalk.Cli.Commands;

/// <summary><c>pickwalk generate</c>: writes a random problem from a scenario of Wu, Cheng and Liu (2022).</summary>
internal sealed class GenerateCommand : Command
{
    /// <summary>The largest number of orders in a generated problem.</summary>
    public const int MaxOrders = 1_000_000;

    private readonly Terminal terminal;
    private readonly Option<long?> scenario =
        OptionOf.WholeNumber("--scenario", "The scenario's row number in the paper's Table 1", 1, Scenario.All.Count);
    private readonly Option<long?> orders = OptionOf.WholeNumber("--orders", "The number of orders", 1, MaxOrders);
    private readonly Option<long?> seed =
        OptionOf.WholeNumber("--seed", "The random seed for the orders [default: 1]", long.MinValue, long.MaxValue);
    private readonly Option<string> output = OptionOf.Text("--out", "FILE", "A .json file [default: standard output]");

    public GenerateCommand(Terminal terminal)
        : base("generate", "Writes one of the problems of Wu, Cheng and Liu (2022) in JSON.")
    {
        this.terminal = terminal;
        scenario.Required = true;
        orders.Required = true;
        Array.ForEach<Option>([scenario, orders, seed, output], Add);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var destination = new OutputFiles<Problem>([parsed.GetValue(output) ?? "-"], [], (".json", ProblemJson.Write));
        var problem = Scenario.Of((int)parsed.GetValue(scenario)!)
            .Generate((int)parsed.GetValue(orders)!, parsed.GetValue(seed) ?? 1);
        destination.Write(problem, terminal);
        return ExitCode.Success;
    }
}
