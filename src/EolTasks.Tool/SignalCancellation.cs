using System.Runtime.InteropServices;

namespace EolTasks.Tool;

/// <summary>
/// This class turns the first Ctrl-C or termination signal into a request to stop, so that the work can end tidily. A
/// second signal ends the process at once.
/// </summary>
internal sealed class SignalCancellation : IDisposable
{
    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;

    public SignalCancellation()
    {
        _registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, RequestStop),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, RequestStop),
        ];
    }

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        Array.ForEach(_registrations, registration => registration.Dispose());
        _source.Dispose();
    }

    private void RequestStop(PosixSignalContext signal)
    {
        try
        {
            signal.Cancel = !_source.IsCancellationRequested;
            _source.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The signal came just as the work ended.
        }
    }
}
