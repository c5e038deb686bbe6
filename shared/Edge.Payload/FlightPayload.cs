using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Payload.Control;
using Edge.Payload.Health;
using Edge.Payload.Navigation;
using Edge.Payload.Store;
using Edge.Payload.Tracking;
using Edge.Retrieval;
using Edge.Retrieval.Signal;

namespace Edge.Payload;

/// <summary>
/// The whole payload: receiver bytes and commands in, downlink frames out. It takes all its memory when it is made,
/// throws for no input, and is for one thread.
/// </summary>
public sealed class FlightPayload
{
    internal const int MostChannels = 16;
    private const int LongestTickMs = 86400000;

    private readonly FrameReader _frames;
    private readonly FrameReader? _commandFrames;
    private readonly Telemetry _telemetry;
    private readonly HealthMonitor _health;
    private readonly Channels _channels;
    private readonly Dispatcher _dispatcher;
    private readonly Navigator? _navigator;
    private readonly Housekeeper _housekeeper;
    private readonly CommandHandler _commands;
    private readonly StoreKeeper _store;
    private bool _startIsUntold;
    private ResetCause _startCause;
    private int _startDetail;

    /// <summary>Takes the memory that the settings call for, opens the store, and runs the built-in test.</summary>
    public FlightPayload(PayloadSettings settings, Downlink downlink)
    {
        RetrievalMode largestMode = settings.LargestMode;
        Crc16 crc = new(isSmall: largestMode == RetrievalMode.Economy);
        SampleBlock block = new();
        Retriever retriever = new(largestMode);
        Profile profile = new(Resolution.Levels(largestMode));
        Parameters parameters = new();
        _frames = new FrameReader(crc);
        _commandFrames = settings.FindsOccultations ? new FrameReader(crc) : null;
        _telemetry = new Telemetry(downlink, crc);
        _channels = new Channels(Scalar.Clamp(settings.Channels, 1, MostChannels), largestMode);
        _health = new HealthMonitor(_telemetry, crc, parameters, new KnownCase(retriever, profile, block, largestMode));

        _store = new StoreKeeper(settings.Storage, crc, _telemetry, parameters);
        Outbox outbox = new(_store, _telemetry, parameters);
        ProfileMaker maker = new(retriever, profile, _health, parameters, _telemetry, outbox);
        _dispatcher = new Dispatcher(_channels, maker, parameters, _telemetry, block);
        _navigator = settings.FindsOccultations ? new Navigator(_channels, maker, parameters, _telemetry, settings.Monitor) : null;
        _health.Navigator = _navigator;
        _housekeeper = new Housekeeper(_telemetry, parameters, Readings, _frames, _channels, outbox, _health, _navigator);
        _commands = new CommandHandler(
            _telemetry, parameters, outbox, _health, _channels, _housekeeper, _dispatcher, _navigator, largestMode);

        _health.RunSelfTest(_channels.All[0].Occultation, out _);
    }

    /// <summary>For the firmware to fill in.</summary>
    public BoardReadings Readings { get; } = new();

    /// <summary>Whether the last built-in test passed and every table is whole. If not, profiles are flagged.</summary>
    public bool IsHealthy => _health.IsHealthy;

    /// <summary>Whether the store has had a fault that the ground has not yet cleared. Profiles are none the worse for it.</summary>
    public bool HasStorageFault => _store.HasFault;

    /// <summary>Whether any occultation is being tracked.</summary>
    public bool IsTracking => _channels.CountBusy() > 0;

    /// <summary>Tells the ground that the board has started, and why.</summary>
    /// <param name="cause">Of the reset.</param>
    /// <param name="detail">The board's own, such as the address of a fault.</param>
    public void ReportStart(ResetCause cause, int detail)
    {
        _startIsUntold = true;
        _startCause = cause;
        _startDetail = detail;
        SendWaiting();
    }

    /// <summary>Tells the ground that a port which had gone is open again.</summary>
    /// <param name="isDownlink">False for a port that only the receiver uses.</param>
    /// <param name="goneS">For how long it was gone.</param>
    public void ReportPortReopened(bool isDownlink, int goneS)
    {
        _telemetry.Status.Count(Housekeeping.PortsReopened);
        _telemetry.SendEvent(EventCode.PortReopened, isDownlink ? 1 : 0, goneS);
    }

    /// <summary>
    /// Sends what has waited for <see cref="Downlink.RoomBytes"/>, as far as there is room now. Receiving and ticking do this too;
    /// call it as well whenever the downlink has drained, to keep that busy.
    /// </summary>
    /// <returns>Whether nothing waits any more.</returns>
    public bool SendWaiting()
    {
        if (_startIsUntold && _telemetry.HasRoomToSpare)
        {
            _startIsUntold = false;
            _telemetry.SendEvent(EventCode.Started, (int)_startCause, _startDetail);
        }

        return _commands.SendWaiting() && !_startIsUntold;
    }

