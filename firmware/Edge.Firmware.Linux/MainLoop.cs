using Edge.Firmware.Linux.Board;
using Edge.Firmware.Linux.Ports;
using Edge.Firmware.Linux.Service;
using Edge.Payload;

namespace Edge.Firmware.Linux;

/// <summary>
/// Gives the payload its bytes and its time, and allocates nothing. When it only streams, the payload's clock stands still,
/// so the output depends on the input alone, however slowly that comes.
/// </summary>
internal sealed class MainLoop(
    FlightPayload payload, Receiver receiver, FrameSender downlink, BoardDevices devices, ServiceManager service, bool streaming)
{
    private const int TickMs = 1000;

    private readonly byte[] _bytes = new byte[128 * 1024];

    /// <summary>Returns when the input ends, a stop is asked for, or the downlink fails.</summary>
    public void Run()
    {
        long tickedMs = Environment.TickCount64;
        Measure();
        while (downlink.Failure is null && receiver.Read(_bytes, out int count))
        {
            payload.Receive(_bytes, 0, count);

            long elapsedMs = Environment.TickCount64 - tickedMs;
            if (elapsedMs >= TickMs)
            {
                tickedMs += elapsedMs;
                Measure();
                payload.Tick(streaming ? 0 : int.CreateSaturating(elapsedMs));
            }

            service.KeepAlive();
        }
    }

    private void Measure()
    {
        payload.Readings.BytesOverrun = receiver.CountOverruns();
        Activity activity = payload.IsTracking ? Activity.Tracking : Activity.Idle;
        devices.Update(payload.Readings, payload.IsHealthy ? activity : Activity.Unhealthy);
    }
}
