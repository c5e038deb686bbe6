using System.Text.RegularExpressions;
using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Retrieval.Quality;

namespace Edge.Link.Tests;

/// <summary>Keeps docs/link.md true.</summary>
public partial class LinkPageTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "link.md"));

    [Theory]
    [InlineData("slips", RetrievalMode.Geometric, 0)]
    [InlineData("date-line", RetrievalMode.Economy, 0)]
    [InlineData("drift", RetrievalMode.Wave, 0)]
    [InlineData("glonass", RetrievalMode.Wave, 3)]
    public void ADecoderWrittenFromThePageAgreesWithTheProduct(string preset, RetrievalMode mode, double roughness)
    {
        Random random = new(1);
        Profile profile = Flight.Retrieve(Flight.Preset(preset).Recording, mode);
        (profile.Header.Number, profile.Header.ReceiverId) = (40000, 750);
        for (int level = 0; level < profile.Ladder.Count; level++)
        {
            // Enough of this brings coarsening, escapes and negative bending.
            profile.Refractivity.Values[level] *= (float)Math.Exp(roughness * Math.Pow(random.NextDouble() - 0.5, 3));
            profile.Bending.Values[level] *= (float)(1 - roughness * Math.Pow(random.NextDouble(), 9));
        }

        (profile.Diagnostics.S4, profile.Diagnostics.PhaseScatterM, profile.Diagnostics.DuctHeightM) = (0.25, 0.004, 1500);
        (profile.Header.ReceiverVelocitySigmaMPerS, profile.Header.ReferenceClockShare) = (0.0007, 0.125);
        FrameWriter writer = new(new Crc16());
        new ProfileEncoder(profile.Ladder.Count).Write(writer, profile);
        writer.Seal(Apid.Profile, 5);
        Sounding sounding = Assert.Single(DownlinkDecoder.Decode(writer.Bytes[..writer.Length]));

        PageDecoder page = new(sounding.Packet);

        SoundingDiagnostics found = sounding.Diagnostics!;
        Assert.Equal([40000, 750, sounding.Transmitter.System, sounding.Transmitter.Number, (int)mode], page.Identity);
        Assert.Equal(((long)profile.Flags, roughness > 0), (page.Flags, sounding.FlagNames().Contains("coarsely_coded")));
        AssertSamePlace(sounding, page);
        AssertSame(
            [
                found.FirstFrequencyHz, found.SecondFrequencyHz, found.FirstSnrVv,
                found.SecondSnrVv, found.BendingNoiseRad, found.DriftMPerS,
                found.SecondCarrierFloorM, found.BackgroundHeightM, found.SlipsRepaired, found.GapsBridged,
            ],
            page.Diagnostics);
        AssertSame([0.25, 0.004, 1500, 0.0007, 0.125, found.Trust!.DriftSigmaMPerS], page.Trust);
        AssertSame(
            [0.25, 0.004, 0.0007, 0.125],
            [found.Trust.S4, found.Trust.PhaseScatterM, found.Trust.ReceiverVelocitySigmaMPerS, found.Trust.ReferenceClockShare]);
        AssertSameLevels(sounding, page);
        AssertSameLevels(
            sounding.Bending.Select(
                at => (double[])[at.ImpactHeightM, at.BendingRad, at.BendingSigmaRad, at.LatitudeDeg, at.LongitudeDeg]),
            page.Bending);
    }

    [Theory]
    [InlineData("slips", RetrievalMode.Geometric, 0)]
    [InlineData("date-line", RetrievalMode.Economy, 0)]
    [InlineData("moist", RetrievalMode.Wave, 0)]
    [InlineData("glonass", RetrievalMode.Wave, 0.01)]
    public void ThePagesDecoderReadsCompactProfiles(string preset, RetrievalMode mode, double roughness)
    {
        Random random = new(1);
        Profile profile = Flight.Retrieve(Flight.Preset(preset).Recording, mode);
        (profile.Header.Number, profile.Header.ReceiverId) = (40000, 750);
        for (int level = 0; level < profile.Ladder.Count; level++)
        {
            profile.Refractivity.Values[level] *= (float)(1 + roughness * random.NextDouble());
        }

        Sounding sounding = Assert.Single(DownlinkDecoder.Decode(CompactCodecTests.Pack(profile)));
        PageDecoder page = new(sounding.Packet);

        SoundingPlace place = sounding.Place!;
        Assert.Equal([40000, 750, sounding.Transmitter.System, sounding.Transmitter.Number, (int)mode], page.Identity);
        Assert.Equal(sounding.Flags, FlagCatalogue.Describe((ProfileFlags)page.Flags));
        Assert.Equal(place.Rising ? 2 : 1, page.Direction);
        Assert.Equal(GpsTime.FromUtc(sounding.TimeUtc), page.GpsS, 1e-5);
        AssertSame([place.LatitudeDeg, place.LongitudeDeg, place.AzimuthDeg, place.RadiusOfCurvatureM], page.Place, 1e-12);
        AssertSameLevels(sounding, page);
    }

    [Fact]
    public void ThePagesDecoderReadsRejectedProfilesWithAndWithoutAPlace()
    {
        Recording recording = Flight.Preset("rising").Recording;
        Sounding placed = Flight.Replay(
            recording with { Second = recording.Second with { ExcessPhaseM = [.. recording.TimesS.Select(_ => double.NaN)] } });
        PageDecoder unplaced = new(Flight.Replay(recording with { Second = recording.First }).Packet);

        AssertSamePlace(placed, new PageDecoder(placed.Packet));
        Assert.Equal((1L << 22, 0L, recording.StartGpsS), (unplaced.Flags, unplaced.Direction, unplaced.GpsS));
    }

    [Fact]
    public void ThePageGivesEveryNumberOnTheLink()
    {
        static IEnumerable<string> Rows<T>() where T : struct, Enum =>
            Enum.GetValues<T>().Select(value => $"| {value:D} | `{value}` |");
        string[] rows =
        [
            .. Rows<Opcode>(), .. Rows<CommandStatus>(), .. Rows<EventCode>(), .. Rows<Housekeeping>(),
            .. Enum.GetValues<Apid>().Select(apid => $"| `0x{(int)apid:X}` |"),
            .. Enum.GetValues<ProfileFlags>().Where(flag => int.IsPow2((int)flag))
                .Select(flag => $"| {int.Log2((int)flag)} | `{FlagCatalogue.Describe(flag)[0].Name}` |"),
            .. Enum.GetValues<Parameter>().Select(key =>
                $"| {key:D} | `{key}` | {ParameterLimits.Least(key)} to {ParameterLimits.Most(key)} | {ParameterLimits.Default(key)} |"),
        ];

        Assert.All(rows, row => Assert.Contains(row, Page.Replace('−', '-'), StringComparison.Ordinal));
    }

    [Fact]
    public void ThePagesExampleIsAPing() => Assert.Equal(
        Convert.ToHexString(Wire.Command(Opcode.Ping, 0, 7, tag: 1)),
        ExampleFrame().Match(Page).Value.Replace(" ", "", StringComparison.Ordinal));

    [Theory]
    [InlineData("setting", 645)]
    [InlineData("galileo-100hz", 1225)]
    public void TheReceiverSendsWhatTheBudgetSays(string preset, int bytesPerS)
    {
        IEnumerable<TimedFrame> twentySeconds = Flight.Frames(preset).Where(frame => frame.DueS is > 10.1 and < 30.1);

        Assert.Equal(20 * bytesPerS, twentySeconds.Sum(frame => frame.Bytes.Length));
    }

    [GeneratedRegex("(?<=`)1ACFFC1D [0-9A-F ]+")]
    private static partial Regex ExampleFrame();

    private static void AssertSamePlace(Sounding sounding, PageDecoder page)
    {
        static IEnumerable<double> Numbers(SatelliteState state) =>
            new[] { state.PositionM, state.VelocityMPerS }.SelectMany(vector => new[] { vector.X, vector.Y, vector.Z });
        SoundingPlace place = sounding.Place!;
        Assert.Equal(place.Rising ? 2 : 1, page.Direction);
        Assert.Equal(GpsTime.FromUtc(sounding.TimeUtc), page.GpsS, 1e-5);
        AssertSame(
            [place.LatitudeDeg, place.LongitudeDeg, place.AzimuthDeg, place.RadiusOfCurvatureM,
                .. Numbers(place.Receiver), .. Numbers(place.Transmitter)],
            page.Place,
            1e-12);
    }

    private static void AssertSameLevels(Sounding sounding, PageDecoder page) => AssertSameLevels(
        sounding.Levels.Select(at => (double[])[
            at.AltitudeM + sounding.Place!.UndulationM, at.Refractivity, at.RefractivitySigma, at.DryTemperatureK,
            at.DryTemperatureSigmaK, at.DryPressureHpa, at.LatitudeDeg, at.LongitudeDeg]),
        page.Levels.Where(level => level[0] >= sounding.Place!.UndulationM));

    /// <summary>The product keeps values in single precision, and rounds the last two, latitude and longitude.</summary>
    private static void AssertSameLevels(IEnumerable<double[]> expected, IEnumerable<double[]> actual)
    {
        Assert.Equal(expected.Count(), actual.Count());
        Assert.All(expected.Zip(actual), pair =>
        {
            AssertSame(pair.First[..^2], pair.Second[..^2]);
            Assert.Equal(pair.First[^2..], pair.Second[^2..], (a, b) => Math.Abs(Math.IEEERemainder(a - b, 360)) < 6e-5);
        });
    }

    private static void AssertSame(double[] expected, double[] actual, double share = 1e-6) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= share * Math.Abs(a));
}
