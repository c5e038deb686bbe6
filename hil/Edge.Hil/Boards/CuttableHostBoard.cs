using Edge.Payload;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Hil.Boards;

/// <summary>The flight code in this process, with a store whose power the rig can cut.</summary>
internal sealed class CuttableHostBoard : HostBoard
{
    private readonly CuttableStorage _storage;

    public CuttableHostBoard(int channels, int storeProfiles)
        : this(channels, new CuttableStorage(Storage.BytesFor(storeProfiles)))
    {
    }

    private CuttableHostBoard(int channels, CuttableStorage storage)
        : base(RetrievalMode.Wave, channels, storage, findsOccultations: true) => _storage = storage;

    // The payload may send while the base class boots it, before the field is set.
    protected override bool HasPower => _storage is not { IsCut: true };

    public override void ArmPowerCut(int afterBytes) => _storage.CutAfter(afterBytes);

    public override void Restart()
    {
        ResetCause cause = HasPower ? ResetCause.Requested : ResetCause.PowerOn;
        _storage.RestorePower();
        Restart(cause);
    }
}
