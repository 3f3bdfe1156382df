using System.CommandLine;
using Pickwalk.Cli.Commands;
using Pickwalk.Cli.Output;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Cli;

internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Groups warehouse orders into batches that fit a cart, and gives each batch its shortest walk.")
        {
            new SolveCommand(terminal),
            new CheckCommand(terminal),
            new DrawCommand(terminal),
            new CompareCommand(terminal),
            new ServeCommand(terminal),
            new GenerateCommand(terminal),
            new ExperimentCommand(terminal),
        };
        HelpExamples.AddTo(root);

        // Without this, a file whose name begins with @ would be read as a list of arguments.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var invocation = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        try
        {
            if (arguments.Length == 0)
            {
                root.Parse("--help").Invoke(invocation);
                return ExitCode.BadInput;
            }

            if (parsed.Errors.Count > 0)
            {
                string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
                throw new UsageException(
                    $"{string.Join(' ', parsed.Errors.Select(error => error.Message))} See 'pickwalk {command}--help'.");
            }

            return parsed.Invoke(invocation);
        }
        catch (Exception error) when (error is InputException or UsageException or InvalidProblemException)
        {
            terminal.Report("error", (error as InvalidProblemException)?.Reason ?? error.Message);
            return ExitCode.BadInput;
        }
    }
}
