using System.CommandLine;
using System.Runtime.InteropServices;
using Pickwalk.Model;

namespace Pickwalk.Cli;

internal sealed class SolveCommand : Command
{
    private readonly Terminal terminal;
    private readonly ProblemOptions problemOptions;
    private readonly Option<string[]> outputs = new("--out")
    {
        HelpName = "FILE",
        Description = "Where to write the plan: .json, .csv for a pick list, or - for JSON on standard output. May be repeated",
    };

    private readonly Option<RoutingPolicy?> routing = OptionOf.Choice<RoutingPolicy>("--routing", "How pickers walk [default: optimal]");
    private readonly Option<TimeSpan?> timeLimit = OptionOf.Seconds("--time-limit", "The time for the whole command [default: by the number of orders]");
    private readonly Option<long?> iterations = OptionOf.WholeNumber("--iterations", "Search steps; without a time limit, the plan is repeatable", 0, long.MaxValue);
    private readonly Option<long?> seed = OptionOf.WholeNumber("--seed", "The seed of the search [default: 1]", long.MinValue, long.MaxValue);
    private readonly Option<long?> threads = OptionOf.WholeNumber("--threads", "Threads to use [default: one for each core]", 1, SolveOptions.MostThreads);
    private readonly Option<Algorithm?> algorithm = OptionOf.Choice<Algorithm>("--algorithm", "The search; none only routes the initial batches [default: auto]");
    private readonly Option<InitialBatching?> initial = OptionOf.Choice<InitialBatching>("--initial", "The initial batches; first-come fills carts in file order [default: auto]");
    private readonly Option<CostKernel?> kernel = OptionOf.Choice<CostKernel>("--kernel", "Forces the vector or the scalar cost kernel [default: auto]");

    public SolveCommand(Terminal terminal)
        : base("solve", "Plans batches and routes. Ctrl-C ends the search and keeps the best plan so far.")
    {
        this.terminal = terminal;
        problemOptions = new ProblemOptions(this);
        Array.ForEach<Option>([outputs, routing, timeLimit, iterations, seed, threads, algorithm, initial, kernel], Add);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        // The first signal ends the search; a second one ends the process.
        using var interruption = new CancellationTokenSource();
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = !interruption.IsCancellationRequested;
            interruption.Cancel();
        }

        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

        var destinations = new PlanOutputs(parsed.GetValue(outputs) ?? [], problemOptions.Paths(parsed));
        var problem = problemOptions.Read(parsed, terminal);
        Plan plan;
        using (var progress = terminal.IsInteractive ? new ProgressLine(terminal) : null)
        {
            plan = Solver.Solve(problem, ReadOptions(parsed, WritingTime(problem, destinations)), progress, interruption.Token);
        }

        destinations.Write(plan, terminal);
        Summary.Write(plan, destinations, terminal, interruption.IsCancellationRequested);
        return plan.Unplanned.IsEmpty ? ExitCode.Success : ExitCode.SomeUnplanned;
    }

    // A generous guess at what writing the plan and leaving the process will take.
    private static TimeSpan WritingTime(Problem problem, PlanOutputs destinations) =>
        TimeSpan.FromMilliseconds(30) + (TimeSpan.FromMicroseconds(2) * destinations.Count * problem.Orders.Sum(order => order.Lines.Length));

    private SolveOptions ReadOptions(ParseResult parsed, TimeSpan writingTime)
    {
        var defaults = new SolveOptions();
        var timeLeft = parsed.GetValue(timeLimit) - terminal.Elapsed - writingTime;
        return new SolveOptions
        {
            TimeLimit = timeLeft < TimeSpan.Zero ? TimeSpan.Zero : timeLeft,
            Iterations = parsed.GetValue(iterations),
            Seed = parsed.GetValue(seed) ?? defaults.Seed,
            Threads = (int)(parsed.GetValue(threads) ?? defaults.Threads),
            Algorithm = parsed.GetValue(algorithm) ?? defaults.Algorithm,
            Initial = parsed.GetValue(initial) ?? defaults.Initial,
            Routing = parsed.GetValue(routing) ?? defaults.Routing,
            Kernel = parsed.GetValue(kernel) ?? defaults.Kernel,
        };
    }
}