    /// <summary>
    /// Takes the receiver's bytes, and any commands among them, split anywhere. Whatever they set off is done before this
    /// returns, and sent if the downlink has room.
    /// </summary>
    public void Receive(byte[] bytes, int offset, int count)
    {
        SendWaiting();

        // Each reader passes over the other's bytes. They take them in pieces, so that what they find stays in order.
        const int PieceBytes = 4096;
        for (int end = offset + count; offset < end; offset += PieceBytes)
        {
            ReceivePiece(bytes, offset, Scalar.Min(end - offset, PieceBytes));
        }
    }

    /// <summary>
    /// Takes bytes from a second port, which carries commands or any other frames of the link. With
    /// <see cref="PayloadSettings.FindsOccultations"/>, the two ports' bytes may be mixed anywhere.
    /// </summary>
    public void ReceiveCommands(byte[] bytes, int offset, int count) => ReceiveFrames(_commandFrames ?? _frames, bytes, offset, count);

    /// <summary>
    /// Lets time pass, for time-outs and housekeeping. Call it about once a second, whether or not bytes have come.
    /// </summary>
    /// <param name="elapsedMs">Since the last call.</param>
    public void Tick(int elapsedMs)
    {
        elapsedMs = Scalar.Clamp(elapsedMs, 0, LongestTickMs);
        _health.CheckTables();
        _telemetry.Advance(1e-3 * elapsedMs);
        _store.Refresh();
        SendWaiting();
        GiveUpIfStalled(_frames, elapsedMs);
        GiveUpIfStalled(_commandFrames, elapsedMs);

        _dispatcher.Advance(1e-3 * elapsedMs);
        _navigator?.Advance(1e-3 * elapsedMs);
        _housekeeper.Advance(elapsedMs);
    }

    /// <summary>Says that no more bytes are coming: every occultation that is still open is retrieved from what it has.</summary>
    public void Flush()
    {
        SendWaiting();
        HandleFrames(_frames, true);
        _dispatcher.FinishAll();
        _navigator?.FinishAll();
    }

    /// <summary>For a storage that saves behind its writes, and has found that it cannot.</summary>
    internal void ReportStoreUnwritable() => _store.NoteIf(true, StoreTrouble.Unwritable);

    /// <summary>The reader whose protocol is in use goes first. The other is spared the bytes that it accounts for.</summary>
    private void ReceivePiece(byte[] bytes, int offset, int count)
    {
        if (_navigator is not null && _navigator.HasHeardReceiver)
        {
            int skipped = _frames.Skip(_navigator.Receive(bytes, offset, count));
            ReceiveFrames(_frames, bytes, offset + skipped, count - skipped);
            return;
        }

        int skippedBefore = _frames.SkippedBytes;
        ReceiveFrames(_frames, bytes, offset, count);
        int framed = _frames.SkippedBytes == skippedBefore ? Scalar.Max(0, count - _frames.UnjudgedBytes) : 0;
        if (_navigator is not null)
        {
            _navigator.Receive(bytes, offset + framed, count - framed);
        }
    }

    private void ReceiveFrames(FrameReader frames, byte[] bytes, int offset, int count)
    {
        while (count > 0)
        {
            int taken = frames.Fill(bytes, offset, count);
            offset += taken;
            count -= taken;
            HandleFrames(frames, false);
        }
    }

    private void GiveUpIfStalled(FrameReader? frames, int elapsedMs)
    {
        if (frames is not null && frames.IsStalled(elapsedMs))
        {
            HandleFrames(frames, true);
        }
    }

    private void HandleFrames(FrameReader frames, bool atEnd)
    {
        int damaged = frames.DamagedFrames;
        while (frames.Next(atEnd))
        {
            _telemetry.Status.Count(Housekeeping.FramesSound);
            if (frames.FormatVersion != Frame.FormatVersion)
            {
                _telemetry.Status.Count(Housekeeping.FramesOfOtherVersion);
            }
            else if (frames.Apid == Apid.Command)
            {
                _commands.Handle(frames.Body);
            }
            else if (_navigator is null || !_navigator.Handle(frames.Apid, frames.Body))
            {
                _dispatcher.Handle(frames.Apid, frames.Body);
            }
        }

        // An upset in the CRC's table looks just like a bad link.
        if (frames.DamagedFrames != damaged)
        {
            _health.CheckTables();
        }
    }
}
