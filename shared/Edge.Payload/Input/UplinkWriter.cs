using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Retrieval;
using Edge.Retrieval.Signal;

namespace Edge.Payload.Input;

/// <summary>Seals the frames that go into a payload, with a sequence count for each kind.</summary>
internal sealed class UplinkWriter(Downlink line)
{
    /// <summary>The start comes again this often and the end this many times, so that a lost frame loses neither.</summary>
    public const int StartRepeatS = 5;
    private const int EndRepeats = 3;

    private readonly FrameWriter _frame = new(new Crc16());

    /// <summary>By the low bits of the APID. A writer sends either a receiver's packets or commands.</summary>
    private readonly int[] _sequenceCounts = new int[16];

    public BitWriter Begin()
    {
        _frame.Begin();
        return _frame.Body;
    }

    public void Send(Apid apid)
    {
        _frame.Seal(apid, _sequenceCounts[(int)apid & 15]++);
        line.Send(_frame.Bytes, _frame.Length);
    }

    public void SendStart(OccultationHeader header, int elapsedS)
    {
        StartPacket.Write(Begin(), header, elapsedS);
        Send(Apid.OccultationStart);
    }

    public void SendSamples(int number, SampleBlock block)
    {
        SamplesPacket.Write(Begin(), number, block);
        Send(Apid.Samples);
    }

    public void SendEpoch(Epoch epoch)
    {
        for (int part = 0; part < EpochPacket.PartsOf(epoch); part++)
        {
            EpochPacket.Write(Begin(), epoch, part);
            Send(Apid.Epoch);
        }
    }

    public void SendEphemeris(Ephemeris ephemeris)
    {
        EphemerisPacket.Write(Begin(), ephemeris);
        Send(Apid.Ephemeris);
    }

    public void SendEnd(int number)
    {
        for (int repeat = 0; repeat < EndRepeats; repeat++)
        {
            Begin().Write(number, Units.NumberBits);
            Send(Apid.OccultationEnd);
        }
    }
}
