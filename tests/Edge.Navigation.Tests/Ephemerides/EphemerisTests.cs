using Edge.Navigation.Ephemerides;
using Edge.Navigation.Tests.Orbits;
using Edge.Physics;
using Edge.Retrieval.Calibration;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Navigation.Tests.Ephemerides;

public class EphemerisTests
{
    private static readonly BroadcastSet[] Sets =
        [.. new SimulatedPass(new() { SettlingS = 60, ObservingS = 60, MostOccultations = 0 }).Broadcasts().Select(each => each.Set)];

    [Fact]
    public void BothSystemsAgreeWithTheSimulatorsOwnFormulas() => Assert.All(Sets, set =>
    {
        Ephemeris ephemeris = new();
        SimulatedPass.Fill(ephemeris, set);
        TransmitterState state = new();
        Vector3D At(double ageS)
        {
            // Counted from the next week, as after a week's end.
            ephemeris.Evaluate(set.Week + 1, set.ToeS + ageS - GpsWeek.LengthS, state);
            return OrbitRun.Of(state.PositionM);
        }

        Vector3D slopeMPerS = (At(5000.25) - At(4999.75)) / 0.5;
        Vector3D positionM = At(5000);
        Vector3D expectedM = set.Elements.At(set.Satellite.System, 5000).PositionM;
        Assert.InRange(double.Hypot(expectedM.Length - positionM.Length, expectedM.Z - positionM.Z), 0, 1e-5);
        Assert.InRange((slopeMPerS - OrbitRun.Of(state.VelocityMPerS)).Length, 0, 5e-6);
        Assert.Equal(299792458 * set.Elements.ClockS(5000), state.ClockM, 1e-6);
    });

    [Fact]
    public void TheTableGivesOnlyAHealthySetThatCoversTheTime()
    {
        (Ephemeris set, EphemerisTable table) = (new(), new());
        SimulatedPass.Fill(set, Sets[0]);
        Assert.Null(table.Find(set.Slot, set.Week, set.OrbitTimeS));
        Assert.True(table.Add(set));
        Assert.True(table.Find(set.Slot, set.Week, set.OrbitTimeS - 7200)!.IsSameAs(set));
        Assert.Null(table.Find(set.Slot, set.Week, set.OrbitTimeS + 8000));
        Assert.Null(table.Find(set.Slot, set.Week + 1024, set.OrbitTimeS));

        set.Healthy = false;
        Assert.True(table.Add(set));
        Assert.Null(table.Find(set.Slot, set.Week, set.OrbitTimeS));
        set[Element.Eccentricity] = 1;
        Assert.False(table.Add(set));
    }
}
