using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Numerics;

namespace Edge.Payload;

/// <summary>
/// The one way down, and the counters that every part of the payload adds to. A frame for which the downlink has no room
/// is counted, and the ground is told when there is room again.
/// </summary>
internal sealed class Telemetry(Downlink downlink, Crc16 crc)
{
    public readonly HousekeepingPacket Status = new();

    /// <summary>Every frame is built here, so it holds the last one only until the next is begun.</summary>
    public readonly FrameWriter Frame = new(crc);

    private const double TwoTo31 = 2147483648;

    /// <summary>Room for a few events and an answer.</summary>
    private const int ReportBytes = 128;

    private readonly EventPacket _event = new();
    private int _events;
    private int _reports;
    private int _answers;
    private int _untoldFrames;
    private int _untoldProfiles;

    /// <summary>Zero until it is known.</summary>
    private double _gpsS;

    /// <summary>Whether something that can wait may be sent now, and still leave room for what cannot.</summary>
    public bool HasRoomToSpare => downlink.RoomBytes >= Downlink.IdleRoomBytes;

    public bool HasRoomForReports => _untoldFrames == 0 && downlink.RoomBytes >= ReportBytes;

    /// <summary>Sets the time that events and housekeeping carry. One that their 32 bits cannot hold is passed over.</summary>
    public void KnowTime(double gpsS) => _gpsS = gpsS >= 1 && gpsS < 2 * TwoTo31 ? gpsS : _gpsS;

    public void Advance(double elapsedS) => KnowTime(_gpsS > 0 ? _gpsS + elapsedS : 0);

    /// <returns>Whether the downlink had room for the frame.</returns>
    public bool Send(int length)
    {
        if (downlink.RoomBytes < length)
        {
            Status.Count(Housekeeping.FramesUnsent);
            _untoldFrames++;
            return false;
        }

        downlink.Send(Frame.Bytes, length);
        return true;
    }

    /// <summary>Sends a profile that no store holds.</summary>
    public void SendOnlyCopy(int length)
    {
        if (!Send(length))
        {
            Status.Count(Housekeeping.ProfilesUnsent);
            _untoldProfiles++;
        }
    }

    /// <summary>Tells of the frames that were not sent, if there are any and there is room again.</summary>
    /// <returns>Whether it did.</returns>
    public bool TellOfStall()
    {
        if (_untoldFrames == 0 || !HasRoomToSpare)
        {
            return false;
        }

        int frames = _untoldFrames;
        int profiles = _untoldProfiles;
        _untoldFrames = 0;
        _untoldProfiles = 0;
        SendEvent(EventCode.DownlinkStalled, frames, profiles);
        return true;
    }

    public void SendEvent(EventCode code, int value, int detail)
    {
        _event.Code = code;
        _event.Value = value;
        _event.Detail = detail;
        _event.GpsTimeS = WholeSeconds();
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
        Status[Housekeeping.GpsTimeS] = WholeSeconds();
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

    /// <summary>In halves, as <see cref="Scalar.Floor"/> does not reach 32 bits.</summary>
    private int WholeSeconds()
    {
        int high = Scalar.Floor(_gpsS / 65536);
        return (high << 16) | Scalar.Floor(_gpsS - 65536.0 * high);
    }

    private void Seal(Apid apid, int sequenceCount)
    {
        Frame.Seal(apid, sequenceCount);
        Send(Frame.Length);
    }
}
