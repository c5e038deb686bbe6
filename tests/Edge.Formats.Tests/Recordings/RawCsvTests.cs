using System.Text;
using Edge.Formats.Recordings;
using Edge.Formats.Recordings.Raw;

namespace Edge.Formats.Tests.Recordings;

public class RawCsvTests
{
    private readonly string _text = File.ReadAllText(Sample.PathOf("v1/recording-raw.csv"));

    [Fact]
    public void TheVersionOneSampleIsReadAsItStands()
    {
        Recording recording = Read(_text);
        RawPhase raw = recording.Raw!;

        Assert.Empty(recording.Warnings);
        Assert.Equal((14, 16, 14), (recording.TimesS.Length, raw.Epochs.Length, raw.Station!.TimesS.Length));
        Assert.Equal(28691902.189194, recording.First.Plus(raw.RangeAndClocksM).ExcessPhaseM[1], 1e-7);
        Assert.Equal((20348946.594426, 20347721.073912), (raw.Reference!.FirstM[1], raw.Reference.SecondM[1]));
        Assert.Equal(
            new ClockedPosition(new(-5992018.012436, 25766938.699310, -2370137.559817), -47461.194884), raw.Epochs[0].Reference);
        Assert.Equal(
            (-3, 22021210.023107, 2.404), (raw.Station.TimesS[0], raw.Station.Occulted.SecondM[0], raw.Station.ZenithDelayM));
    }

    [Fact]
    public void TheExcessPhaseIsNearEnoughForAPlot()
    {
        // The simulator's own grows by 1.52 m, the raw phase by 49 km, and the clock solution is good to 0.3 m.
        double[] excessM = Read(_text).First.ExcessPhaseM;
        Assert.Equal(1.52, excessM[^1] - excessM[0], 1.0);
    }

    [Fact]
    public void WhatIsWrittenIsReadBack()
    {
        Recording recording = Read(_text);
        byte[] written = Sample.Written(stream => RecordingCsv.Write(stream, recording));
        Recording again = RecordingReader.Read(written);

        Assert.Equal(recording.Raw!.Epochs, again.Raw!.Epochs);
        Assert.Equal(recording.Second.ExcessPhaseM, again.Second.ExcessPhaseM);
        Assert.Equal(recording.Raw.Station!.Reference.SecondM, again.Raw.Station!.Reference.SecondM);
        Assert.Equal(written, Sample.Written(stream => RecordingCsv.Write(stream, again)));
    }

    [Fact]
    public void WithoutTheirPhasesThereIsNoReferenceAndNoStation()
    {
        RawPhase raw = Read(_text.Replace("reference_phase", "unused").Replace("station_phase", "spare")).Raw!;
        Assert.Equal((null, null), (raw.Reference, raw.Station));
    }

    [Fact]
    public void RawPhaseCannotBeWrittenAsNetCdf()
    {
        Assert.True(Read(_text).NeedsCsv);
        Sample.AssertRefused("write it as CSV", () => Sample.Written(stream => RecordingNetCdf.WriteSimulated(stream, Read(_text))));
    }

    [Theory]
    [InlineData("raw 1", "raw 2", "this version reads only")]
    [InlineData("not_applied", "applied", "raw phase needs")]
    [InlineData("receiver_clock_m", "clock", "receiver_clock_m is missing")]
    [InlineData(",reference_phase2_m", ",other", "reference_phase2_m is missing")]
    [InlineData("# reference_frequency1_hz: 1575420000\n", "", "'# reference_frequency1_hz: …' is missing")]
    [InlineData("reference_frequency2_hz: 1227600000", "reference_frequency2_hz: 1227.6", "frequencies of the reference satellite")]
    [InlineData("63171.286064", "", "the state at 1 s lacks receiver_clock_m")]
    [InlineData("63171.286064", "1e12", "more than a second off")]
    [InlineData("25768580.089308", "25769580", "the reference satellite jumps")]
    [InlineData("5603794.67513753", "5603.794", "km from the Earth's centre")]
    [InlineData("5603794.67513753", "-5603794.7", "above the ground station's horizon")]
    [InlineData("2.404", "2404", "zenith delay is 2404 m")]
    public void AMistakeIsNamed(string good, string bad, string cause) =>
        Sample.AssertRefused(cause, () => Read(_text.Replace(good, bad)));

    [Fact]
    public void AStationThatStopsEarlyIsRefused()
    {
        static string Blanked(string line) =>
            line.Length > 0 && line[0] is >= '1' and <= '9' ? line[..(line.LastIndexOf(',') + 1)] : line;
        Sample.AssertRefused("once a second", () => Read(string.Join('\n', _text.Split('\n').Select(Blanked))));
    }

    [Fact]
    public void DamageIsReadOrRefusedInOneLine() =>
        Sample.AssertSurvivesDamage(Encoding.UTF8.GetBytes(_text), 400, bytes => RecordingReader.Read(bytes));

    private static Recording Read(string text) => RecordingReader.Read(Encoding.UTF8.GetBytes(text));
}
