using Edge.Formats.Recordings;
using static Edge.Formats.Tests.Sample;

namespace Edge.Formats.Tests.Recordings;

public class RecordingValidatorTests
{
    private readonly Scene _scene = new();

    private Draft Good => Draft.Cdaac(_scene);

    [Theory]
    [InlineData(26_560e3, 55, 72)]
    [InlineData(25_510e3, 64.8, 98)]
    [InlineData(29_600e3, 56, 24)]
    [InlineData(42_164e3, 0, 88)]
    [InlineData(42_164e3, 55, 88)]
    public void AWrongFrameLabelIsPutRightWithAWarningAndARightOneLeftAlone(
        double radiusM, double inclinationDeg, double receiverDeg)
    {
        // The first trial has both over the equator, where the two frames differ least for these inclinations.
        Random random = new(3);
        for (int trial = 0; trial < 12; trial++)
        {
            double Angle() => Math.Min(trial, 1) * Math.Tau * random.NextDouble();
            Scene scene = _scene with
            {
                RateHz = 1,
                Receiver = new Circle(7e6, receiverDeg, Angle(), Angle() - 0.03),
                Transmitter = new Circle(radiusM, inclinationDeg, 2 + Angle(), Angle()),
            };
            foreach ((string label, bool inertial) in new[] { ("ECF", true), ("ECI", false), ("ECF", false), ("ECI", true) })
            {
                Recording recording = Draft.Ropp(scene, label, inertial).Read();
                scene.AssertOrbit(recording);
                Assert.Equal(
                    label == "ECI" == inertial ? 0 : 1, recording.Warnings.Count(warning => warning.Contains("labelled")));
            }
        }
    }

    [Fact]
    public void OrbitsInTwoFramesUnderOneLabelAreRefused()
    {
        Draft draft = Draft.Ropp(_scene, "ECF", inertial: false);
        draft.Values["r_gns"] = Draft.Ropp(_scene, "ECF", inertial: true).Values["r_gns"];
        AssertRefused("transmitter as if on inertial", draft.Read);
    }

    [Fact]
    public void ImpossibleOrbitsAreRefusedWithTheCause()
    {
        AssertRefused("receiver is 7.1 km from", Good.Change("Leo", (km, _) => km / 1e3).Read);
        AssertRefused("transmitter is 0 km from", Good.Change("Gps", (_, _) => 0).Read);
        AssertRefused("receiver jumps", Good.Change("xLeo", (km, i) => i < 300 ? km : km + 0.2).Read);
        AssertRefused("transmitter jumps", Good.Change("zGps", (km, i) => i == 77 ? km + 1 : km).Read);
        AssertRefused("receiver's position is frozen", Good.Change("Leo", (_, _) => 4100).Read);
        AssertRefused("transmitter's position is frozen", Good.Change("Gps", (_, _) => 15300).Read);
        AssertRefused("receiver's speed is 3746", Good.Change("time", (timeS, _) => 2 * timeS).Read);
        AssertRefused("off gravity", Good.Change("Leo", (km, _) => 1.1 * km).Read);
        AssertRefused("receiver's orbit is missing", Good.Change("yLeo", (_, _) => -999).Read);
        AssertRefused("zGps is missing", Good.Without("zGps").Read);
    }

    [Fact]
    public void OrbitsThatDoNotCoverTheSamplesAreRefused()
    {
        AssertRefused("do not cover", Draft.CdaacLowRate(_scene).Change("orbtime", (gpsS, _) => gpsS + 3600).Read);
        AssertRefused("do not cover", Good.Change("Gps", (km, i) => i < 300 ? km : -999).Read);
        AssertRefused("do not cover", Draft.CdaacLowRate(_scene, stepS: 90).Read);
    }

