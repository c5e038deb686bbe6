using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Health;
using Edge.Payload.Navigation;
using Edge.Payload.Store;
using Edge.Payload.Tracking;

namespace Edge.Payload.Control;

/// <summary>Gathers the state of every part into housekeeping, and sends it when it is due.</summary>
internal sealed class Housekeeper(
    Telemetry telemetry, Parameters parameters, BoardReadings readings, FrameReader frames, Channels channels, Outbox outbox,
    HealthMonitor health,
    Navigator? navigator)
{
    private int _milliseconds;
    private int _secondsSinceSent;

    public void Advance(int elapsedMs)
    {
        _milliseconds += elapsedMs;
        int seconds = _milliseconds / 1000;
        _milliseconds -= 1000 * seconds;
        telemetry.Status[Housekeeping.UptimeS] += seconds;

        int periodS = parameters[Parameter.HousekeepingPeriodS];
        _secondsSinceSent = periodS == 0 ? 0 : _secondsSinceSent + seconds;
        if (periodS > 0 && _secondsSinceSent >= periodS)
        {
            Send();
        }
    }

    public void Send()
    {
        HousekeepingPacket status = telemetry.Status;
        status[Housekeeping.MemoryBytes] = readings.MemoryBytes;
        status[Housekeeping.TemperatureMilliC] = readings.TemperatureMilliC;
        status[Housekeeping.SupplyMilliV] = readings.SupplyMilliV;
        status[Housekeeping.SupplyMilliA] = readings.SupplyMilliA;
        status[Housekeeping.BytesOverrun] = readings.BytesOverrun;
        status[Housekeeping.Healthy] = health.IsHealthy && !outbox.Keeper.HasFault ? 1 : 0;
        status[Housekeeping.Channels] = channels.All.Length;
        status[Housekeeping.ChannelsBusy] = channels.CountBusy();
        status[Housekeeping.StoreSlots] = outbox.Slots;
        status[Housekeeping.StoreSlotsUsed] = outbox.Used;
        status[Housekeeping.BytesSkipped] = frames.SkippedBytes;
        status[Housekeeping.FramesDamaged] = frames.DamagedFrames;
        navigator?.Describe(status);
        _secondsSinceSent = 0;
        telemetry.SendHousekeeping();
    }
}
