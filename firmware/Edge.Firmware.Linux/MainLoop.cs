using Edge.Firmware.Linux.Board;
using Edge.Firmware.Linux.Ports;
using Edge.Firmware.Linux.Posix;
using Edge.Firmware.Linux.Service;
using Edge.Payload;

namespace Edge.Firmware.Linux;

/// <summary>
/// Gives the payload its bytes and its time, and allocates nothing. When it only streams, the payload's clock stands still,
/// so the output depends on the input alone, however slowly that comes.
/// </summary>
internal sealed class MainLoop(
    FlightPayload payload, Receiver receiver, FrameSender downlink, BoardDevices devices, ServiceManager service, StopSignal stop,
    WaitHandle wake, bool streaming)
{
    private const int TickMs = 1000;

    /// <summary>So many bytes of commands cannot set off more than half of the downlink's queue takes.</summary>
    private const int PieceBytes = 512;

    private readonly byte[] _bytes = new byte[128 * 1024];
    private readonly byte[] _commands = new byte[PieceBytes];

    /// <summary>The downlink's port, if the receiver does not share it.</summary>
    private readonly SerialPump? _commandPort = downlink.Port == receiver.Port ? null : downlink.Port;
    private long _tickedMs = Environment.TickCount64;

    /// <summary>Returns when the input ends, a stop is asked for, or the downlink fails.</summary>
    public void Run()
    {
        Measure();
        while (downlink.Failure is null && receiver.Read(_bytes, out int count))
        {
            int piece = downlink.Queues && receiver.Port is null ? PieceBytes : count;
            for (int offset = 0; offset < count; offset += piece)
            {
                KeepPaceWithDownlink();
                payload.Receive(_bytes, offset, Math.Min(piece, count - offset));
            }

            Attend();
        }
    }

    /// <summary>Waits until all has been sent, or a stop has waited long enough.</summary>
    public void Drain()
    {
        long unstoppedMs = Environment.TickCount64;
        while (downlink.Failure is null)
        {
            // What still waits in the store after a stop is safe there.
            unstoppedMs = stop.IsRequested ? unstoppedMs : Environment.TickCount64;
            bool late = Environment.TickCount64 - unstoppedMs > 1000 * FrameSender.PatienceS;
            if ((late || payload.SendWaiting()) && downlink.IsEmpty)
            {
                return;
            }

            if ((late && downlink.HasStalled) || downlink.Port is { HasEnded: true })
            {
                downlink.GiveUp();
            }

            wake.WaitOne(Descriptor.WaitMs);
            service.KeepAlive();
        }
    }

    /// <summary>
    /// A file or a pipe loses nothing by waiting, so it is not read faster than a downlink that still moves can follow.
    /// A pipe may come from a live receiver, and so does not wait for a resend.
    /// </summary>
    private void KeepPaceWithDownlink()
    {
        while (receiver.Port is null && downlink is { IsHalfFull: true, HasStalled: false, Failure: null } && !stop.IsRequested
            && (payload.SendWaiting() || receiver.IsFile))
        {
            wake.WaitOne(Descriptor.WaitMs);
            Attend();
        }
    }

    /// <summary>All but the receiver's bytes: commands, the downlink, the clock and the watchdog.</summary>
    private void Attend()
    {
        for (int left = _commandPort?.Backlog.Count ?? 0, count; left > 0; left -= count)
        {
            count = _commandPort!.Backlog.Take(_commands);
            payload.ReceiveCommands(_commands, 0, count);
        }

        payload.SendWaiting();
        ReportReopening(receiver.Port);
        ReportReopening(_commandPort);

        long elapsedMs = Environment.TickCount64 - _tickedMs;
        if (elapsedMs >= TickMs)
        {
            _tickedMs += elapsedMs;
            Measure();
            payload.Tick(streaming ? 0 : int.CreateSaturating(elapsedMs));
        }

        service.KeepAlive();
    }

    private void ReportReopening(SerialPump? port)
    {
        if (downlink.RoomBytes >= Downlink.IdleRoomBytes / 2 && port?.TakeReopening() is int goneS)
        {
            payload.ReportPortReopened(port == downlink.Port, goneS);
        }
    }

    private void Measure()
    {
        payload.Readings.BytesOverrun = (receiver.Port?.Overruns ?? 0) + (_commandPort?.Overruns ?? 0);
        Activity activity = payload.IsTracking ? Activity.Tracking : Activity.Idle;
        devices.Update(payload.Readings, payload is { IsHealthy: true, HasStorageFault: false } ? activity : Activity.Unhealthy);
    }
}
