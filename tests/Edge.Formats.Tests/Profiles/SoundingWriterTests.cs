using System.Text.Json;
using Edge.Formats.NetCdf;
using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Formats.Tests.Recordings;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Formats.Tests.Profiles;

public class SoundingWriterTests
{
    private static readonly SoundingOrigin Origin =
        new() { Source = "simulated \"é\".nc", ReceiverBytes = 90_000, Warnings = ["Made up."] };

    private static readonly Sounding Good = new()
    {
        TimeUtc = new DateTime(2024, 3, 1, 12, 0, 1, 250, DateTimeKind.Utc),
        Transmitter = new SatelliteId('E', 11),
        ReceiverId = 3,
        OccultationNumber = 41,
        Mode = "geometric",
        Quality = SoundingQuality.Degraded,
        Flags = [new SoundingFlag("weak_signal", "The signal was weak.", SoundingQuality.Degraded)],
        Place = new SoundingPlace(
            -35.5, 179.75, 12, true, 6_371_000, new(100, 200, 300), -11.5,
            Receiver: new(new(7e6, 1, 2), new(3, 7500, 4)),
            Transmitter: new(new(5, 26e6, 6), new(3800, 7, 8))),
        Diagnostics = new SoundingDiagnostics(1575.42e6, 1207.14e6, 800, 400, 1.5e-6, double.NaN, 9000, 52_000, 2, 1),
        Levels =
        [
            new(200, 310.12345, 1.5, 250.125, 0.75, 999.5, -35.4, 179.9),
            new(60_000, 0.0654321, 0.004, 245, 9.5, 0.2066, -35.6, -179.9),
        ],
        Bending = [new(6_373_200, 2200, 0.0212345, 4e-4, -35.4, 179.9), new(6_431_000, 60_000, -1.25e-7, 1.5e-6, -35.6, -179.9)],
        Packet = new byte[900],
    };

    private static readonly Sounding Rejected = Good with
    {
        Quality = SoundingQuality.Rejected,
        Flags = [new SoundingFlag("no_second_carrier", "There was no second carrier.", SoundingQuality.Rejected)],
        Place = null,
        Diagnostics = null,
        Levels = [],
        Bending = [],
    };

    [Fact]
    public void Version1OfTheOutputsDoesNotChange()
    {
        Assert.Equal(Sample.Read("v1/sounding.csv"), Sample.Written(stream => SoundingCsv.WriteLevels(stream, Good)));
        Assert.Equal(Sample.Read("v1/sounding.bending.csv"),
            Sample.Written(stream => SoundingCsv.WriteBending(stream, Good)));
        Assert.Equal(Sample.Read("v1/sounding.json"),
            Sample.Written(stream => SoundingJson.Write(stream, Good, Origin)));
        Assert.Equal(Sample.Read("v1/sounding.profile.nc"),
            Sample.Written(stream => SoundingNetCdf.Write(stream, Good, Origin)));
    }

    [Fact]
    public void ARejectedSoundingHasTheSameKeysWithNullsAndItsReason()
    {
        JsonElement good = JsonElement.Parse(Sample.Written(stream => SoundingJson.Write(stream, Good, Origin)));
        JsonElement rejected = JsonElement.Parse(Sample.Written(stream => SoundingJson.Write(stream, Rejected)));
        Assert.Equal(good.EnumerateObject().Select(key => key.Name), rejected.EnumerateObject().Select(key => key.Name));
        Assert.Equal((Origin.Source, true), (good.GetProperty("source").GetString(), good.GetProperty("rising").GetBoolean()));
        Assert.Equal("There was no second carrier.", rejected.GetProperty("reason").GetString());
        Assert.All(["latitude_deg", "rising", "first_snr_vv"], key =>
            Assert.Equal(JsonValueKind.Null, rejected.GetProperty(key).ValueKind));
    }

    [Fact]
    public void TheNetCdfProfileHoldsTheLevelsExactly()
    {
        using NetCdfFile file = NetCdfFile.Open(Sample.Written(stream => SoundingNetCdf.Write(stream, Good)));
        Assert.Equal(Good.Levels.Select(level => level.Refractivity), file.Require("refractivity").ReadNumbers());
        Assert.Equal(Good.Bending.Select(ray => ray.BendingSigmaRad), file.Require("bending_angle_sigma").ReadNumbers());
    }

    [Fact]
    public void NcdumpOpensWhatWeWrite()
    {
        string profile = Ncdump(stream => SoundingNetCdf.Write(stream, Good, Origin));
        Assert.Contains("refractivity = 310.12345, 0.0654321 ;", profile);
        Assert.Contains("time = \"2024-03-01 12:00:1.25", profile.Replace(":01.25", ":1.25"));
        Assert.Contains(":quality = \"rejected\"", Ncdump(stream => SoundingNetCdf.Write(stream, Rejected)));
        string recording = Ncdump(stream => RecordingNetCdf.WriteSimulated(stream, new Scene().ToRecording()));
        Assert.Contains("carrierFrequency = 1575420000, 1227600000 ;", recording);
        Assert.Contains(":mission = \"simulated\"", recording);
    }

    private static string Ncdump(Action<Stream> write)
    {
        using ScratchFolder scratch = new();
        File.WriteAllBytes(scratch["file.nc"], Sample.Written(write));
        return Tool.Printed("ncdump", "-t", scratch["file.nc"]);
    }
}
