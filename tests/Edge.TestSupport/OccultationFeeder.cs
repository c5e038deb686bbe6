using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Retrieval;
using Edge.Retrieval.Signal;

namespace Edge.TestSupport;

/// <summary>Gives a receiver's bytes of excess phase to one occultation, with no payload around it.</summary>
internal sealed class OccultationFeeder
{
    private readonly FrameReader _frames = new(new Crc16());
    private readonly OccultationHeader _header = new();
    private readonly OrbitPacket _state = new();
    private readonly SampleBlock _block = new();

    /// <summary>With no occultation, the frames are only found.</summary>
    public void Feed(byte[] bytes, Occultation? occultation)
    {
        for (int offset = 0; offset < bytes.Length;)
        {
            offset += _frames.Fill(bytes, offset, bytes.Length - offset);
            while (_frames.Next(atEnd: false))
            {
                if (occultation is not null)
                {
                    Give(_frames.Apid, _frames.Body, occultation);
                }
            }
        }
    }

    private void Give(Apid apid, BitReader body, Occultation occultation)
    {
        if (apid == Apid.OccultationStart)
        {
            if (StartPacket.Read(body, _header, out int elapsedS) && elapsedS == 0)
            {
                occultation.Start(_header);
            }

            return;
        }

        body.Read(Units.NumberBits);
        if (apid == Apid.OrbitState && _state.Read(body))
        {
            occultation.AddState(_state.TimeS, _state.ReceiverM, _state.TransmitterM);
        }
        else if (apid == Apid.Samples && occultation.WantsSamples && SamplesPacket.Read(body, _block))
        {
            occultation.AddSamples(_block);
        }
    }
}
