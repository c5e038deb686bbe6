using Edge.Formats.Recordings;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;
using Edge.Retrieval.Geometry;
using Edge.Simulation;

namespace Edge.Retrieval.Tests.Quality;

/// <summary>Faults that other processors have shipped. Those of azimuth, poles and the date line are in the tests of place.</summary>
public class KnownFaultTests
{
    [Theory]
    [InlineData(double.NaN)]
    [InlineData(-999)]
    [InlineData(0)]
    [InlineData(-9.9999e7)]
    [InlineData(9.969209968386869e36)]
    public void AFillValueInTheSecondCarrierIsNotSmoothedAsData(double fill)
    {
        foreach (SimulatedOccultation simulated in new[] { Flight.Preset("setting"), Flight.Preset("rising") })
        {
            Recording recording = simulated.Recording;

            Sounding sounding =
                Flight.Replay(recording with { Second = recording.Second.Between(simulated, -200e3, 22e3, _ => fill) });

            Assert.InRange(sounding.Diagnostics!.SecondCarrierFloorM, 22e3, 28e3);
            Assert.InRange(sounding.CoreError(simulated.Truth).Percent, 0, 0.05);
        }
    }

    [Theory]
    [InlineData(120, 40, 0)]
    [InlineData(750, 300, 0.01)]
    [InlineData(150, 50, 0.02)]
    public void ScintillationOrAWeakSignalThatTurnsBendingNegativeDoesNotLoseTheProfile(
        double firstVv, double secondVv, double swingM)
    {
        SimulatedOccultation simulated = Simulator.Run(new Scenario { Seed = 60, FirstSnrVv = firstVv, SecondSnrVv = secondVv });

        // Scintillation that the two carriers do not cancel, while the ray is over 45 km.
        double endS = simulated.Clean.TimesS[simulated.Clean.SampleAt(Moment.AtHeight(45e3))];
        double Scintillation(double timeS) => timeS < endS ? swingM * Math.Sin(3 * (timeS - endS)) : 0;

        Sounding[] soundings =
            [.. Enumerable.Range(0, 10).Select(seed => Flight.Replay(simulated.WithOtherNoise(seed).WithPhase(Scintillation)))];

        Assert.Contains(soundings.SelectMany(sounding => sounding.Bending), level => level.BendingRad < 0);
        Assert.All(soundings, sounding =>
        {
            Assert.NotEqual(SoundingQuality.Rejected, sounding.Quality);
            Assert.InRange(sounding.Levels.Max(level => level.AltitudeM), 60e3, 61e3);
            Assert.InRange(ErrorPercentAt(sounding, simulated, 20e3), -1, 1);
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ARecordingOfFiveMinutesIsUsedToItsEnd(bool rising)
    {
        // The atmosphere, or its top, comes after the first 240 s.
        SimulatedOccultation simulated = Simulator.Run(
            Scenarios.Named("slow") with { Rising = rising, TopHeightM = rising ? 125e3 : 220e3 });

        Sounding sounding = Flight.Replay(simulated.Recording);

        Assert.InRange(simulated.Recording.TimesS[^1], 290, 600);
        Assert.Equal(SoundingQuality.Good, sounding.Quality);
        Assert.InRange(sounding.Levels[0].AltitudeM, 0, 2e3);
        Assert.InRange(sounding.CoreError(simulated.Truth).Percent, 0, 0.05);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(90, 0)]
    public void TheFurthestCentresOfCurvatureThatTheEllipsoidHasAreAccepted(double latitudeDeg, double azimuthDeg)
    {
        // The centre is that of WGS 84's own osculating sphere, so it is never more than 43 km out.
        SimulatedOccultation simulated =
            Simulator.Run(new Scenario { Seed = 61, LatitudeDeg = latitudeDeg, AzimuthDeg = azimuthDeg });

        Sounding sounding = Flight.Replay(simulated.Recording);

        Assert.Equal(SoundingQuality.Good, sounding.Quality);
        Assert.InRange(sounding.Place!.CentreOfCurvatureM.Length, 42e3, 43e3);
        Assert.InRange(sounding.CoreError(simulated.Truth).Percent, 0, 0.05);
    }

    [Theory]
    [InlineData("setting")]
    [InlineData("rising")]
    [InlineData("polar")]
    [InlineData("date-line")]
    public void InertialPositionsTakenForEarthFixedOnesAreFlagged(string preset)
    {
        Recording inertial = Flight.Preset(preset).Recording.WithOrbit(at => new OrbitPoint(
            at.TimeS,
            at.ReceiverM.TurnedAboutZ(1 + Wgs84.RotationRadPerS * at.TimeS),
            at.TransmitterM.TurnedAboutZ(1 + Wgs84.RotationRadPerS * at.TimeS)));

        Sounding sounding = Flight.Replay(inertial);

        Assert.Contains("orbit_not_free_fall", sounding.FlagNames());
        Assert.NotEqual(SoundingQuality.Good, sounding.Quality);
    }

    [Theory]
    [InlineData(-5, 148)]
    [InlineData(5, 79)]
    public void NoLevelLiesUnderTheSeaWhereTheGeoidIsHighestOrLowest(double latitudeDeg, double longitudeDeg)
    {
        // Without noise, the phase goes on smoothly into the Earth's shadow, as an open-loop model's does.
        SimulatedOccultation simulated =
            Simulator.Run(Scenarios.Named("ideal") with { LatitudeDeg = latitudeDeg, LongitudeDeg = longitudeDeg });
        Recording recording = simulated.Recording;
        double[] unknown = Array.ConvertAll(recording.TimesS, _ => double.NaN);

        Sounding sounding = Flight.Replay(recording with
        {
            First = recording.First with { SnrVv = unknown },
            Second = recording.Second with { SnrVv = unknown },
        });

        Assert.InRange(Math.Abs(simulated.Place.UndulationM), 60, 110);
        Assert.InRange(sounding.Levels[0].AltitudeM, 0, 200);
        Assert.InRange(sounding.Bending[0].ImpactParameterM - simulated.SurfaceImpactM, -100, 400);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    [InlineData(18)]
    [InlineData(-18)]
    public void OrbitsThatAreLeapSecondsOutNeverGiveAGoodProfile(double lateS)
    {
        foreach (Recording recording in Scenarios.Names.Select(preset => Flight.Preset(preset).Recording))
        {
            Sounding sounding = Flight.Replay(recording.WithOrbitsLate(lateS));

            Assert.NotEqual(SoundingQuality.Good, sounding.Quality);
        }
    }

    [Theory]
    [InlineData(0.002, 0, "drift_removed")]
    [InlineData(-0.05, 0, "large_drift")]
    [InlineData(0, 3e-4, "large_drift")]
    public void AnOrbitErrorAlongTheLineOfSightIsFlagged(double velocityMPerS, double accelerationMPerS2, string flag)
    {
        // Excess phase is the measured phase less the orbits' range, so it takes up their error.
        Recording recording =
            Flight.Preset("setting").Recording.WithPhase(timeS => timeS * (velocityMPerS + accelerationMPerS2 * timeS / 2));

        Assert.Contains(flag, Flight.Replay(recording).FlagNames());
    }

    private static double ErrorPercentAt(Sounding sounding, SimulatedOccultation simulated, double altitudeM)
    {
        RefractivityLevel level = sounding.Levels.MinBy(level => Math.Abs(level.AltitudeM - altitudeM));
        return 100 * (level.Refractivity / simulated.Atmosphere.Refractivity(level.AltitudeM) - 1);
    }
}
