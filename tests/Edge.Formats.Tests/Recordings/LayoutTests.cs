using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Orbits;

namespace Edge.Formats.Tests.Recordings;

public class LayoutTests
{
    private readonly Scene _scene = new();

    [Fact]
    public void CdaacWithOrbitsAtEverySampleGivesTheScene() => _scene.AssertMatches(Draft.Cdaac(_scene).Read());

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    public void CdaacWithOrbtimeGivesTheScene(double stepS) => _scene.AssertMatches(Draft.CdaacLowRate(_scene, stepS).Read());

    [Theory]
    [InlineData("ECF", false)]
    [InlineData("ECI", true)]
    public void RoppGivesTheSceneInEitherFrame(string label, bool inertial)
    {
        Scene scene = _scene with { StartGpsS = 915_000_000.25 };
        scene.AssertMatches(Draft.Ropp(scene, label, inertial).Read());
    }

    [Fact]
    public void CdaacStartMayBeAVariableADateOrTooNarrowToUse()
    {
        Draft variable = Draft.CdaacLowRate(_scene).Without("startTime", "year");
        variable.Values["startTime"] = [_scene.StartGpsS];
        _scene.AssertMatches(variable.Read());
        _scene.AssertMatches(Draft.Cdaac(_scene).Without("startTime").Read());
        _scene.AssertMatches(Draft.Cdaac(_scene).With("startTime", "1300000050").Without("year").Read());
        _scene.AssertMatches(Draft.CdaacLowRate(_scene).With("startTime", (float)_scene.StartGpsS).Read());
    }

    [Fact]
    public void CdaacTimeMayBeNamedDTimeOrCountFromTheGpsEpoch()
    {
        Draft draft = Draft.Cdaac(_scene).Without("time");
        draft.Values["dTime"] = _scene.TimesS;
        _scene.AssertMatches(draft.Read());
        _scene.AssertMatches(Draft.Cdaac(_scene).Change("time", (timeS, _) => timeS + _scene.StartGpsS).Read());
    }

    [Theory]
    [InlineData("E", "E07")]
    [InlineData(2.0, "R07")]
    [InlineData("4", "C07")]
    public void CdaacConstellationIsALetterOrANumber(object conId, string expected) =>
        Assert.Equal(expected, Draft.CdaacLowRate(_scene).With("conId", conId).Read().Transmitter.ToString());

    [Theory]
    [InlineData("Volts/volt", 1)]
    [InlineData("V/V", 1)]
    [InlineData("0.1 Volts/volt", 10)]
    [InlineData("V/V * 10", 10)]
    public void CdaacSnrIsInItsStatedUnit(string unit, double storedPerVv)
    {
        Draft draft = Draft.Cdaac(_scene).Change("Snr", (tenths, _) => tenths / 10 * storedPerVv);
        draft.Units["caL1Snr"] = draft.Units["pL2Snr"] = unit;
        _scene.AssertMatches(draft.Read());
    }

    [Fact]
    public void SpiresFrequenciesAreRead()
    {
        Recording recording = Draft.Cdaac(_scene).With("conId", "R").With("scnfreq1", 1603.125e6).With("scnfreq2", 1246.875e6).Read();
        Assert.Equal((1603.125e6, 1246.875e6), (recording.First.FrequencyHz, recording.Second.FrequencyHz));
        Assert.Empty(recording.Warnings);
    }

    [Theory]
    [InlineData("GPS", "G07", 1575.42e6)]
    [InlineData("BDS", "C07", 1561.098e6)]
    [InlineData("GAL", "E07", 1575.42e6)]
    public void FengYunNamesItsSystemAndHasWholeSnr(string system, string transmitter, double firstHz)
    {
        Recording recording = Draft.Cdaac(_scene).Change("Snr", (tenths, _) => tenths / 10).With("gnssName", system).Read();
        Assert.Equal((transmitter, firstHz), (recording.Transmitter.ToString(), recording.First.FrequencyHz));
        Assert.Equal(_scene.Snr(1)[0], recording.First.SnrVv[0], 1e-9);
        Assert.Equal(system == "GPS" ? 0 : 1, recording.Warnings.Count);
    }

