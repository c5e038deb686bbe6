using Edge.Link.Control;
using Edge.Payload.Store;

namespace Edge.Payload.Control;

/// <summary>
/// Sends each answer after all that its command set off. An answer that must wait for the downlink is held, and the payload
/// goes on meanwhile.
/// </summary>
internal sealed class Answers(Telemetry telemetry, Outbox outbox)
{
    private const int MostHeld = 4;
    private const int Fields = 5;

    private readonly CommandPacket _answer = new();
    private readonly int[] _held = new int[MostHeld * Fields];
    private int _count;

    /// <summary>Whether a <see cref="Opcode.Resend"/> is still under way.</summary>
    public bool IsResending { get; private set; }

    public bool IsFull => _count == MostHeld;

    /// <summary>The value and status of a resend that was accepted are filled in when it has ended.</summary>
    public void Send(CommandPacket answer)
    {
        bool resends = answer.Opcode == Opcode.Resend && answer.Status == CommandStatus.Done;
        bool followsAll = resends || answer.Opcode is Opcode.Ping or Opcode.Finish or Opcode.CheckStore;
        bool caughtUp = SendHeld();
        if (IsFull || (!resends && (caughtUp || !followsAll) && telemetry.HasRoomForReports))
        {
            Send(answer, false);
            return;
        }

        int at = Fields * _count++;
        _held[at] = answer.Tag;
        _held[at + 1] = (int)answer.Opcode;
        _held[at + 2] = answer.Key;
        _held[at + 3] = answer.Value;
        _held[at + 4] = (int)answer.Status;
        IsResending |= resends;
        SendHeld();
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
            _answer.Tag = _held[at];
            _answer.Opcode = (Opcode)_held[at + 1];
            _answer.Key = _held[at + 2];
            _answer.Value = _held[at + 3];
            _answer.Status = (CommandStatus)_held[at + 4];
            Send(_answer, _answer.Opcode == Opcode.Resend && _answer.Status == CommandStatus.Done);
        }

        _count = 0;
        IsResending = false;
        return true;
    }

    private void Send(CommandPacket answer, bool endsResend)
    {
        if (endsResend)
        {
            bool done = answer.Key == CommandPacket.AllProfiles ? outbox.WasReadable : outbox.Resent > 0;
            answer.Value = outbox.Resent;
            answer.Status = done ? CommandStatus.Done : Outbox.Missed(outbox.WasReadable);
        }

        telemetry.Status.Count(answer.Status == CommandStatus.Done ? Housekeeping.CommandsDone : Housekeeping.CommandsRefused);
        telemetry.SendAnswer(answer);
    }
}
