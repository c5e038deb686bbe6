using Edge.Formats.Recordings;
using Edge.Link.Framing;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;

namespace Edge.Retrieval.Tests.Quality;

/// <summary>The real recording has multipath, fades and a sharp tropopause, so what is lost from it matters.</summary>
public class CutRecordingTests
{
    [Theory]
    [InlineData(RetrievalMode.Wave, true)]
    [InlineData(RetrievalMode.Wave, false)]
    [InlineData(RetrievalMode.Geometric, true)]
    [InlineData(RetrievalMode.Geometric, false)]
    [InlineData(RetrievalMode.Economy, true)]
    [InlineData(RetrievalMode.Economy, false)]
    public void NoLevelMovesByFourSigmasWhenABlockOrAllFromItOnIsLost(RetrievalMode mode, bool toTheEnd)
    {
        Recording recording =
            RecordingReader.Read(File.ReadAllBytes(Repository.Reference("data/recorded/cosmic1_2009-01-07_G02.nc")));
        IReadOnlyList<TimedFrame> frames = ReceiverFeed.Frames(recording, new FeedOptions(mode));
        bool IsBlock(int i) => Wire.ApidOf(frames[i].Bytes) == Apid.Samples;
        IEnumerable<RefractivityLevel> Without(Func<int, bool> lost) => new Bench(new() { LargestMode = mode })
            .Receive(frames.Where((_, i) => !(IsBlock(i) && lost(i)))).Soundings.SelectMany(sounding => sounding.Levels);
        Dictionary<double, RefractivityLevel> whole = Without(_ => false).ToDictionary(level => level.AltitudeM);

        double[] moves =
        [
            .. from block in Enumerable.Range(0, frames.Count).Where(IsBlock)
               from level in Without(i => toTheEnd ? i >= block : i == block)
               where whole.ContainsKey(level.AltitudeM)
               select Math.Max(
                   Math.Abs(level.Refractivity - whole[level.AltitudeM].Refractivity) / level.RefractivitySigma,
                   Math.Abs(level.DryTemperatureK - whole[level.AltitudeM].DryTemperatureK) / level.DryTemperatureSigmaK),
        ];

        Figures.Note($"the largest of {moves.Length} moves: {moves.Max():F1} sigma");
        Assert.InRange(moves.Length, 100 * whole.Count, int.MaxValue);
        Assert.InRange(moves.Max(), 0, 4);
    }
}