    [Theory]
    [InlineData("ucar", "cosmic1/repro2013/level1b/2012/001/atmPhs_C001.2012.001.00.10.G07_2013.3520_nc", true, false)]
    [InlineData("ucar", "spire/noaa/nrt/level1b/2022/037/conPhs_S104.2022.037.21.20.G04_0001.0001_nc", false, false)]
    [InlineData("ucar", "metopa/repro2016/level1b/2012/001/conPhs_MTPA.2012.001.00.10.G07_2016.0120_nc", true, true)]
    [InlineData("ucar", "cosmic1/repro2021/level1b/2012/001/conPhs_C001.2012.001.00.10.G07_2021.0390_nc", false, true)]
    [InlineData("eumetsat", "", true, false)]
    [InlineData("jpl", "", false, true)]
    public void AwsAxesAreToldByTheSource(string centre, string path, bool atReception, bool warns) =>
        Assert.All(["processing_center", "institution"], key =>
        {
            Recording recording = Draft.Aws(_scene, atReception).With(key, centre).With(key + "_path", path).Read();
            _scene.AssertOrbit(recording);
            Assert.Equal(warns, recording.Warnings.Any(warning => warning.Contains("0.3 %", StringComparison.Ordinal)));
        });

    [Fact]
    public void AwsAxesThatAreGivenOverruleTheFile()
    {
        Recording recording = RecordingReader.Read(Draft.Aws(_scene, atReception: true).ToBytes(), TransmitterTiming.Retarded);
        _scene.AssertOrbit(recording);
        Assert.Empty(recording.Warnings);
    }

    [Fact]
    public void ATimeBeyondTheLeapSecondTableGetsAWarning() =>
        Assert.Contains("leap seconds", Assert.Single(Draft.Cdaac(_scene with { StartGpsS = 2.5e9 }).Read().Warnings));

    [Fact]
    public void CdaacBadMarkBecomesAWarning() =>
        Assert.Contains("as bad", Assert.Single(Draft.Cdaac(_scene).With("bad", "1").Read().Warnings));

    [Fact]
    public void CdaacOpenLoopModelIsKept()
    {
        Draft draft = Draft.Cdaac(_scene);
        Assert.Equal((null, false), (draft.Read().First.PhaseModelM, draft.Read().First.MayHoldNavigationBits));
        draft.Values["xmdldd"] = [-999, .. _scene.Phase(3)[1..]];
        Assert.Equal([double.NaN, .. _scene.Phase(3)[1..]], draft.Read().First.PhaseModelM!);
        Assert.True(draft.Read().First.MayHoldNavigationBits);
    }

    [Fact]
    public void AFillValueInL2NeverBecomesData()
    {
        double[] expected = [.. _scene.Phase(2).Select((phaseM, i) => i < 300 ? phaseM : double.NaN)];
        Assert.Equal(expected, Draft.Cdaac(_scene).Change("exL2", (m, i) => i < 300 ? m : -999).Read().Second.ExcessPhaseM);
        Assert.Equal(expected, Draft.Cdaac(_scene).Change("exL2", (m, i) => i < 300 ? m : -9.99e20).Read().Second.ExcessPhaseM);
        Draft ropp = Draft.Ropp(_scene, "ECF", inertial: false).Change("_L2", (m, i) => i < 300 ? m : -99999000);
        Assert.Equal(expected, ropp.Read().Second.ExcessPhaseM);
    }

    [Fact]
    public void ARecordingWithoutSecondCarrierOrSnrIsStillRead()
    {
        Recording recording = Draft.Cdaac(_scene).Without("exL2", "caL1Snr", "pL2Snr").Read();
        Assert.Equal(_scene.Phase(1), recording.First.ExcessPhaseM);
        double[] absent = [.. recording.Second.ExcessPhaseM, .. recording.First.SnrVv, .. recording.Second.SnrVv];
        Assert.Equal(3 * _scene.TimesS.Length, absent.Count(double.IsNaN));
    }

    [Fact]
    public void TheHigherFrequencyComesFirstWhereverItIsListed()
    {
        Recording recording = Draft.CdaacLowRate(_scene).With("occfreq1", 1207.14e6).With("occfreq2", 1575.42e6).Read();
        Assert.Equal((1575.42e6, 1207.14e6), (recording.First.FrequencyHz, recording.Second.FrequencyHz));
        Assert.Equal(_scene.Phase(2), recording.First.ExcessPhaseM);
    }

