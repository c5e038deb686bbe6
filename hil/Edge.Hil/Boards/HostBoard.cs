using Edge.Payload;
using Edge.Retrieval;

namespace Edge.Hil.Boards;

/// <summary>The flight code in this process. Its time is simulated, so a wait takes none.</summary>
internal sealed class HostBoard : Board
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);

    private readonly PayloadSettings _settings;
    private readonly CuttableStorage? _storage;
    private FlightPayload _payload;
    private TimeSpan _now;

    /// <param name="largestMode">What the payload takes memory for.</param>
    /// <param name="channels">Occultations at once.</param>
    /// <param name="storeProfiles">Zero for no store.</param>
    public HostBoard(RetrievalMode largestMode, int channels = 1, int storeProfiles = 0)
    {
        _storage = storeProfiles > 0 ? new CuttableStorage(Storage.BytesFor(storeProfiles)) : null;
        _settings = new PayloadSettings { LargestMode = largestMode, Channels = channels, Storage = _storage };
        _payload = Boot(ResetCause.PowerOn);
    }

    public override TimeSpan Now => _now;

    private bool HasPower => _storage is not { IsCut: true };

    public override bool Write(byte[] bytes, TimeSpan timeout)
    {
        _payload.Receive(bytes, 0, bytes.Length);
        return true;
    }

    public override void Wait(TimeSpan time, CancellationToken stop)
    {
        for (TimeSpan end = _now + time; _now < end;)
        {
            TimeSpan step = end - _now < Tick ? end - _now : Tick;
            _now += step;
            _payload.Tick((int)step.TotalMilliseconds);
        }
    }

    public override void ArmPowerCut(int afterBytes) => _storage?.CutAfter(afterBytes);

    public override void Restart()
    {
        ResetCause cause = HasPower ? ResetCause.Requested : ResetCause.PowerOn;
        _storage?.RestorePower();
        _payload = Boot(cause);
    }

    public override void Dispose()
    {
    }

    private FlightPayload Boot(ResetCause cause)
    {
        FlightPayload payload = new(_settings, new Radio(this));
        payload.ReportStart(cause, 0);
        return payload;
    }

    private sealed class Radio(HostBoard board) : Downlink
    {
        public override void Send(byte[] frame, int length)
        {
            if (board.HasPower)
            {
                board.Inbox.Put(frame.AsSpan(0, length));
            }
        }
    }
}
