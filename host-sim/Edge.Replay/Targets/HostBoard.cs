using Edge.Payload;
using Edge.Payload.Navigation;
using Edge.Retrieval;

namespace Edge.Replay.Targets;

/// <summary>The flight code in this process. Its time is simulated, so a wait takes none.</summary>
internal class HostBoard : Board
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);

    private readonly PayloadSettings _settings;
    private FlightPayload _payload;
    private TimeSpan _now;

    /// <param name="largestMode">What the payload takes memory for.</param>
    /// <param name="channels">Occultations at once.</param>
    /// <param name="storage">Null for no store.</param>
    /// <param name="findsOccultations">Whether it takes a receiver's own messages.</param>
    /// <param name="monitor">Is shown what it makes of them.</param>
    public HostBoard(
        RetrievalMode largestMode, int channels = 1, Storage? storage = null, bool findsOccultations = false,
        NavigationMonitor? monitor = null)
    {
        _settings = new PayloadSettings
        {
            LargestMode = largestMode,
            Channels = channels,
            Storage = storage,
            FindsOccultations = findsOccultations,
            Monitor = monitor,
        };
        _payload = Boot(ResetCause.PowerOn);
    }

    public override TimeSpan Now => _now;

    /// <summary>Without it nothing is sent.</summary>
    protected virtual bool HasPower => true;

    /// <summary>Whether the downlink takes frames.</summary>
    protected virtual bool HasRoom => true;

    protected FlightPayload Payload => _payload;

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

    public override void Restart() => Restart(ResetCause.Requested);

    public override void Dispose()
    {
    }

    protected void Restart(ResetCause cause) => _payload = Boot(cause);

    private FlightPayload Boot(ResetCause cause)
    {
        FlightPayload payload = new(_settings, new Radio(this));
        payload.ReportStart(cause, 0);
        return payload;
    }

    private sealed class Radio(HostBoard board) : Downlink
    {
        public override int RoomBytes => board.HasRoom ? base.RoomBytes : 0;

        public override void Send(byte[] frame, int length)
        {
            if (board.HasPower)
            {
                board.Inbox.Put(frame.AsSpan(0, length));
            }
        }
    }
}
