using Edge.Formats.Orbits;
using Edge.Formats.Rinex;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Retrieval.Calibration;

namespace Edge.Navigation.Tests.Ephemerides;

public class RealEphemerisTests
{
    [Fact]
    public void BroadcastOrbitsAndClocksAgreeWithCode()
    {
        PreciseOrbits orbits = GraceDay.Orbits("cod14193.sp3");
        PreciseClocks clocks = new();
        using Stream content = GraceDay.Open("cod14193.clk");
        Assert.Equal(0, RinexClocks.Read(content, clocks).DamagedLines);
        List<(double PositionM, double VelocityMPerS, double ClockM)> errors = [];
        TransmitterState state = new();
        foreach ((_, Ephemeris set) in GraceDay.Broadcasts().Where(sent => sent.Ephemeris.Healthy))
        {
            SatelliteId satellite = new('G', Gnss.NumberOf(set.Slot));
            double secondS = set.OrbitTimeS - 3333.3;
            if (orbits.At(satellite, GraceDay.Week, secondS) is var (positionM, velocityMPerS)
                && clocks.Covering(satellite, GraceDay.Week, secondS, secondS) is ClockRun clock)
            {
                set.Evaluate(GraceDay.Week, secondS, state);
                errors.Add((
                    (positionM - new Vector3D(state.PositionM.X, state.PositionM.Y, state.PositionM.Z)).Length,
                    (velocityMPerS - new Vector3D(state.VelocityMPerS.X, state.VelocityMPerS.Y, state.VelocityMPerS.Z)).Length,
                    clock.ClockM(GraceDay.Week, secondS) - state.ClockM));
            }
        }

        // The broadcast orbit is the antenna's, a metre or so from the centre of mass. A few sets were ten metres out.
        Assert.InRange(errors.Count, 300, 500);
        Assert.InRange(errors.Select(error => error.PositionM).Order().ElementAt(errors.Count / 2), 0.5, 2);
        Assert.InRange(errors.Max(error => error.PositionM), 0, 20);
        Assert.InRange(errors.Select(error => error.VelocityMPerS).Rms(), 0, 5e-4);
        Assert.InRange(errors.Select(error => error.ClockM).Rms(), 0, 2.5);
    }

    [Fact]
    public void GracesObservationsAreReadWhole()
    {
        using Stream content = GraceDay.Open("graa0800.07o");
        RinexObservations file = new(content);
        Epoch epoch = new();
        Assert.True(file.Next(epoch));
        Assert.Equal((GraceDay.Week, GraceDay.StartS, 27), (epoch.Week, epoch.SecondS, epoch.Count));
        Observation first = epoch.Observations[0];
        Assert.Equal(
            (1, 'W', 23910130.015, 125648581.665), (first.Band, (char)first.Attribute, first.PseudorangeM, first.PhaseCycles));
        int epochs = 1;
        while (file.Next(epoch))
        {
            epochs++;
        }

        Assert.InRange(epochs, 3200, 3300);
        Assert.Null(file.FirstDamage);
    }
}
