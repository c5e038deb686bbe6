using Edge.Link.Control;
using Edge.Payload.Store;

namespace Edge.Payload.Control;

/// <summary>
/// Sends each answer after all that its command set off. An answer that must wait for the downlink is held, and the payload
/// goes on meanwhile.
/// </summary>
internal sealed class Answers(Telemetry telemetry, Outbox outbox)
{
    /// <summary>The command that is being carried out, and then its answer. Sending a held answer overwrites it.</summary>
    public readonly CommandPacket Packet = new();

    private const int MostHeld = 4;
    private const int Fields = 3;

    private readonly int[] _held = new int[MostHeld * Fields];
    private int _count;

    /// <summary>Whether a <see cref="Opcode.Resend"/> is still under way.</summary>
    public bool IsResending { get; private set; }

    public bool IsFull => _count == MostHeld;

    /// <summary>The value and status of a resend that was accepted are filled in when it has ended.</summary>
    public void Send()
    {
        bool resends = IsAcceptedResend();
        bool followsAll = resends || Packet.Opcode is Opcode.Ping or Opcode.Finish or Opcode.CheckStore;
        int tagAndKey = (Packet.Tag << 16) | Packet.Key;
        int opcodeAndStatus = ((int)Packet.Opcode << 8) | (int)Packet.Status;
        int value = Packet.Value;
        bool caughtUp = SendHeld();
        if (IsFull || ((caughtUp || !followsAll) && telemetry.HasRoomForReports))
        {
            Send(tagAndKey, opcodeAndStatus, value);
            return;
        }

        int at = Fields * _count++;
        _held[at] = tagAndKey;
        _held[at + 1] = opcodeAndStatus;
        _held[at + 2] = value;
        IsResending |= resends;
    }

    /// <returns>Whether nothing waits for the downlink any more.</returns>
    public bool SendHeld()
    {
        if (!outbox.SendDue() || (_count > 0 && !telemetry.HasRoomToSpare))
        {
            return false;
        }

        for (int at = 0; at < Fields * _count; at += Fields)
        {
            Send(_held[at], _held[at + 1], _held[at + 2]);
        }

        _count = 0;
        IsResending = false;
        return true;
    }

    private bool IsAcceptedResend() => Packet.Opcode == Opcode.Resend && Packet.Status == CommandStatus.Done;

    private void Send(int tagAndKey, int opcodeAndStatus, int value)
    {
        Packet.Tag = (tagAndKey >> 16) & 0xFFFF;
        Packet.Key = tagAndKey & 0xFFFF;
        Packet.Opcode = (Opcode)(opcodeAndStatus >> 8);
        Packet.Status = (CommandStatus)(opcodeAndStatus & 0xFF);
        Packet.Value = value;
        if (IsAcceptedResend())
        {
            bool done = Packet.Key == CommandPacket.AllProfiles ? outbox.WasReadable : outbox.Resent > 0;
            Packet.Value = outbox.Resent;
            Packet.Status = done ? CommandStatus.Done : Outbox.Missed(outbox.WasReadable);
        }

        telemetry.Status.Count(Packet.Status == CommandStatus.Done ? Housekeeping.CommandsDone : Housekeeping.CommandsRefused);
        telemetry.SendAnswer(Packet);
    }
}
