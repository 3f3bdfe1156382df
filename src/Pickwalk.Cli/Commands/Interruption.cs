using System.Runtime.InteropServices;
using Pickwalk.Application.Requests;

namespace Pickwalk.Cli.Commands;

/// <summary>Turns the first Ctrl-C or SIGTERM into a cancellation. A second one ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() => registrations =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
    ];

    public CancellationToken Token => source.Token;

    public bool HasHappened => source.IsCancellationRequested;

    /// <summary>The signal that ends a search on an interruption, and adds a warning to its plan.</summary>
    public StopSignal StopSignal => StopSignal.Interruption("The command was interrupted", Token);

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private void OnSignal(PosixSignalContext signal)
    {
        // Cancelling the signal keeps the process alive.
        signal.Cancel = !source.IsCancellationRequested;
        source.Cancel();
    }
}
