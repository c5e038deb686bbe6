using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using MathNet.Numerics;

namespace Edge.Simulation.Tests;

public sealed class PropagationTests
{
    private static readonly Scenario Quiet =
        new() { Seed = 21, ThermalNoise = false, FirstPhaseOffsetM = 0, SecondPhaseOffsetM = 0 };

    [Fact]
    public void AnExponentialAtmosphereBendsAndDelaysAsItsBesselFunctionsSay()
    {
        const double SurfaceM = 6371e3;
        const double ScaleM = 7e3;
        static double LogIndex(double impactM) => 3e-4 * Math.Exp((SurfaceM - impactM) / ScaleM);

        double[] x = Array.ConvertAll(Levels.UpTo(400e3), z => SurfaceM + z);
        double[] radiiM = Array.ConvertAll(x, a => a / Math.Exp(LogIndex(a)));
        double[] refractivity = Array.ConvertAll(x, a => 1e6 * SpecialFunctions.Expm1(LogIndex(a)));
        (double[] impactM, double[] bendingRad) = ForwardAbel.Transform(radiiM, refractivity);
        var curve = new BendingCurve(impactM, bendingRad);

        for (double a = SurfaceM; a < SurfaceM + 100e3; a += 777)
        {
            Assert.Equal(1, curve.BendingRad(a) / (2 * a / ScaleM * LogIndex(a) * SpecialFunctions.BesselK0e(a / ScaleM)), 1e-6);
            Assert.Equal(2 * a * LogIndex(a) * SpecialFunctions.BesselK1e(a / ScaleM), curve.IntegralAboveM(a), 1e-6);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void ExcessPhaseIsTheOpticalPathFoundByQuadrature(int seed)
    {
        SimulatedOccultation run = Simulator.Run(Quiet with { Seed = seed, IonosphereStrength = 0 });
        foreach ((int i, Vector3D receiverM, Vector3D transmitterM) in WholeSeconds(run).Where((_, second) => second % 3 == 0))
        {
            double a = run.Place.CurvatureRadiusM + run.Clean.First.ImpactHeightM[i];
            double angleRad = Math.Acos(receiverM.Unit.Dot(transmitterM.Unit));

            // The eikonal: a θ, and ∫ √(n² r² − a²) dr / r along each leg, which has a closed form in the vacuum.
            double topM = run.Place.SeaLevelRadiusM + 300e3;
            double Vacuum(double r) => Math.Sqrt(r * r - a * a) - a * Math.Acos(a / r);
            double Excess(double r) => r - a + 1e-6 * r * run.Atmosphere.Refractivity(r - run.Place.SeaLevelRadiusM);
            double Radial(double r) => Math.Sqrt(Math.Max(Excess(r), 0) * (Excess(r) + 2 * a)) / r;
            double lowestM = FindRoots.OfFunction(Excess, a - 3e3, a + 1, accuracy: 1e-8);
            double insideM = Integrate.GaussLegendre(s => 2 * s * Radial(lowestM + s * s), 0, Math.Sqrt(topM - lowestM), 512);
            double pathM = a * angleRad + 2 * (insideM - Vacuum(topM)) + Vacuum(receiverM.Length) + Vacuum(transmitterM.Length);

            Assert.Equal(pathM - (receiverM - transmitterM).Length, run.Recording.First.ExcessPhaseM[i], 1e-5);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void DopplerFollowsBouguersRule(bool rising)
    {
        SimulatedOccultation run = Simulator.Run(Quiet with { Rising = rising, IonosphereRippleRad = 1e-6, SampleRateHz = 200 });
        var points = WholeSeconds(run).ToArray();
        double[] phaseM = run.Recording.Second.ExcessPhaseM;
        for (int k = 2; k < points.Length - 2; k++)
        {
            (int i, Vector3D receiverM, Vector3D transmitterM) = points[k];
            double a = run.Place.CurvatureRadiusM + run.Clean.Second.ImpactHeightM[i];
            double RateOfPath(Vector3D endM, Vector3D otherM, Func<int, Vector3D> at)
            {
                Vector3D away = otherM.Cross(endM).Cross(endM).Unit;
                double sine = a / endM.Length;
                Vector3D velocity = (8 * (at(k + 1) - at(k - 1)) - (at(k + 2) - at(k - 2))) / 12;
                return velocity.Dot(Math.Sqrt(1 - sine * sine) * endM.Unit + sine * away - (endM - otherM).Unit);
            }

            double expected = RateOfPath(receiverM, transmitterM, j => points[j].ReceiverM)
                + RateOfPath(transmitterM, receiverM, j => points[j].TransmitterM);
            Assert.Equal(expected, (phaseM[i + 1] - phaseM[i - 1]) * 100, 2e-5);
        }
    }

    [Fact]
    public void IntensityFallsAsTheRaySlowsAndEndsAtTheSurface()
    {
        SimulatedOccultation run = Simulator.Run(Quiet);
        double[] heightM = run.Clean.First.ImpactHeightM;
        double surfaceM = run.SurfaceImpactM - run.Place.CurvatureRadiusM;
        var points = WholeSeconds(run).ToArray();
        double[] straightM =
            [.. points.Select(p => p.ReceiverM.Cross(p.TransmitterM).Length / (p.ReceiverM - p.TransmitterM).Length)];
        for (int k = 1; k < points.Length - 1 && heightM[points[k].Sample] > surfaceM + 500; k++)
        {
            // Energy is conserved, so intensity is about the ray's rate of descent over the straight line's.
            int i = points[k].Sample;
            double slowing = (heightM[i + 1] - heightM[i - 1]) * 50 / (straightM[k + 1] - straightM[k - 1]);
            Assert.Equal(1, Math.Pow(run.Recording.First.SnrVv[i] / 750, 2) / slowing, 0.07);
        }

        Assert.All(run.Recording.First.SnrVv.Where((_, i) => heightM[i] < surfaceM - 400), snr => Assert.InRange(snr, 0, 0.02));
        Assert.InRange(heightM.Count(h => h < surfaceM - 400) / 50, 15, 60);
    }

    [Fact]
    public void IonosphericDelayScalesWithTheInverseSquareOfFrequency()
    {
        Recording recording = Simulator.Run(Quiet with { Signals = SignalPair.GalileoE1E5a }).Recording;

        Assert.InRange(recording.First.ExcessPhaseM[0], -60, -10);
        Assert.Equal(Math.Pow(1575.42 / 1176.45, 2), recording.Second.ExcessPhaseM[0] / recording.First.ExcessPhaseM[0], 2e-3);
    }

    [Fact]
    public void TheLinearCombinationLeavesTheKappaTerm()
    {
        SimulatedOccultation run = Simulator.Run(Quiet with { IonosphereStrength = 2 });
        var points = WholeSeconds(run).ToArray();
        double a = run.Place.CurvatureRadiusM + 60e3;
        double Ionospheric(CleanCarrier carrier)
        {
            var near = points.Select(p => (Point: p, A: run.Place.CurvatureRadiusM + carrier.ImpactHeightM[p.Sample]))
                .Where(ray => Math.Abs(ray.A - a) < 8e3).ToArray();
            IEnumerable<double> excessRad = near.Select(ray =>
                Math.Acos(ray.Point.ReceiverM.Unit.Dot(ray.Point.TransmitterM.Unit)) - run.NeutralBending.BendingRad(ray.A)
                - Math.Acos(ray.A / ray.Point.ReceiverM.Length) - Math.Acos(ray.A / ray.Point.TransmitterM.Length));
            return Interpolate.Polynomial(near.Select(ray => ray.A), excessRad).Interpolate(a);
        }

        (double first, double second) = (Ionospheric(run.Clean.First), Ionospheric(run.Clean.Second));
        double residualRad = first + (first - second) / (Math.Pow(1575.42 / 1227.6, 2) - 1);

        Assert.InRange(-residualRad / Math.Pow(first - second, 2), 10, 20);
    }

    [Fact]
    public void ASharpInversionThatFoldsTheRaysIsRefused()
    {
        var place = GrazingPoint.Of(Quiet);
        var encounter = new Encounter(Quiet, place);
        double[] levelsM = Levels.UpTo(400e3);
        var air = new SimulatedAir(levelsM, 0, 1000, 0, z => 250 + 10 * Smooth.Step((z - 5e3) / 100));
        var optics = new GeometricOptics(place, levelsM, air, new Ionosphere(Quiet, levelsM[^1]));
        LinkPlane[] planes = Array.ConvertAll(Generate.LinearSpaced(5000, 0, encounter.DurationS), encounter.PlaneAt);

        Assert.Contains("rays cross", Assert.Throws<InputException>(() => optics.Propagate(1575.42e6, planes)).Message);
    }

    /// <summary>The recorded orbit at each whole second above the shadow, on inertial axes about the centre of curvature.</summary>
    private static IEnumerable<(int Sample, Vector3D ReceiverM, Vector3D TransmitterM)> WholeSeconds(SimulatedOccultation run) =>
        from point in run.Recording.Orbit
        let sample = Array.IndexOf(run.Recording.TimesS, point.TimeS)
        where sample >= 0 && run.Clean.First.ImpactHeightM[sample] + run.Place.CurvatureRadiusM > run.SurfaceImpactM
        let turnRad = 7.292115e-5 * (point.TimeS - run.GrazingTimeS)
        select (
            sample,
            point.ReceiverM.TurnedAboutZ(turnRad) - run.Place.CurvatureCentreM,
            point.TransmitterM.TurnedAboutZ(turnRad) - run.Place.CurvatureCentreM);
}
