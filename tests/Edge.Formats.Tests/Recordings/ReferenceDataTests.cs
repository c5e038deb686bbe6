using System.Text.Json;
using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Formats.Tests.Recordings;

public class ReferenceDataTests
{
    [Fact]
    public void SimulatedRecordingsStartAndGrazeWhereTheirReferencesSay()
    {
        string[] paths = Directory.GetFiles(Repository.Reference("data/simulated"), "*.nc");
        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            Recording recording = RecordingReader.Read(File.ReadAllBytes(path));
            JsonElement truth = JsonElement.Parse(File.ReadAllBytes(Path.ChangeExtension(path, "reference.json")));
            (double latitudeDeg, double longitudeDeg) = GrazingPoint(recording);
            Assert.Equal(truth.GetProperty("start_utc").GetDateTime(), GpsTime.ToUtc(recording.StartGpsS));
            Assert.Equal(truth.GetProperty("latitude_deg").GetDouble(), latitudeDeg, 0.01);
            Assert.Equal(truth.GetProperty("longitude_deg").GetDouble(), longitudeDeg, 0.015);
            Assert.Empty(recording.Warnings);
        });
    }

    [Fact]
    public void TheRecordedFileGivesItsPlaceAndItsStoredProfile()
    {
        InputItem item = Assert.Single(InputDiscovery.Find([Repository.Reference("data/recorded/cosmic1_2009-01-07_G02.nc")]));
        Recording recording = item.ReadRecording()!;
        Assert.Equal(new DateTime(2009, 1, 7, 0, 41, 59), GpsTime.ToUtc(recording.StartGpsS));
        Assert.Equal(("G02", 5649, 0), (recording.Transmitter.ToString(), recording.TimesS.Length, recording.Warnings.Count));

        // The centre's position is of a bent ray, some tens of kilometres from the straight line's.
        Assert.Equal(-35.05, GrazingPoint(recording).LatitudeDeg, 0.5);
        Assert.Equal(129.40, GrazingPoint(recording).LongitudeDeg, 0.5);
        ObservedProfile beside = item.ReadReference()!;
        Assert.Equal(beside.AltitudesM()[..100], recording.Reference!.AltitudesM()[..100], (a, b) => Math.Abs(a - b) < 0.06);
        Assert.Equal(
            beside.DryTemperaturesK()[..100], recording.Reference!.DryTemperaturesK()[..100], (a, b) => Math.Abs(a - b) < 0.001);
    }

    [Theory]
    [InlineData("data/profiles")]
    [InlineData("data/bufr")]
    public void RealProfilesAreCalledProfiles(string folder) => Assert.All(
        Directory.GetFiles(Repository.Reference(folder)).Select(File.ReadAllBytes),
        content =>
            Assert.Contains("is a profile", Assert.Throws<NotARecordingException>(() => RecordingReader.Read(content)).Message));

    [Fact]
    public void OfAllTheReferenceMaterialOnlyTheRecordingsAreRead() => Assert.All(
        InputDiscovery.Find([Repository.Reference("")]),
        item => Assert.Equal(item.ReferencePath is not null, item.ReadRecording() is not null));

    // The straight line's lowest point, when that is on the ellipsoid.
    private static (double LatitudeDeg, double LongitudeDeg) GrazingPoint(Recording recording)
    {
        const double AxisRatio = 1 - 1 / 298.257223563;
        Vector3D[] lowest = Array.ConvertAll(recording.Orbit, point =>
        {
            Vector3D along = (point.TransmitterM - point.ReceiverM).Unit;
            return point.ReceiverM - point.ReceiverM.Dot(along) * along;
        });
        double[] heightsM = Array.ConvertAll(lowest, r => (r with { Z = r.Z / AxisRatio }).Length - 6378137);
        int i = Enumerable.Range(0, lowest.Length - 1).First(i => heightsM[i] * heightsM[i + 1] <= 0);
        Vector3D graze = lowest[i] + heightsM[i] / (heightsM[i] - heightsM[i + 1]) * (lowest[i + 1] - lowest[i]);
        double latitudeRad = Math.Atan2(graze.Z, AxisRatio * AxisRatio * double.Hypot(graze.X, graze.Y));
        return (double.RadiansToDegrees(latitudeRad), double.RadiansToDegrees(Math.Atan2(graze.Y, graze.X)));
    }
}
