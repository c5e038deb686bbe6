using Edge.Link.Control;
using Edge.Link.Framing;

namespace Edge.Payload;

/// <summary>The one way down, and the counters that every part of the payload adds to.</summary>
internal sealed class Telemetry(Downlink downlink, Crc16 crc)
{
    public readonly HousekeepingPacket Status = new();

    /// <summary>Every frame is built here, so it holds the last one only until the next is begun.</summary>
    public readonly FrameWriter Frame = new(crc);

    private readonly EventPacket _event = new();
    private int _events;
    private int _reports;
    private int _answers;

    public void Send(int length) => downlink.Send(Frame.Bytes, length);

    public void SendEvent(EventCode code, int value, int detail)
    {
        _event.Code = code;
        _event.Value = value;
        _event.Detail = detail;
        Frame.Begin();
        _event.Write(Frame.Body);
        Seal(Apid.Event, _events++);
    }

    /// <summary>Counts something, and tells of it.</summary>
    public void Report(Housekeeping counter, EventCode code, int value)
    {
        Status.Count(counter);
        SendEvent(code, value, 0);
    }

    public void SendHousekeeping()
    {
        Frame.Begin();
        Status.Write(Frame.Body);
        Seal(Apid.Housekeeping, _reports++);
    }

    public void SendAnswer(CommandPacket answer)
    {
        Frame.Begin();
        answer.WriteAnswer(Frame.Body);
        Seal(Apid.Answer, _answers++);
    }

    private void Seal(Apid apid, int sequenceCount)
    {
        Frame.Seal(apid, sequenceCount);
        Send(Frame.Length);
    }
}
