using Edge.Payload;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Hil.Boards;

/// <summary>The flight code in this process, with a store whose power the rig can cut, and a downlink that it can stall.</summary>
internal sealed class CuttableHostBoard : HostBoard, ISpoilableBoard
{
    private readonly CuttableStorage _storage;
    private bool _isStalled;

    public CuttableHostBoard(int channels, int storeProfiles)
        : this(channels, new CuttableStorage(Storage.BytesFor(storeProfiles)))
    {
    }

    private CuttableHostBoard(int channels, CuttableStorage storage)
        : base(RetrievalMode.Wave, channels, storage, findsOccultations: true) => _storage = storage;

    // The payload may send while the base class boots it, before the field is set.
    protected override bool HasPower => _storage is not { IsCut: true };

    protected override bool HasRoom => !_isStalled;

    public override void ArmPowerCut(int afterBytes) => _storage.CutAfter(afterBytes);

    public override void Restart()
    {
        ResetCause cause = HasPower ? ResetCause.Requested : ResetCause.PowerOn;
        _storage.RestorePower();
        Restart(cause);
    }

    public byte[] ReadStore() => [.. _storage.Bytes];

    public void RestartWithStore(byte[] bytes)
    {
        _storage.Bytes = bytes;
        Restart();
    }

    public void RestartWithBadStore()
    {
        _storage.IsBad = true;
        Restart();
    }

    public void StallDownlink(bool stalled)
    {
        _isStalled = stalled;
        Payload.SendWaiting();
    }

    /// <summary>There is no port here, so this is only what a firmware tells its payload.</summary>
    public void Replug() => Payload.ReportPortReopened(isDownlink: true, goneS: 0);
}
