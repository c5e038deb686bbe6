using Edge.Numerics;
using Edge.Physics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Quality;
using Edge.Simulation.Geometry;

namespace Edge.Retrieval.Tests.Bending;

public class RaySolverTests
{
    [Theory]
    [InlineData(false, 0, 10)]
    [InlineData(false, 0.02, 35)]
    [InlineData(true, 0.02, -50)]
    [InlineData(true, 0.01, 60)]
    public void TheScalarSeriesAgreeWithTheVectorEquationsOnEccentricOrbits(bool rising, double eccentricity, double obliquityDeg)
    {
        GrazingPoint grazing = new(48, 20, 30);
        KeplerOrbit receiver = Through(grazing, 3.1e6, rising, obliquityDeg, eccentricity);
        KeplerOrbit transmitter = Through(grazing, -25.8e6, rising, 70, eccentricity);
        (OccultationGeometry geometry, Vector3D centreM) = Reduce(receiver, transmitter);
        RaySolver solver = new(geometry);
        double worstM = 0;
        double worstRad = 0;

        for (double timeS = -30; timeS <= 30; timeS += 2.5)
        {
            Vector3D nearM = receiver.PositionM(timeS) - centreM;
            Vector3D farM = transmitter.PositionM(timeS) - centreM;
            double lineM = nearM.Cross(farM).Length / (nearM - farM).Length;
            foreach (double liftM in new[] { -100, 0, 30, 3e3, 40e3, 110e3 })
            {
                // Bouguer's rule (3.4) gives the ray's direction at each end, and those give its Doppler (3.3).
                Vector3D normal = farM.Cross(nearM).Unit;
                Vector3D arriving = Direction(nearM, normal, lineM + liftM, outward: true);
                Vector3D leaving = Direction(farM, normal, lineM + liftM, outward: false);
                Vector3D straight = (nearM - farM).Unit;
                double dopplerMPerS =
                    Velocity(receiver, timeS).Dot(arriving - straight) - Velocity(transmitter, timeS).Dot(leaving - straight);

                Assert.True(solver.Solve(timeS, dopplerMPerS));

                double bendingRad = Math.Asin(leaving.Cross(arriving).Dot(normal));
                worstM = Math.Max(worstM, Math.Abs(geometry.RadiusM + solver.ImpactHeightM - lineM - liftM));
                worstRad = Math.Max(worstRad, Math.Abs(solver.BendingRad - bendingRad) / (1e-6 + Math.Abs(bendingRad)));
            }
        }

        Figures.Note($"impact parameter within {worstM:G2} m, bending within {worstRad:G2} of itself");
        Assert.InRange(worstM, 0, 1.2);
        Assert.InRange(worstRad, 0, 1.2e-5);
        Assert.False(solver.Solve(0, 1000));
    }

    private static Vector3D Direction(Vector3D positionM, Vector3D normal, double impactM, bool outward)
    {
        double sine = impactM / positionM.Length;
        return (outward ? 1 : -1) * Math.Sqrt(1 - sine * sine) * positionM.Unit + sine * normal.Cross(positionM.Unit);
    }

    private static Vector3D Velocity(KeplerOrbit orbit, double timeS) =>
        (orbit.PositionM(timeS + 0.01) - orbit.PositionM(timeS - 0.01)) / 0.02;

    private static KeplerOrbit Through(GrazingPoint grazing, double alongM, bool rising, double obliquityDeg, double eccentricity)
    {
        Vector3D positionM = grazing.PositionM + alongM * grazing.Along;
        Vector3D across = grazing.PositionM.Cross(positionM).Unit;
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(obliquityDeg));

        // A quarter turn from perigee, the radial speed is at its largest.
        return new KeplerOrbit(
            positionM, (rising ? -cos : cos) * across.Cross(positionM.Unit) + sin * across, eccentricity, Math.PI / 2);
    }

    private static (OccultationGeometry Geometry, Vector3D CentreM) Reduce(KeplerOrbit receiver, KeplerOrbit transmitter)
    {
        static Vector EarthFixed(KeplerOrbit orbit, double timeS)
        {
            (double x, double y, double z) = orbit.PositionM(timeS).TurnedAboutZ(-Wgs84.RotationRadPerS * timeS);
            return new Vector { X = x, Y = y, Z = z };
        }

        OrbitTrack track = new();
        for (int second = -35; second <= 35; second++)
        {
            track.Add(second, EarthFixed(receiver, second), EarthFixed(transmitter, second));
        }

        OccultationGeometry geometry = new();
        Place place = new();
        Assert.Equal(ProfileFlags.None, geometry.Reduce(track, place));
        GrazingPoint sphere = new(
            double.RadiansToDegrees(place.LatitudeRad), double.RadiansToDegrees(place.LongitudeRad),
            double.RadiansToDegrees(place.AzimuthRad));
        Assert.Equal(sphere.CurvatureRadiusM, geometry.RadiusM, 1e-3);
        return (geometry, sphere.CurvatureCentreM.TurnedAboutZ(Wgs84.RotationRadPerS * place.TimeS));
    }
}
