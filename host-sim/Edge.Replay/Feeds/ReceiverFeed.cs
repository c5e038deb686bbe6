using Edge.Formats;
using Edge.Formats.Recordings;
using Edge.Payload;
using Edge.Payload.Input;
using Edge.Physics;
using Edge.Retrieval;

namespace Edge.Replay.Feeds;

/// <summary>Plays the receiver: turns a recording into the frames that one would have sent while tracking it.</summary>
internal sealed class ReceiverFeed : Downlink
{
    private readonly SampleClock _clock;
    private readonly StateSource _states;
    private readonly BlockFiller _blocks;
    private readonly OccultationHeader _header;
    private readonly UplinkWriter _writer;
    private readonly List<TimedFrame> _frames = [];
    private int _nextSecond;
    private double _dueS;

    private ReceiverFeed(Recording recording, FeedOptions options)
    {
        _writer = new UplinkWriter(this);
        _clock = new SampleClock(recording);
        _states = recording.Raw is null ? new OrbitStateSource(recording.Orbit) : new RawStateSource(recording);
        bool firstHasBits = BitDetector.HasBits(recording, recording.First);
        bool sendsModel = firstHasBits && BitDetector.ModelFollowsPhase(recording.First);
        _blocks = new BlockFiller(recording, _clock, sendsModel);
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
            Phase = recording.Raw is null ? PhaseKind.Excess
                : recording.Raw.Reference is null ? PhaseKind.RawWithClock
                : PhaseKind.RawWithReference,
            FirstHasBits = firstHasBits,
            SecondHasBits = BitDetector.HasBits(recording, recording.Second),
            ReferenceFirstFrequencyHz = recording.Raw?.Reference?.FirstHz ?? 0,
            ReferenceSecondFrequencyHz = recording.Raw?.Reference?.SecondHz ?? 0,
        };
    }

    /// <exception cref="InputException">The samples are not on an even clock.</exception>
    public static IReadOnlyList<TimedFrame> Frames(Recording recording, FeedOptions options) =>
        new ReceiverFeed(recording, options).Play();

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

    public override void Send(byte[] frame, int length) =>
        _frames.Add(new TimedFrame(Math.Max(_dueS, _frames.Count > 0 ? _frames[^1].DueS : 0), frame[..length]));

    private List<TimedFrame> Play()
    {
        _writer.SendStart(_header, 0);
        double endS = 0;
        for (int sample = 0; sample < _clock.Ticks.Length;)
        {
            SendStatesUntil(_clock.Ticks[sample] * _clock.IntervalS);
            sample += _blocks.Fill(sample);
            _dueS = endS = (_blocks.Block.FirstIndex + _blocks.Block.Count) * _clock.IntervalS;
            _writer.SendSamples(_header.Number, _blocks.Block);
        }

        SendStatesUntil(endS);
        _dueS = endS;
        _writer.SendEnd(_header.Number);
        return _frames;
    }

    private void SendStatesUntil(double untilS)
    {
        for (; _nextSecond <= untilS + 1e-3; _nextSecond++)
        {
            _dueS = _nextSecond;
            if (_nextSecond % UplinkWriter.StartRepeatS == 0)
            {
                _writer.SendStart(_header, _nextSecond);
            }

            int newest = _nextSecond + _states.LeadS;
            for (int second = _nextSecond == 0 ? -_states.LeadS : newest; second <= newest; second++)
            {
                if (_states.Write(_writer.Begin(), _header.Number, second, _clock.OriginS + second))
                {
                    _writer.Send(_states.Apid);
                }
            }
        }
    }
}
