using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Retrieval;
using Edge.Retrieval.Quality;

namespace Edge.Link.Tests;

public class ProfileCodecTests
{
    [Theory]
    [InlineData("setting", RetrievalMode.Geometric)]
    [InlineData("weak", RetrievalMode.Economy)]
    [InlineData("tropical", RetrievalMode.Geometric)]
    [InlineData("solar-maximum", RetrievalMode.Geometric)]
    [InlineData("moist", RetrievalMode.Wave)]
    public void CodingAddsAtMostOnePartInTenThousandAndTwoHundredthsOfAKelvin(string preset, RetrievalMode mode)
    {
        Profile sent = Flight.Retrieve(Flight.Preset(preset).Recording, mode);

        (Profile found, int bytes) = Exchange(sent);

        int[] levels = Levels(sent.Refractivity);
        double percent =
            100 * levels.Max(level => Math.Abs(found.Refractivity.Values[level] / (double)sent.Refractivity.Values[level] - 1));
        double kelvin = levels.Max(level => Math.Abs(found.DryTemperatureK[level] - sent.DryTemperatureK[level]));
        Figures.Note($"{preset}: {bytes} bytes, at most {percent:F4} % and {kelvin:F3} K");
        Assert.Equal(sent.Flags, found.Flags);
        Assert.Equal(levels, Levels(found.Refractivity));
        Assert.Equal(Levels(sent.Bending), Levels(found.Bending));
        Assert.InRange(percent, 0, 0.01);
        Assert.InRange(kelvin, 0, 0.02);
        Assert.All(Levels(sent.Bending), level =>
            Assert.Equal(
                sent.Bending.Values[level], found.Bending.Values[level], 1.01e-4 * (1e-4 + Math.Abs(sent.Bending.Values[level]))));
        Assert.InRange(
            levels.Select(level => Math.Log(found.Refractivity.Sigmas[level] / sent.Refractivity.Sigmas[level])).Rms(), 0, 0.1);
        Assert.InRange(
            levels.Select(level => Math.Log(found.DryTemperatureSigmaK[level] / sent.DryTemperatureSigmaK[level])).Rms(), 0, 0.1);
        Assert.InRange(
            Levels(sent.Bending).Select(level => Math.Log(found.Bending.Sigmas[level] / sent.Bending.Sigmas[level])).Rms(), 0, 0.1);
    }

    [Theory]
    [InlineData(RetrievalMode.Geometric)]
    [InlineData(RetrievalMode.Wave)]
    public void AProfileOfAnyRoughnessFitsOneFrameAndSaysIfThatCostIt(RetrievalMode mode)
    {
        Random random = new(1);
        Profile sent = Flight.Retrieve(Flight.Preset("setting").Recording, mode);
        sent.Refractivity.Start = sent.Bending.Start = 0;
        for (double roughness = 1e-4; roughness < 100; roughness *= 1.05)
        {
            // The roughest has every value and sigma at one end of its range or the other.
            float Rough(double smooth) =>
                (float)(smooth * Math.Exp(Math.Clamp(roughness * (2 * random.NextDouble() - 1), -40, 40)));
            sent.Flags = ProfileFlags.None;
            foreach (int level in Levels(sent.Refractivity))
            {
                double decay = Math.Exp(-sent.Ladder.HeightM(level) / 7e3);
                sent.Refractivity.Values[level] = Rough(300 * decay);
                sent.Bending.Values[level] = Rough((roughness > 1 && random.Next(2) == 0 ? -0.02 : 0.02) * decay);
                (sent.Refractivity.Sigmas[level], sent.Bending.Sigmas[level], sent.DryTemperatureSigmaK[level]) =
                    (Rough(decay), Rough(1e-6), Rough(1));
            }

            (Profile found, _) = Exchange(sent);

            double error = Levels(sent.Refractivity)
                .Max(level => Math.Abs(found.Refractivity.Values[level] / sent.Refractivity.Values[level] - 1));
            Assert.True(error < 1.01e-4 || found.Flags == ProfileFlags.CoarselyCoded);
            Assert.True(roughness > 1e-3 || found.Flags == ProfileFlags.None);
            Assert.True(roughness < 1 || found.Flags == ProfileFlags.CoarselyCoded);
        }
    }

    [Theory]
    [InlineData(false, 31)]
    [InlineData(true, 84)]
    public void ARejectedProfileEndsAfterWhatIsKnownOfIt(bool placed, int expectedBytes)
    {
        Profile sent = Flight.Retrieve(Flight.Preset("rising").Recording);
        (sent.Flags, sent.HasPlace) = (ProfileFlags.NoSecondCarrier, placed);

        (Profile found, int bytes) = Exchange(sent);

        Assert.Equal((expectedBytes, sent.Flags, placed, placed), (bytes, found.Flags, found.HasPlace, found.Place.Rising));
        Assert.Equal(sent.Header.StartGpsS + (placed ? sent.Place.TimeS : 0), found.Header.StartGpsS, 5.1e-4);
    }

    [Fact]
    public void ABodyCutAnywhereButWhereTheFirstReleaseEndedIsRefused()
    {
        byte[] body = Wire.BodyBytes(Flight.Replay(Flight.Preset("setting").Recording).Packet);
        ProfileDecoder decoder = new();

        Assert.Equal(
            [body.Length - TrustBlock.Bytes],
            Enumerable.Range(0, body.Length).Where(length => decoder.Read(Wire.BodyOf(Wire.Seal(Apid.Profile, body[..length])))));
    }

    private static int[] Levels(LevelSeries series) => [.. Enumerable.Range(series.Start, series.End - series.Start)];

    internal static (Profile Found, int Bytes) Exchange(Profile sent)
    {
        FrameWriter writer = new(new Crc16());
        ProfileDecoder decoder = new();
        new ProfileEncoder(sent.Ladder.Count).Write(writer, sent);
        Assert.False(writer.Body.Overflowed);
        writer.Seal(Apid.Profile, 0);
        Assert.InRange(writer.Length, 0, 1024);
        Assert.True(decoder.Read(Wire.BodyOf(writer.Bytes[..writer.Length])));
        return (decoder.Profile, writer.Length);
    }
}
