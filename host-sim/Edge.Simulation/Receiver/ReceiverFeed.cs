using Edge.Formats;
using Edge.Formats.Recordings;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Retrieval;
using Edge.Retrieval.Numerics;
using Edge.Retrieval.Signal;

namespace Edge.Simulation.Receiver;

/// <summary>Plays the receiver: turns a recording into the frames that one would have sent while tracking it.</summary>
internal sealed class ReceiverFeed
{
    private const int StartRepeatS = 5;
    private const int EndRepeats = 3;

    private readonly Recording _recording;
    private readonly SampleClock _clock;
    private readonly OrbitSampler _orbit;
    private readonly OccultationHeader _header;
    private readonly FrameWriter _writer = new(new Crc16());
    private readonly SampleBlock _block = new();
    private readonly OrbitPacket _state = new();
    private readonly Dictionary<Apid, int> _sequenceCounts = [];
    private readonly List<TimedFrame> _frames = [];
    private int _nextSecond;

    private ReceiverFeed(Recording recording, FeedOptions options)
    {
        _recording = recording;
        _clock = new SampleClock(recording);
        _orbit = new OrbitSampler(recording.Orbit);
        _header = new OccultationHeader
        {
            Number = options.Number,
            ReceiverId = options.ReceiverId,
            TransmitterSystem = recording.Transmitter.System,
            TransmitterNumber = recording.Transmitter.Number,
            Mode = options.Mode,
            StartGpsS = recording.StartGpsS + _clock.OriginS,
            SampleIntervalS = _clock.IntervalS,
            FirstFrequencyHz = recording.First.FrequencyHz,
            SecondFrequencyHz = recording.Second.FrequencyHz,
        };
    }

    /// <exception cref="InputException">The samples are not on an even clock.</exception>
    public static IReadOnlyList<TimedFrame> Frames(Recording recording, FeedOptions options) => new ReceiverFeed(recording, options).Play();

    /// <inheritdoc cref="Frames"/>
    public static byte[] Bytes(Recording recording, FeedOptions options) => Join(Frames(recording, options));

    public static byte[] Join(IReadOnlyList<TimedFrame> frames)
    {
        byte[] bytes = new byte[frames.Sum(frame => frame.Bytes.Length)];
        int length = 0;
        foreach (TimedFrame frame in frames)
        {
            frame.Bytes.CopyTo(bytes, length);
            length += frame.Bytes.Length;
        }

        return bytes;
    }

    private static void Copy(Vector3D from, Vector to) => to.Set(from.X, from.Y, from.Z);

    private List<TimedFrame> Play()
    {
        _block.First.Present = _block.Second.Present = true;
        SendStart(0);
        double dueS = 0;
        for (int sample = 0; sample < _clock.Ticks.Length;)
        {
            SendStatesUntil(_clock.Ticks[sample] * _clock.IntervalS);
            sample += FillBlock(sample);
            dueS = (_block.FirstIndex + _block.Count) * _clock.IntervalS;
            _writer.Begin();
            SamplesPacket.Write(_writer.Body, _header.Number, _block);
            Send(Apid.Samples, dueS);
        }

        SendStatesUntil(dueS);
        for (int repeat = 0; repeat < EndRepeats; repeat++)
        {
            _writer.Begin();
            _writer.Body.Write(_header.Number, Units.NumberBits);
            Send(Apid.OccultationEnd, dueS);
        }

        return _frames;
    }

    private void SendStart(int dueS)
    {
        _writer.Begin();
        StartPacket.Write(_writer.Body, _header, dueS);
        Send(Apid.OccultationStart, dueS);
    }

    private void SendStatesUntil(double untilS)
    {
        for (; _nextSecond <= untilS + 1e-3; _nextSecond++)
        {
            if (_nextSecond % StartRepeatS == 0)
            {
                SendStart(_nextSecond);
            }

            double timeS = _clock.OriginS + _nextSecond;
            if (timeS > _orbit.FirstS - 1 && timeS < _orbit.LastS + 1)
            {
                OrbitPoint point = _orbit.At(timeS);
                _state.TimeS = _nextSecond;
                Copy(point.ReceiverM, _state.ReceiverM);
                Copy(point.TransmitterM, _state.TransmitterM);
                _writer.Begin();
                _state.Write(_writer.Body, _header.Number);
                Send(Apid.OrbitState, _nextSecond);
            }
        }
    }

    /// <summary>Takes samples until the block is full, a tick is absent, or a phase is out of the block's reach.</summary>
    private int FillBlock(int first)
    {
        int[] ticks = _clock.Ticks;
        _block.FirstIndex = ticks[first];
        double firstBaseM = double.NaN;
        double secondBaseM = double.NaN;
        int count = 0;
        while (count < SampleBlock.Capacity && first + count < ticks.Length && ticks[first + count] == ticks[first] + count
            && Take(_recording.First, first + count, _block.First, count, ref firstBaseM)
            && Take(_recording.Second, first + count, _block.Second, count, ref secondBaseM))
        {
            count++;
        }

        return _block.Count = count;
    }

    private bool Take(CarrierTrack track, int sample, CarrierSamples samples, int slot, ref double baseM)
    {
        const double LargestPhaseM = 1e9;
        double phaseM = _clock.PhaseAtTickM(track.ExcessPhaseM, sample);
        double snrVv = track.SnrVv[sample];
        bool present = Math.Abs(phaseM) < LargestPhaseM;
        samples.PhaseM[slot] = present ? phaseM : Scalar.Missing;
        samples.SnrTenths[slot] = double.IsNaN(snrVv) ? 0 : (int)Math.Clamp(Math.Round(10 * snrVv), 1, ushort.MaxValue);
        baseM = present && double.IsNaN(baseM) ? phaseM : baseM;
        return !present || Math.Abs(phaseM - baseM) < SamplesPacket.ReachM;
    }

    private void Send(Apid apid, double dueS)
    {
        int count = _sequenceCounts.GetValueOrDefault(apid);
        _sequenceCounts[apid] = count + 1;
        _writer.Seal(apid, count);
        _frames.Add(new TimedFrame(Math.Max(dueS, _frames.Count > 0 ? _frames[^1].DueS : 0), _writer.Bytes[.._writer.Length]));
    }
}
