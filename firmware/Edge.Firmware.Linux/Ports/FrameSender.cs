using Edge.Firmware.Linux.Posix;
using Edge.Firmware.Linux.Service;
using Edge.Payload;

namespace Edge.Firmware.Linux.Ports;

/// <summary>Writes each frame as it is made. A failure is kept, not thrown, so that the store still gets what is open.</summary>
internal sealed class FrameSender(Descriptor file, StopSignal stop, ServiceManager service) : Downlink
{
    /// <summary>How long a stop waits for a downlink that takes nothing.</summary>
    private const int PatienceS = 3;

    /// <summary>Once this is set, frames are dropped.</summary>
    public ShellException? Failure { get; private set; }

    public override void Send(byte[] frame, int length)
    {
        if (Failure is not null)
        {
            return;
        }

        try
        {
            Write(frame.AsSpan(0, length));

            // One resend can hold the main loop for minutes, and is no hang while frames leave.
            service.KeepAlive();
        }
        catch (ShellException e)
        {
            Failure = e;
        }
    }

    private void Write(ReadOnlySpan<byte> bytes)
    {
        long patientSinceMs = Environment.TickCount64;
        while (!bytes.IsEmpty)
        {
            int taken = file.Write(bytes);
            bytes = bytes[taken..];
            if (taken > 0 || !stop.IsRequested)
            {
                patientSinceMs = Environment.TickCount64;
            }
            else if (Environment.TickCount64 - patientSinceMs > 1000 * PatienceS)
            {
                throw new ShellException(file.Name, $"took nothing for {PatienceS} s after the stop, so packets were left unsent");
            }
        }
    }
}
