using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Retrieval.Geometry;
using Edge.Simulation;
using Edge.Simulation.Geometry;

namespace Edge.Retrieval.Tests.Geometry;

public class PlaceTests
{
    public static TheoryData<double, double, double, bool> Places => new()
    {
        { 0, 0, 0, false },
        { 45, 10, 180, true },
        { -45, -120, 359.999, false },
        { 62, 77, 240, false },
        { 90, 30, 100, false },
        { -90, -150, 10, true },
        { 89.5, 0, 0, true },
        { -17, 180, 90, false },
        { 30, -179.9, 270, true },
    };

    [Theory]
    [MemberData(nameof(Places))]
    public void PlaceTimeAzimuthAndTangentPointsAreTheSimulators(
        double latitudeDeg, double longitudeDeg, double azimuthDeg, bool rising)
    {
        SimulatedOccultation simulated = Simulator.Run(new Scenario
        {
            Seed = 40,
            LatitudeDeg = latitudeDeg,
            LongitudeDeg = longitudeDeg,
            AzimuthDeg = azimuthDeg,
            Rising = rising,
            ObliquityDeg = 40,
        });

        Sounding sounding = Flight.Replay(simulated.Recording);

        // Compared as vectors, as a pole has every longitude and so every azimuth.
        SoundingPlace place = sounding.Place!;
        GrazingPoint found = new(place.LatitudeDeg, place.LongitudeDeg, place.AzimuthDeg);
        double timeS = GpsTime.FromUtc(sounding.TimeUtc) - simulated.Recording.StartGpsS;
        (_, Vector3D nearM, Vector3D farM) = new OrbitSampler(simulated.Recording.Orbit).At(timeS);
        Vector3D along = (nearM - farM).Unit;

        // The place is the line's point nearest the Earth's centre. The simulator's is where it is level, up to 22 km along it.
        double offM = (found.PositionM - (nearM - nearM.Dot(along) * along)).Length;
        double lateS = timeS - simulated.GrazingTimeS;
        double tangentM = sounding.Bending.Max(level => (Up(level) - TrueUp(simulated, level)).Length) * place.RadiusOfCurvatureM;
        Figures.Note($"place {offM:F0} m, time {lateS:F4} s, tangent points {tangentM:F0} m");
        Assert.Equal((SoundingQuality.Good, rising), (sounding.Quality, place.Rising));
        Assert.InRange(offM, 0, 15);
        Assert.InRange(lateS, -0.03, 0.03);
        Assert.InRange((found.PositionM - simulated.Place.PositionM).Length, 0, 22e3);
        Assert.InRange((found.Along - (along - along.Dot(found.Up) * found.Up).Unit).Length, 0, double.DegreesToRadians(0.01));
        Assert.InRange(place.AzimuthDeg, 0, 359.995);
        Assert.Equal(found.CurvatureRadiusM, place.RadiusOfCurvatureM, 1.0);
        Assert.InRange((place.CentreOfCurvatureM - found.CurvatureCentreM).Length, 0, 2);
        Assert.InRange(tangentM, 0, 5e3);
        Assert.All(sounding.Levels, level => Assert.InRange(level.LongitudeDeg, -180, 180));
    }

    [Fact]
    public void SatellitesHaveEarthFixedPositionsAndInertialVelocities()
    {
        SimulatedOccultation simulated = Flight.Preset("setting");
        OrbitSampler orbit = new(simulated.Recording.Orbit);

        Sounding sounding = Flight.Replay(simulated.Recording);

        double timeS = GpsTime.FromUtc(sounding.TimeUtc) - simulated.Recording.StartGpsS;
        void Check(SatelliteState state, Func<OrbitPoint, Vector3D> end)
        {
            Vector3D Inertial(double laterS) => end(orbit.At(timeS + laterS)).TurnedAboutZ(Wgs84.RotationRadPerS * laterS);

            // The time is to a millisecond, in which a satellite moves eight metres.
            Assert.InRange((state.PositionM - Inertial(0)).Length, 0, 4.5);
            Assert.InRange((state.VelocityMPerS - (Inertial(0.05) - Inertial(-0.05)) / 0.1).Length, 0, 0.01);
        }

        Check(sounding.Place!.Receiver, point => point.ReceiverM);
        Check(sounding.Place.Transmitter, point => point.TransmitterM);
    }

    private static Vector3D Up(BendingLevel level) => new GrazingPoint(level.LatitudeDeg, level.LongitudeDeg, 0).Up;

    /// <summary>The tangent point lies arccos(a/r) and half the bending from the receiver, towards the transmitter.</summary>
    private static Vector3D TrueUp(SimulatedOccultation simulated, BendingLevel level)
    {
        double timeS = MathNet.Numerics.Interpolate.Linear(simulated.Clean.First.ImpactHeightM, simulated.Clean.TimesS)
            .Interpolate(level.ImpactHeightM);
        OrbitPoint ends = new OrbitSampler(simulated.Recording.Orbit).At(timeS);
        Vector3D centreM =
            simulated.Place.CurvatureCentreM.TurnedAboutZ(Wgs84.RotationRadPerS * (simulated.GrazingTimeS - timeS));
        Vector3D nearM = ends.ReceiverM - centreM;
        Vector3D towards = nearM.Cross(ends.TransmitterM - centreM).Cross(nearM).Unit;
        double impactM = simulated.Place.CurvatureRadiusM + level.ImpactHeightM;
        double angleRad = Math.Acos(impactM / nearM.Length) + simulated.NeutralBending.BendingRad(impactM) / 2;
        return Math.Cos(angleRad) * nearM.Unit + Math.Sin(angleRad) * towards;
    }
}
