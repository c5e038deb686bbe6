using Edge.Formats.Recordings;
using Edge.Retrieval;

namespace Edge.Ground.Tests;

/// <summary>The public way from a recording to the forward operators, on a simulated occultation.</summary>
public sealed class LibraryTests : IDisposable
{
    private static readonly ReplayOptions Geometric = new() { Mode = RetrievalMode.Geometric, OccultationNumber = 7, ReceiverId = 3 };

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void ARecordingBecomesAProfileThatMatchesItsTruthAndItsOwnBending()
    {
        OccultationRecording recording = Save(Flight.Preset("setting").Recording);
        File.WriteAllBytes(_folder["a.pkt"], recording.Replay());
        OccultationProfile profile = OccultationProfile.Read(_folder["a.pkt"]);

        Assert.Equal((ProfileQuality.Good, recording.Transmitter), (profile.Quality, profile.Transmitter));
        Assert.InRange((profile.TimeUtc!.Value - recording.StartUtc).TotalSeconds, 0, 120);
        ProfileLevel level = profile.Levels.First(level => level.AltitudeM > 15e3);
        var truth = Flight.Preset("setting").Truth.Levels.MinBy(each => Math.Abs(each.AltitudeM - level.AltitudeM));
        Assert.Equal(1, level.Refractivity / truth.Refractivity, 0.01);
        Assert.Equal(truth.DryTemperatureK, level.DryTemperatureK, 1.0);
        (ProfileRay ray, double bendingRad) = profile.Rays.Zip(profile.ToBendingOperator().Apply(profile.ToAtmosphere()))
            .First(pair => pair.First.ImpactHeightM > 20e3);
        Assert.Equal(1, bendingRad / ray.BendingRad, 0.01);
    }

    [Fact]
    public void TheReceiverBytesGiveAnotherPayloadTheSamePacket()
    {
        OccultationRecording recording = Save(Flight.Preset("setting").Recording);
        var sounding = Assert.Single(new Bench(new()).Receive(recording.ToReceiverBytes(Geometric)).Soundings);
        Assert.Equal((7, 3, "geometric"), (sounding.OccultationNumber, sounding.ReceiverId, sounding.Mode));
        Assert.Equal(sounding.Packet, recording.Replay(Geometric));
    }

    [Fact]
    public void DamageCostsOnlyThePacketOrFileThatHasIt()
    {
        byte[] packet = Save(Flight.Preset("setting").Recording).Replay(Geometric);
        DownlinkReader reader = new(new MemoryStream([.. packet, .. packet[..100], .. packet]));
        Assert.Equal((2, 1), (reader.ReadProfiles().Count(), reader.LostPackets));

        File.WriteAllBytes(_folder["a.pkt"], packet[..100]);
        File.WriteAllBytes(_folder["b.pkt"], packet);
        List<BadInputException> faults = [];
        Assert.Single(OccultationProfile.ReadAll(_folder[""], faults.Add));
        Assert.Contains("a.pkt: ", Assert.Single(faults).Message);
        Assert.Throws<BadInputException>(() => OccultationProfile.ReadAll(_folder[""]).ToList());
    }

    [Fact]
    public void ARejectedOccultationIsAProfileThatSaysWhy()
    {
        Recording sound = Flight.Preset("setting").Recording;
        byte[] packet = Flight.Replay(sound with { Second = sound.First }).Packet;
        OccultationProfile profile = Assert.Single(new DownlinkReader(new MemoryStream(packet)).ReadProfiles());
        Assert.Equal((ProfileQuality.Rejected, 0), (profile.Quality, profile.Levels.Count));
        Assert.Contains(Assert.Single(profile.Flags), Assert.Throws<BadInputException>(profile.ToAtmosphere).Message);
    }

    [Fact]
    public void BadInputIsNamedAndWhatATableLacksIsUnknown()
    {
        string path = _folder["table.csv"];
        Assert.StartsWith(path, Assert.Throws<BadInputException>(() => OccultationProfile.Read(path)).Message);
        File.WriteAllText(path, "altitude_m,refractivity\n0,310\n1200,270\n");
        Assert.StartsWith(path, Assert.Throws<BadInputException>(() => OccultationRecording.Read(path)).Message);

        OccultationProfile profile = OccultationProfile.Read(path);
        Assert.Equal(
            (ProfileQuality.Unknown, null, double.NaN), (profile.Quality, profile.TimeUtc, profile.Levels[0].DryTemperatureK));
        Assert.Contains("radius of curvature", Assert.Throws<BadInputException>(profile.ToBendingOperator).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => new ReplayOptions { ReceiverId = 65_536 });
    }

    private OccultationRecording Save(Recording recording)
    {
        using (FileStream file = File.Create(_folder["recording.csv"]))
        {
            RecordingCsv.Write(file, recording, "simulated");
        }

        return OccultationRecording.Read(_folder["recording.csv"]);
    }
}
