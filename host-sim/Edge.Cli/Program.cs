using System.Runtime.InteropServices;
using Edge.Cli;
using Edge.Cli.Shell;

using CancellationTokenSource stop = new();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, AskToStop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, AskToStop);
return (int)Application.Run(args, Terminal.OfProcess(), stop.Token);

// The first signal lets the work in hand finish. A second ends the process.
void AskToStop(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
}
