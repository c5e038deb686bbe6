using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Link.Profiles;
using Edge.Retrieval;
using Edge.Retrieval.Numerics;
using Edge.Retrieval.Signal;

namespace Edge.Payload;

/// <summary>
/// The whole payload: receiver bytes in, downlink frames out. It takes all its memory when it is made,
/// throws for no input, and is for one thread.
/// </summary>
public sealed class FlightPayload
{
    private readonly Downlink _downlink;
    private readonly RetrievalMode _largestMode;
    private readonly FrameReader _reader;
    private readonly FrameWriter _writer;
    private readonly Channels _channels;
    private readonly Retriever _retriever;
    private readonly Profile _profile = new(Resolution.Levels);
    private readonly ProfileEncoder _encoder = new(Resolution.Levels);
    private readonly OccultationHeader _header = new();
    private readonly OrbitPacket _state = new();
    private readonly SampleBlock _block = new();
    private int _profileCount;

    /// <summary>Takes the memory that the settings call for.</summary>
    public FlightPayload(PayloadSettings settings, Downlink downlink)
    {
        Crc16 crc = new();
        _downlink = downlink;
        _largestMode = settings.LargestMode;
        _reader = new FrameReader(crc);
        _writer = new FrameWriter(crc);
        _channels = new Channels(Scalar.Clamp(settings.Channels, 1, 16), Resolution.Points(_largestMode));
        _retriever = new Retriever(Resolution.Points(_largestMode));
    }

    /// <summary>Takes bytes from the receiver, split anywhere. An occultation that they end is retrieved and sent before this returns.</summary>
    public void Receive(byte[] bytes, int offset, int count)
    {
        while (count > 0)
        {
            int taken = _reader.Fill(bytes, offset, count);
            offset += taken;
            count -= taken;
            HandleFrames(false);
        }
    }

    /// <summary>Says that no more bytes are coming: every occultation that is still open is retrieved from what it has.</summary>
    public void Flush()
    {
        HandleFrames(true);
        while (_channels.Oldest() is { } occultation)
        {
            Finish(occultation);
        }
    }

    private void HandleFrames(bool atEnd)
    {
        while (_reader.Next(atEnd))
        {
            if (_reader.FormatVersion != Frame.FormatVersion)
            {
                continue;
            }

            if (_reader.Apid == Apid.OccultationStart)
            {
                Start(_reader.Body);
            }
            else if (_channels.Find(_reader.Body.Read(Units.NumberBits)) is { } occultation)
            {
                Continue(occultation, _reader.Body);
            }
        }
    }

    private void Start(BitReader body)
    {
        if (!StartPacket.Read(body, _header))
        {
            return;
        }

        if (_channels.Find(_header.Number) is { } open)
        {
            if (open.Header.StartGpsS == _header.StartGpsS)
            {
                return;
            }

            Finish(open);
        }

        _header.Mode = _header.Mode == RetrievalMode.Economy ? RetrievalMode.Economy : _largestMode;
        if (!_channels.Open(_header) && _channels.Oldest() is { } oldest)
        {
            Finish(oldest);
            _channels.Open(_header);
        }
    }

    private void Continue(Occultation occultation, BitReader body)
    {
        switch (_reader.Apid)
        {
            case Apid.OrbitState when _state.Read(body):
                occultation.AddState(_state.TimeS, _state.ReceiverM, _state.TransmitterM);
                break;
            case Apid.Samples when occultation.WantsSamples && SamplesPacket.Read(body, _block):
                occultation.AddSamples(_block);
                break;
            case Apid.OccultationEnd:
                Finish(occultation);
                break;
            default:
                break;
        }
    }

    private void Finish(Occultation occultation)
    {
        _retriever.Retrieve(occultation, _profile);
        _channels.Release(occultation);
        _encoder.Write(_writer, _profile);
        _writer.Seal(Apid.Profile, _profileCount++);
        _downlink.Send(_writer.Bytes, _writer.Length);
    }
}
