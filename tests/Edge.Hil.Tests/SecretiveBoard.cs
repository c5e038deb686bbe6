using Edge.Hil.Boards;
using Edge.Link.Control;
using Edge.Replay.Targets;

namespace Edge.Hil.Tests;

/// <summary>The host's board, less one kind of event.</summary>
internal sealed class SecretiveBoard : Board, ISpoilableBoard
{
    private readonly CuttableHostBoard _board = new(channels: 2, storeProfiles: 16);
    private readonly EventCode _withheld;

    public SecretiveBoard(EventCode withheld)
    {
        _withheld = withheld;
        Relay(() => { });
    }

    public override bool Write(byte[] bytes, TimeSpan timeout)
    {
        Relay(() => _board.Write(bytes, timeout));
        return true;
    }

    public byte[] ReadStore() => _board.ReadStore();

    public void RestartWithStore(byte[] bytes) => Relay(() => _board.RestartWithStore(bytes));

    public void RestartWithBadStore() => Relay(_board.RestartWithBadStore);

    public void StallDownlink(bool stalled) => Relay(() => _board.StallDownlink(stalled));

    public void Replug() => Relay(_board.Replug);

    public override void Dispose() => _board.Dispose();

    private void Relay(Action action)
    {
        action();
        while (_board.Inbox.Take(TimeSpan.Zero) is { Packet: var packet })
        {
            Inbox.Put(packet.Event?.Code == _withheld ? [] : packet.Bytes);
        }
    }
}