    [Fact]
    public void AwsVersion2WithTimeLastAndThreeSignalsGivesTheBestPair()
    {
        Recording recording = RecordingReader.Read(Sample.Read("aws2.nc"));
        Assert.Equal((1.3e9, "G07"), (recording.StartGpsS, recording.Transmitter.ToString()));
        Assert.Equal((1575.42e6, 1176.45e6), (recording.First.FrequencyHz, recording.Second.FrequencyHz));
        Assert.Equal([50, 51, 52, 53, 54, 55, 56, 57, double.NaN], recording.Second.ExcessPhaseM);
        Assert.Equal(
            (18, 900, 18.5), (recording.First.ExcessPhaseM[8], recording.First.SnrVv[8], recording.First.PhaseModelM![8]));
        Assert.Equal((true, false), (recording.First.MayHoldNavigationBits, recording.Second.MayHoldNavigationBits));
        Assert.Null(recording.Second.PhaseModelM);

        // The sample's Earth starts at angle zero, and its transmitter is on the axes of the moment of sending.
        Vector3D expectedM = _scene.Sender(4).TurnedAboutZ(-4 * Scene.SpinRadPerS);
        Assert.InRange((recording.Orbit[4].TransmitterM - expectedM).Length, 0, 0.001);
    }

    [Fact]
    public void SinglePrecisionOrbitsAreSmoothedToWellUnderTheirRounding()
    {
        Scene scene = _scene with { RateHz = 50 };
        Draft draft = Draft.Cdaac(scene);
        draft.SinglePrecision.UnionWith(draft.Values.Keys);
        Recording recording = draft.Read();
        scene.AssertOrbit(recording, 0.2);
        Assert.Empty(recording.Warnings);
    }

    [Fact]
    public void ALeapSecondWithinARecordingMakesNoStepInItsOrbit()
    {
        Scene scene = _scene with { StartGpsS = GpsTime.FromUtc(new DateTime(2016, 12, 31, 23, 59, 30)) };
        scene.AssertMatches(Draft.Cdaac(scene).Read());
        scene.AssertMatches(Draft.Ropp(scene, "ECI", true).Read());
    }

    [Fact]
    public void ARecordingOfTenMinutesIsReadWhole()
    {
        Scene scene = _scene with { DurationS = 600, RateHz = 2 };
        scene.AssertMatches(Draft.Cdaac(scene).Read());
    }

    [Fact]
    public void TheNetCdfWriterRoundTripsGapsAndModels()
    {
        Recording written = _scene.ToRecording();
        _scene.AssertMatches(RecordingReader.Read(Sample.Written(stream => RecordingNetCdf.WriteSimulated(stream, written))));

        written.Second.ExcessPhaseM[9] = double.NaN;
        written = written with { First = written.First with { PhaseModelM = _scene.Phase(3), MayHoldNavigationBits = true } };
        Recording read = RecordingReader.Read(Sample.Written(stream => RecordingNetCdf.WriteSimulated(stream, written)));
        Assert.Equal(written.Second.ExcessPhaseM, read.Second.ExcessPhaseM);
        Assert.Equal(_scene.Phase(3), read.First.PhaseModelM!);
        Assert.Equal((true, false), (read.First.MayHoldNavigationBits, read.Second.MayHoldNavigationBits));
    }

    [Theory]
    [InlineData("v1/recording.csv")]
    [InlineData("v1/recording.nc")]
    public void Version1OfOurOwnLayoutsIsStillRead(string sample) =>
        (_scene with { DurationS = 6, RateHz = 2 }).AssertMatches(RecordingReader.Read(Sample.Read(sample)));

    [Theory]
    [InlineData("v1/recording.csv")]
    [InlineData("v1/recording.nc")]
    [InlineData("aws2.nc")]
    public void DamagedRecordingsGiveOnlyInputExceptions(string sample) =>
        Sample.AssertSurvivesDamage(Sample.Read(sample), 500, content => RecordingReader.Read(content));

    [Fact]
    public void DamagedCdaacAndRoppFilesGiveOnlyInputExceptions()
    {
        Scene scene = _scene with { DurationS = 6, RateHz = 1 };
        Assert.All(
            [Draft.Cdaac(scene), Draft.CdaacLowRate(scene), Draft.Ropp(scene, "ECF", false)],
            draft => Sample.AssertSurvivesDamage(draft.ToBytes(), 500, content => RecordingReader.Read(content)));
    }
}
