using System.Diagnostics;
using Pickwalk.Cli;
using Pickwalk.Cli.Commands;
using Pickwalk.Cli.Output;

// The time limit counts from the start of the process. The start-up time is capped, since the system's clock may have
// been changed in between.
const double MaxStartUpSeconds = 0.5;

WarmUp.StartFor(args);
using var process = Process.GetCurrentProcess();
double secondsSinceStart = (DateTime.UtcNow - process.StartTime.ToUniversalTime()).TotalSeconds;
var startUpTime = TimeSpan.FromSeconds(Math.Clamp(secondsSinceStart, 0, MaxStartUpSeconds));

using var standardInput = Console.OpenStandardInput();
using var standardOutput = Console.OpenStandardOutput();
bool isInteractive = !Console.IsErrorRedirected;
var terminal = new Terminal(standardInput, Console.Out, Console.Error, standardOutput, isInteractive, startUpTime);
return CommandLine.Run(args, terminal);