    [Fact]
    public void MissingOrbitStatesAreBridgedAndAShortfallIsTrimmed()
    {
        _scene.AssertMatches(Good.Change("xLeo", (km, i) => i is < 10 or (> 200 and < 300) ? -999 : km).Read());
        Recording trimmed = Good.Change("Leo", (km, i) => i > 550 ? -999 : km).Read();
        _scene.AssertOrbit(trimmed);
        Assert.Equal((57, 571), (trimmed.TimesS[^1], trimmed.Second.SnrVv.Length));
        Assert.Contains("30 samples were dropped", Assert.Single(trimmed.Warnings));
    }

    [Fact]
    public void RepeatedSamplesAndSamplesWithoutTimeAreDropped()
    {
        Draft draft = Good;
        foreach (double[] series in draft.Values.Values)
        {
            series[11] = series[10];
        }

        Recording recording = draft.Change("time", (timeS, i) => i == 0 ? -999 : timeS).Read();
        Assert.Equal(_scene.TimesS.Where((_, i) => i is not (0 or 11)), recording.TimesS);
        Assert.Equal(_scene.Phase(2).Where((_, i) => i is not (0 or 11)), recording.Second.ExcessPhaseM);
        Assert.Contains("2 samples", Assert.Single(recording.Warnings));
    }

    [Fact]
    public void BadTimesAreRefusedWithTheCause()
    {
        AssertRefused("time runs backwards at sample 2", Good.Change("time", (timeS, _) => 60 - timeS).Read);
        AssertRefused("time runs backwards at sample 301", Good.Change("time", (timeS, i) => i < 300 ? timeS : timeS - 1).Read);
        AssertRefused("time stands still", Good.Change("time", (_, _) => 0).Read);
        AssertRefused("no sample has a time", Good.Change("time", (_, _) => -999).Read);
        AssertRefused("start time is implausible", Good.With("startTime", 5e12).Read);
        AssertRefused("start time is missing", Good.Without("startTime").With("month", 13.0).Read);
    }

    [Fact]
    public void BadSignalsAreRefusedWithTheCause()
    {
        AssertRefused("no first-carrier phase", Good.Change("exL1", (_, _) => -999).Read);
        AssertRefused("no first-carrier phase", Good.Without("exL1").Read);
        AssertRefused("1575.42 Hz is implausible", Good.With("occfreq1", 1575.42).Read);
        AssertRefused("frequencies are implausible", Good.With("occfreq2", 1575.42e6).Read);

        Draft ragged = Good;
        ragged.Values["exL2"] = [1, 2, 3];
        AssertRefused("exL2 has 3 values where 601", ragged.Read);
    }

    [Fact]
    public void RecordingsPastALimitAreRefusedWithTheLimit()
    {
        AssertRefused("lasts 601 s", Draft.Cdaac(_scene with { DurationS = 601, RateHz = 1 }).Read);
        AssertRefused("lasts 2 s", Draft.Cdaac(_scene with { DurationS = 2 }).Read);
        AssertRefused("2,000,000,000 samples, and the limit is 200,000", () =>
            RecordingReader.Read(File.ReadAllBytes(Repository.Sample("gigabytes.nc"))));
    }

    [Theory]
    [InlineData("v1/sounding.profile.nc")]
    [InlineData("v1/sounding.csv")]
    [InlineData("v1/sounding.bending.csv")]
    [InlineData("v1/reference.csv")]
    public void OurOwnProfilesAreCalledProfiles(string sample) =>
        Assert.Contains("is a profile", Assert.Throws<NotARecordingException>(() => RecordingReader.Read(Read(sample))).Message);

    [Theory]
    [InlineData("bendingAngle", "profile (AWS")]
    [InlineData("refrac", "profile (ROPP")]
    [InlineData("sea_ice", "without excess phase")]
    public void OtherNetCdfFilesAreToldByTheirVariables(string variable, string cause) =>
        Assert.Contains(cause, Assert.Throws<NotARecordingException>(new Draft { Values = { [variable] = [1] } }.Read).Message);
}
