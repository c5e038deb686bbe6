using Edge.Formats.Recordings;
using Edge.Link.Packets;
using Edge.Numerics;
using Edge.Retrieval.Signal;

namespace Edge.Replay.Feeds;

/// <summary>Cuts a recording's signals into the blocks of the link.</summary>
internal sealed class BlockFiller
{
    /// <summary>With its heading a frame is then at most 300 bytes, of which a bit error rate of 1e-5 spoils one in forty.</summary>
    private const int TrackBytes = 280;
    private const int TrackHeadingBytes = 10;
    private const int SampleBytes = 5;

    private const double LargestTrendM = 1e4;

    private readonly SampleClock _clock;
    private readonly List<Track> _tracks = [];
    private readonly Track? _model;
    private readonly bool _raw;

    public BlockFiller(Recording recording, SampleClock clock, bool sendsModel)
    {
        _clock = clock;
        _raw = recording.Raw is not null;
        CarrierTrack AsTracked(CarrierTrack track) => recording.Raw is { } raw ? track.Plus(raw.RangeAndClocksM) : track;
        (CarrierTrack first, CarrierTrack second) = (AsTracked(recording.First), AsTracked(recording.Second));
        _tracks.Add(new(Block.First, first.ExcessPhaseM, first.SnrVv));
        _tracks.Add(new(Block.Second, second.ExcessPhaseM, second.SnrVv));
        if (recording.Raw?.Reference is { } reference)
        {
            _tracks.Add(new(Block.ReferenceFirst, reference.FirstM, null));
            _tracks.Add(new(Block.ReferenceSecond, reference.SecondM, null));
        }

        _tracks.ForEach(track => track.Samples.Present = true);
        _model = sendsModel && first.PhaseModelM is { } modelM ? new(Block.FirstModel, modelM, null) : null;
    }

    public SampleBlock Block { get; } = new();

    /// <summary>Takes samples until the block is full, a tick is absent, or a phase is out of the block's reach.</summary>
    /// <returns>How many it took, which is at least one.</returns>
    public int Fill(int first)
    {
        int[] ticks = _clock.Ticks;
        Block.FirstModel.Present = _model is not null && double.IsFinite(_model.PhaseM[first]);
        int tracks = _tracks.Count + (Block.FirstModel.Present ? 1 : 0);
        int most = Math.Min(SampleBlock.Capacity, (TrackBytes / tracks - TrackHeadingBytes) / SampleBytes);
        int count = 1;
        while (count < most && first + count < ticks.Length && ticks[first + count] == ticks[first] + count)
        {
            count++;
        }

        foreach (Track track in _tracks)
        {
            count = Take(track, first, count);
        }

        Block.FirstIndex = ticks[first];
        return Block.Count = _model is not null && Block.FirstModel.Present ? Take(_model, first, count) : count;
    }

    private static double TrendM(ReadOnlySpan<double> phaseM)
    {
        int first = phaseM.IndexOfAnyExcept(Scalar.Missing);
        int last = phaseM.LastIndexOfAnyExcept(Scalar.Missing);
        return last > first ? Math.Clamp((phaseM[last] - phaseM[first]) / (last - first), -LargestTrendM, LargestTrendM) : 0;
    }

    /// <returns>How many of the samples are within reach.</returns>
    private int Take(Track track, int first, int count)
    {
        CarrierSamples samples = track.Samples;
        for (int slot = 0; slot < count; slot++)
        {
            double phaseM = _clock.PhaseAtTickM(track.PhaseM, first + slot);
            double snrVv = track.SnrVv?[first + slot] ?? double.NaN;
            samples.PhaseM[slot] = Math.Abs(phaseM) < SamplesPacket.LargestPhaseM ? phaseM : Scalar.Missing;
            samples.SnrTenths[slot] = double.IsNaN(snrVv) ? 0 : (int)Math.Clamp(Math.Round(10 * snrVv), 1, ushort.MaxValue);
        }

        samples.TrendM = _raw ? TrendM(samples.PhaseM.AsSpan(0, count)) : 0;
        double baseM = double.NaN;
        for (int slot = 0; slot < count; slot++)
        {
            double offsetM = samples.PhaseM[slot] == Scalar.Missing ? double.NaN : samples.PhaseM[slot] - slot * samples.TrendM;
            baseM = double.IsNaN(baseM) ? offsetM : baseM;
            if (Math.Abs(offsetM - baseM) >= SamplesPacket.ReachM)
            {
                return slot;
            }
        }

        return count;
    }

    private sealed record Track(CarrierSamples Samples, double[] PhaseM, double[]? SnrVv);
}
