using System.Text;
using Edge.Formats.Recordings;
using Edge.Physics;

namespace Edge.Formats.Tests.Recordings;

public class RecordingCsvTests
{
    private readonly Scene _scene = new() { DurationS = 6, RateHz = 2 };
    private readonly string _text = File.ReadAllText(Sample.PathOf("v1/recording.csv"));

    [Fact]
    public void OrbitStatesBetweenTheSamplesGetRowsOfTheirOwn()
    {
        Scene scene = new() { RateHz = 3 };
        Recording written =
            scene.ToRecording() with { Orbit = [.. Enumerable.Range(-1, 9).Select(i => scene.Truth(10 * i + 0.1))] };
        written = written with { Second = written.Second with { PhaseModelM = scene.Snr(4), MayHoldNavigationBits = true } };
        Recording read = RecordingReader.Read(Sample.Written(stream => RecordingCsv.Write(stream, written, "simulated,\n=1+1")));
        scene.AssertMatches(read);
        Assert.Equal(scene.Snr(4), read.Second.PhaseModelM!);
        Assert.Equal(
            (null, false, true), (read.First.PhaseModelM, read.First.MayHoldNavigationBits, read.Second.MayHoldNavigationBits));
    }

    [Theory]
    [InlineData("inertial")]
    [InlineData("Earth-fixed")]
    public void ATransmitterWithoutLightTimeIsTakenBackToTheMomentOfSending(string frame)
    {
        string Axes(Circle orbit, double timeS)
        {
            Vector3D r = orbit.At(timeS).TurnedAboutZ(frame == "inertial" ? 0 : -_scene.EarthAngleRad(timeS));
            return $"{r.X},{r.Y},{r.Z}";
        }

        string heading = $"""
            # format: edge-ro recording 1
            # start_utc: 2021-03-17T07:07:12Z
            # frame: {frame}
            # light_time: not applied
            # frequency1_hz: 1575.42e6
            time_s,phase1_m,receiver_x_m,receiver_y_m,receiver_z_m,transmitter_x_m,transmitter_y_m,transmitter_z_m

            """;
        IEnumerable<string> rows = _scene.TimesS.Select(t => $"{t},1,{Axes(_scene.Receiver, t)},{Axes(_scene.Transmitter, t)}");
        _scene.AssertOrbit(Read(heading + string.Join('\n', rows)));
    }

    [Fact]
    public void AFileSavedAgainByAGermanSpreadsheetGivesTheSameRecording()
    {
        IEnumerable<string> lines =
            _text.Split('\n').Select(line => line.Replace(',', ';').Replace('.', ',') + (line.StartsWith('#') ? ";;;;" : ""));
        _scene.AssertMatches(
            RecordingReader.Read((byte[])[0xFF, 0xFE, .. Encoding.Unicode.GetBytes(string.Join("\r\n", lines))]));
    }

    [Theory]
    [InlineData("recording 1", "recording 2", "this version reads only")]
    [InlineData("# frame: earth_fixed\n", "", "'# frame: earth_fixed' or '# frame: inertial' is missing")]
    [InlineData("# frequency2_hz: 1227600000\n", "", "frequency is missing")]
    [InlineData("start_gps_s: 1300000050", "start_utc: 01/02/2024", "write it as")]
    [InlineData("receiver_z_m", "height", "receiver_z_m is missing")]
    [InlineData("phase1_m", "phase", "no header row")]
    [InlineData("100.125000", "abc", "line 12: phase1_m is 'abc'")]
    public void AMistakeIsNamed(string good, string bad, string cause) =>
        Sample.AssertRefused(cause, () => Read(_text.Replace(good, bad)));

    [Fact]
    public void AFileThatEndsWithinARowIsSaidToBeCut() => Sample.AssertRefused("cut short", () => Read(_text[..^30]));

    private static Recording Read(string text) => RecordingReader.Read(Encoding.UTF8.GetBytes(text));
}
