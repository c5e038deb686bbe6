using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Retrieval;
using Edge.Retrieval.Quality;
using Edge.Simulation;

namespace Edge.Link.Tests;

public class CompactCodecTests
{
    /// <summary>Set this to measure more draws than one of each of the first kinds.</summary>
    private const string DrawsSetting = "EDGE_RO_COMPACT_DRAWS";

    [Theory]
    [InlineData("data")]
    [InlineData("cases/hard")]
    public void CodingIsWithinItsTargetOnEveryReferenceRecording(string folder) => AssertWithinTarget(
        InputDiscovery.Find([Repository.Reference(folder)]).Select(item => item.ReadRecording()).OfType<Recording>());

    [Fact]
    public void CodingIsWithinItsTargetOnSimulatedHardCases() => AssertWithinTarget(
        Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable(DrawsSetting), out int draws) ? draws : 4)
            .Select(seed => Simulator.Run(HardScenarios.Mixed(seed)).Recording));

    [Theory]
    [InlineData(RetrievalMode.Economy)]
    [InlineData(RetrievalMode.Wave)]
    public void AnyProfileFitsAndEitherMeetsTheTargetOrSaysSoAndStatesItsError(RetrievalMode mode)
    {
        Random random = new(1);
        Profile sent = Flight.Retrieve(Flight.Preset("setting").Recording, mode);
        sent.Refractivity.Start = sent.Bending.Start = 0;
        HashSet<ProfileFlags> seen = [];
        for (double roughness = 1e-5; roughness < 200; roughness *= 1.03)
        {
            // The roughest has every value, sigma and tangent point at one end of its range or the other.
            double Draw() => roughness * (2 * random.NextDouble() - 1);
            float Rough(double smooth) => (float)(smooth * Math.Exp(Math.Clamp(Draw(), -40, 40)));
            sent.Flags = ProfileFlags.None;
            foreach (int level in Levels(sent))
            {
                float value = sent.Refractivity.Values[level] = Rough(300 * Math.Exp(-sent.Ladder.HeightM(level) / 7e3));
                (sent.Refractivity.Sigmas[level], sent.DryTemperatureK[level]) = (Rough(2e-4 * value), 250);
                sent.DryTemperatureSigmaK[level] = Rough(0.1);
                (sent.Track.North[level % 10], sent.Track.East[level % 10]) = (Draw(), Draw());
            }

            Profile found = Unpack(Pack(sent));

            seen.Add(found.Flags);
            Assert.Equal(ProfileFlags.None, sent.Flags);
            Assert.Equal(Levels(sent), Levels(found));
            Assert.True(CodingError(sent, found) < 1.001 || found.Flags == ProfileFlags.CoarselyCoded);
            Assert.True(CodingError(sent, found) > 0.999 || found.Flags == ProfileFlags.None || roughness > 0.1);
            double stated = Levels(sent).Select(level =>
                Math.Log(found.Refractivity.Values[level] / (double)sent.Refractivity.Values[level])
                / (found.Refractivity.Sigmas[level] / found.Refractivity.Values[level])).Rms();
            Assert.True(stated < 1.1 || roughness > 20, $"{stated} at {roughness}");
        }

        Assert.Equal([ProfileFlags.None, ProfileFlags.CoarselyCoded], seen.Order());
    }

    [Fact]
    public void EveryFlagComesThroughAndARejectedProfileEndsAfterWhatIsKnownOfIt()
    {
        Profile sent = Flight.Retrieve(Flight.Preset("rising").Recording);
        Assert.All(Enumerable.Range(0, 32), bit =>
        {
            sent.Flags = (ProfileFlags)(1 << bit);
            Assert.Equal((sent.Flags, sent.IsRejected), (Unpack(Pack(sent)).Flags, Pack(sent).Length == 42));
            Assert.Equal(1L << bit, new PageDecoder(Pack(sent)).Flags);
        });

        (sent.Flags, sent.HasPlace) = (ProfileFlags.ImpossibleOrbit, false);
        Assert.Equal((31, false), (Pack(sent).Length, Unpack(Pack(sent)).HasPlace));
    }

    [Fact]
    public void ABodyCutAnywhereIsRefusedAndOneThatHasGrownIsRead()
    {
        byte[] body = Wire.BodyBytes(Pack(Flight.Retrieve(Flight.Preset("setting").Recording)));
        ProfileDecoder decoder = new();
        bool IsRead(byte[] bytes) => decoder.ReadCompact(Wire.BodyOf(Wire.Seal(Apid.CompactProfile, bytes)));

        Assert.DoesNotContain(Enumerable.Range(0, body.Length), length => IsRead(body[..length]));
        Assert.True(IsRead([.. body, 1, 2, 3]));
    }

    [Fact]
    public void ADamagedBodyIsRefusedOrGivesFiniteNumbers()
    {
        Random random = new(2);
        byte[] sound = Wire.BodyBytes(Pack(Flight.Retrieve(Flight.Preset("setting").Recording)));
        int read = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            byte[] body = [.. sound, .. new byte[100]];
            body[random.Next(trial % 2 == 0 ? 55 : sound.Length)] = (byte)random.Next(256);
            foreach (Sounding sounding in DownlinkDecoder.Decode(Wire.Seal(Apid.CompactProfile, body)))
            {
                read++;
                Assert.DoesNotContain(sounding.Levels, at => !double.IsFinite(
                    at.Refractivity + at.RefractivitySigma + at.DryTemperatureK + at.DryTemperatureSigmaK + at.LatitudeDeg));
                Assert.DoesNotContain(sounding.Bending, ray => !double.IsFinite(ray.BendingRad + ray.BendingSigmaRad));
            }
        }

        Assert.InRange(read, 100, 390);
    }

    internal static byte[] Pack(Profile profile)
    {
        FrameWriter writer = new(new Crc16());
        new ProfileEncoder(profile.Ladder.Count).WriteCompact(writer, profile);
        Assert.False(writer.Body.Overflowed);
        writer.Seal(Apid.CompactProfile, 0);
        Assert.InRange(writer.Length, 0, 340);
        return writer.Bytes[..writer.Length];
    }

    private static Profile Unpack(byte[] frame)
    {
        ProfileDecoder decoder = new();
        Assert.True(decoder.ReadCompact(Wire.BodyOf(frame)));
        return decoder.Profile;
    }

    private static int[] Levels(Profile profile) =>
        [.. Enumerable.Range(profile.Refractivity.Start, profile.Refractivity.End - profile.Refractivity.Start)];

    /// <summary>The RMS of the error at each level over the larger of half the sigma and 0.01 %.</summary>
    private static double CodingError(Profile sent, Profile found) => Levels(sent).Select(level =>
        ((double)found.Refractivity.Values[level] - sent.Refractivity.Values[level])
        / Math.Max(0.5 * sent.Refractivity.Sigmas[level], 1e-4 * sent.Refractivity.Values[level])).Rms();

    private static void AssertWithinTarget(IEnumerable<Recording> recordings)
    {
        List<(RetrievalMode Mode, double Error, double FromFull, int Bytes, int Coarsening)> results = [];
        foreach ((Recording recording, RetrievalMode mode) in
            recordings.SelectMany(recording => Enum.GetValues<RetrievalMode>().Select(mode => (recording, mode))))
        {
            Profile sent = Flight.Retrieve(recording, mode);
            byte[] frame = Pack(sent);
            Profile found = Unpack(frame);
            Assert.Equal(sent.Flags, found.Flags);
            if (sent.IsRejected)
            {
                continue;
            }

            Assert.Equal(Levels(sent), Levels(found));
            Profile full = ProfileCodecTests.Exchange(sent).Found;
            Assert.All(Levels(sent), level =>
            {
                // The full packet rounds its sigmas to the nearest 4 %, and interpolates them otherwise.
                Assert.InRange(found.Refractivity.Sigmas[level] / full.Refractivity.Sigmas[level], 0.9, 1.3);
                Assert.InRange(found.DryTemperatureSigmaK[level] / full.DryTemperatureSigmaK[level], 0.9, 1.3);
                Assert.Equal(sent.DryTemperatureK[level], found.DryTemperatureK[level], 0.05);
            });
            Assert.Equal(sent.Track.North, found.Track.North, (a, b) => Math.Abs(a - b) < 5.1e-5);
            Assert.Equal(sent.Track.East, found.Track.East, (a, b) => Math.Abs(a - b) < 5.1e-5);
            results.Add((mode, CodingError(sent, found), CodingError(full, found), frame.Length, Wire.BodyBytes(frame)[46]));
        }

        foreach (var ofMode in results.GroupBy(result => result.Mode))
        {
            Figures.Note($"{ofMode.Key}: {ofMode.Count()} profiles of {ofMode.Min(each => each.Bytes)} to "
                + $"{ofMode.Max(each => each.Bytes)} bytes, c up to {ofMode.Max(each => each.Coarsening)}; "
                + $"worst {ofMode.Max(each => each.Error):F2}, and {ofMode.Max(each => each.FromFull):F2} against the full packet");
        }

        Assert.InRange(results.Max(result => Math.Max(result.Error, result.FromFull)), 0, 1);
    }
}
