using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Orbits;
using MathNet.Numerics;

namespace Edge.Simulation.Tests;

public sealed class GeometryTests
{
    private const double EquatorialM = 6378137;
    private const double PolarM = 6356752.314245;

    [Theory]
    [InlineData(37, -122, 250, false)]
    [InlineData(-17, 180, 90, true)]
    [InlineData(0, -180, 0, false)]
    [InlineData(90, 30, 45, false)]
    [InlineData(-90, 0, 300, true)]
    public void TheLineOfSightGrazesWhereAsked(double latitudeDeg, double longitudeDeg, double azimuthDeg, bool rising)
    {
        SimulatedOccultation run = Simulator.Run(
            new Scenario { LatitudeDeg = latitudeDeg, LongitudeDeg = longitudeDeg, AzimuthDeg = azimuthDeg, Rising = rising });
        (Vector3D touchM, Vector3D along) = LowestPoint(run.Recording, run.GrazingTimeS);
        (double sinLat, double cosLat) = Math.SinCos(double.DegreesToRadians(latitudeDeg));
        double longitudeRad = double.DegreesToRadians(longitudeDeg);
        Vector3D up = new Vector3D(cosLat, 0, sinLat).TurnedAboutZ(longitudeRad);
        Vector3D north = new Vector3D(-sinLat, 0, cosLat).TurnedAboutZ(longitudeRad);
        double foundAzimuthDeg = double.RadiansToDegrees(Math.Atan2(along.Dot(north.Cross(up)), along.Dot(north)));

        Assert.Equal(0, HeightM(touchM), 1e-3);
        Assert.Equal(0, (Stretch(Stretch(touchM)).Unit - up).Length, 1e-9);
        Assert.Equal(0, Math.IEEERemainder(foundAzimuthDeg - azimuthDeg, 360), 1e-6);
        Assert.Equal(rising, HeightM(LowestPoint(run.Recording, run.GrazingTimeS + 1).PointM) > 0);
        Assert.Equal(Geoid.UndulationM(latitudeDeg, longitudeDeg), run.Place.UndulationM);
    }

    [Theory]
    [InlineData(0, 90, EquatorialM)]
    [InlineData(0, 0, PolarM * PolarM / EquatorialM)]
    [InlineData(90, 20, EquatorialM * EquatorialM / PolarM)]
    public void CurvatureIsThatOfTheEllipse(double latitudeDeg, double azimuthDeg, double radiusM)
    {
        var place = new Geometry.GrazingPoint(latitudeDeg, 50, azimuthDeg);

        Assert.Equal(radiusM, place.CurvatureRadiusM, 1e-3);
        Assert.Equal(Math.Abs(radiusM - (latitudeDeg == 0 ? EquatorialM : PolarM)), place.CurvatureCentreM.Length, 1e-3);
    }

    [Fact]
    public void OrbitsObeyNewtonOnceRotationAndLightTimeAreUndone()
    {
        OrbitPoint[] orbit = Simulator.Run(new Scenario { Seed = 5 }).Recording.Orbit;
        OrbitPoint[] points = [orbit[10], orbit[15], orbit[20]];

        AssertFallsFreely(points, point => point.TimeS, point => point.ReceiverM);
        AssertFallsFreely(points, p => p.TimeS - (p.ReceiverM - p.TransmitterM).Length / 299792458, p => p.TransmitterM);
        Assert.InRange(Math.Abs(orbit[^1].ReceiverM.Length - orbit[0].ReceiverM.Length), 10, 2000);
    }

    [Fact]
    public void TheRecordingSpansTheAskedTimeAndHeights()
    {
        var start = new DateTime(2021, 6, 1, 12, 0, 0, DateTimeKind.Utc);
        var scenario = new Scenario { StartUtc = start, TopHeightM = 90e3, BottomHeightM = -40e3, SampleRateHz = 100 };
        Recording recording = Simulator.Run(scenario).Recording;

        Assert.Equal(start, GpsTime.ToUtc(recording.StartGpsS));
        Assert.Equal(0.01, recording.TimesS[1]);
        Assert.Equal(90e3, HeightM(LowestPoint(recording, 0).PointM), 400.0);
        Assert.Equal(-40e3, HeightM(LowestPoint(recording, recording.TimesS[^1]).PointM), 400.0);
        Assert.True(recording.Orbit[0].TimeS <= -3 && recording.Orbit[^1].TimeS >= recording.TimesS[^1] + 3);
    }

    private static void AssertFallsFreely(OrbitPoint[] points, Func<OrbitPoint, double> timeS, Func<OrbitPoint, Vector3D> endM)
    {
        double[] t = [.. points.Select(timeS)];
        Vector3D[] r = [.. points.Select(point => endM(point).TurnedAboutZ(7.292115e-5 * point.TimeS))];
        Vector3D acceleration = 2 / (t[2] - t[0]) * ((r[2] - r[1]) / (t[2] - t[1]) - (r[1] - r[0]) / (t[1] - t[0]));
        Vector3D gravity = -3.986004418e14 / Math.Pow(r[1].Length, 3) * r[1];
        Assert.Equal(0, (acceleration - gravity).Length / gravity.Length, 5e-6);
    }

    // Stretching the polar axis turns the ellipsoid into a sphere, and keeps a tangent a tangent.
    private static Vector3D Stretch(Vector3D v) => v with { Z = v.Z * EquatorialM / PolarM };

    private static double HeightM(Vector3D pointM) => Stretch(pointM).Length - EquatorialM;

    private static (Vector3D PointM, Vector3D Along) LowestPoint(Recording recording, double timeS)
    {
        OrbitPoint[] near = [.. recording.Orbit.Where(point => Math.Abs(point.TimeS - timeS) < 3)];
        double Part(Func<OrbitPoint, double> part) =>
            Interpolate.Polynomial(near.Select(p => p.TimeS), near.Select(part)).Interpolate(timeS);
        Vector3D At(Func<OrbitPoint, Vector3D> end) => new(Part(p => end(p).X), Part(p => end(p).Y), Part(p => end(p).Z));

        Vector3D receiverM = At(point => point.ReceiverM);
        Vector3D along = (receiverM - At(point => point.TransmitterM)).Unit;
        return (receiverM - Stretch(receiverM).Dot(Stretch(along)) / Stretch(along).Dot(Stretch(along)) * along, along);
    }
}
