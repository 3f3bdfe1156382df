using System.Diagnostics;
using Pickwalk.Cli;
using Pickwalk.Cli.Commands;
using Pickwalk.Cli.Output;

WarmUp.StartFor(args);
using var process = Process.GetCurrentProcess();

// The time limit counts from the start of the process. The cap guards against a clock that was set meanwhile.
var startUp = TimeSpan.FromSeconds(Math.Clamp((DateTime.UtcNow - process.StartTime.ToUniversalTime()).TotalSeconds, 0, 0.5));
using Stream standardInput = Console.OpenStandardInput(), standardOutput = Console.OpenStandardOutput();
return CommandLine.Run(args, new Terminal(standardInput, Console.Out, Console.Error, standardOutput, !Console.IsErrorRedirected, startUp));
