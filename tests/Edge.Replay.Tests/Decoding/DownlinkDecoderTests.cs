using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Feeds;
using Edge.Retrieval.Quality;
using Edge.Simulation;

namespace Edge.Replay.Tests.Decoding;

public class DownlinkDecoderTests
{
    private static readonly byte[] Packet = Flight.Replay(Flight.Preset("setting").Recording).Packet;

    [Fact]
    public void ADamagedDownlinkGivesEveryIntactProfileAndCountsTheRest()
    {
        byte[] flipped = [.. Packet];
        flipped[200] ^= 4;
        byte[] stream =
        [
            1, 2, 3, .. Packet, .. flipped, .. Packet[..100], .. Packet,
            .. Wire.InVersion(Packet, 2), .. Wire.Seal(Apid.Profile, [1, 2]),
            .. Wire.Seal(Apid.Event, new EventPacket().Write), .. Flight.Frames("setting")[0].Bytes,
            .. Packet[..50], .. Packet, .. Packet[..20],
        ];
        DownlinkDecoder decoder = new();

        Sounding[] soundings = [.. decoder.Read(new MemoryStream(stream))];

        Assert.Equal([Packet, Packet, Packet], soundings.Select(sounding => sounding.Packet));
        Assert.Equal((4, 3 + Packet.Length + 170), (decoder.DamagedFrames, decoder.SkippedBytes));
        Assert.Equal((1, 1, 1), (decoder.NewerPackets, decoder.MalformedPackets, decoder.ReceiverPackets));
    }

    [Fact]
    public void AnyBodyIsEitherRefusedOrGivesFiniteNumbersOnRisingLevels()
    {
        Random random = new(1);
        using MemoryStream stream = new();
        const int Bodies = 6000;
        for (int round = 0; round < Bodies; round++)
        {
            byte[] body = [.. Wire.BodyBytes(Packet), .. new byte[random.Next(400)]];
            int from = random.Next(round % 2 == 0 ? 160 : body.Length);
            random.NextBytes(
                body.AsSpan(from, round % 5 == 0 ? body.Length - from : Math.Min(random.Next(1, 4), body.Length - from)));
            stream.Write(Wire.Seal(Apid.Profile, body));
        }

        stream.Position = 0;
        DownlinkDecoder decoder = new();
        int decoded = 0;
        foreach (Sounding sounding in decoder.Read(stream))
        {
            decoded++;
            Assert.True(sounding.Place is null || sounding.Place.AzimuthDeg is >= 0 and < 360);
            Assert.DoesNotContain(
                sounding.Levels.Zip(sounding.Levels.Skip(1)), pair => pair.First.AltitudeM >= pair.Second.AltitudeM);
            Assert.DoesNotContain(
                sounding.Bending, level => !double.IsFinite(level.BendingRad + level.BendingSigmaRad + level.LatitudeDeg));
            Assert.DoesNotContain(sounding.Levels, level =>
                !double.IsFinite(level.Refractivity + level.RefractivitySigma
                    + level.DryTemperatureSigmaK + level.DryPressureHpa + level.LongitudeDeg));
            Assert.Equal(sounding.Quality == SoundingQuality.Rejected, sounding.Levels.Count == 0);
        }

        Assert.Equal(Bodies, decoded + decoder.MalformedPackets);
        Assert.InRange(decoded, Bodies / 10, 9 * Bodies / 10);
    }

    [Fact]
    public void ASoundingNamesItsSatellitesAndHasTheGeoidAndPressureOfItsPlace()
    {
        SimulatedOccultation simulated = Flight.Preset("glonass");

        Sounding sounding = Assert.Single(
            new Bench().Receive(ReceiverFeed.Bytes(simulated.Recording, new(Number: 65535, ReceiverId: 750))).Soundings);

        Assert.Equal((simulated.Recording.Transmitter, 65535, 750, "geometric"),
            (sounding.Transmitter, sounding.OccultationNumber, sounding.ReceiverId, sounding.Mode));
        Assert.Equal(Geoid.UndulationM(sounding.Place!.LatitudeDeg, sounding.Place.LongitudeDeg), sounding.Place.UndulationM, 0.07);
        Assert.Equal(simulated.Scenario.Signals.SecondHz, sounding.Diagnostics!.SecondFrequencyHz);
        Assert.All(
            sounding.Levels.Where(level => level.AltitudeM is > 15e3 and < 25e3),
            level => Assert.Equal(1, level.DryPressureHpa / simulated.Atmosphere.PressureHpa(level.AltitudeM), 1e-3));
    }

    [Fact]
    public void EveryFlagHasANameOfItsOwn()
    {
        ProfileFlags[] flags = [.. Enum.GetValues<ProfileFlags>().Where(flag => int.IsPow2((int)flag))];

        string[] names = [.. flags.Select(flag => Assert.Single(FlagCatalogue.Describe(flag)).Name)];

        Assert.Distinct(names);
        Assert.All(names, name => Assert.Matches("^(?!bit_)[a-z0-9_]+$", name));
    }

    [Fact]
    public void FlagsFromNewerFirmwareStillGiveTheQualityAndTheGravestComesFirst() => Assert.Equal(
        [("bit_30", SoundingQuality.Rejected), ("bit_21", SoundingQuality.Degraded), ("scintillation", SoundingQuality.Good)],
        FlagCatalogue.Describe((ProfileFlags)((1 << 7) | (1 << 21) | (1 << 30))).Select(flag => (flag.Name, flag.Effect)));
}
