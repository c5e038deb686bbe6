using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Raw;

namespace Edge.Simulation.Tests;

public sealed class RawTests
{
    private const double LightSpeed = 299792458;

    [Theory]
    [InlineData(1e-10, 0, 1, 1e-10)]
    [InlineData(1e-10, 0, 4, 0.5e-10)]
    [InlineData(0, 1e-10, 1, 1e-10)]
    [InlineData(0, 1e-10, 4, 2e-10)]
    public void AClockHasTheAllanDeviationThatItWasGiven(double white, double walk, double tauS, double expected)
    {
        var clock = new Clock(new(1e-3, 1e-6, 0, white, walk), 2000, new Draws(1, DrawStream.Clocks));
        double meanSquareM2 = Enumerable.Range(0, 1990)
            .Average(t => Math.Pow(clock.AheadM(t) - 2 * clock.AheadM(t + tauS) + clock.AheadM(t + 2 * tauS), 2));

        Assert.Equal(expected, Math.Sqrt(meanSquareM2 / 2) / (tauS * LightSpeed), 0.1 * expected);
        Assert.Equal(50, clock.TimeAtS(50) + clock.AheadM(clock.TimeAtS(50)) / LightSpeed, 1e-13);
    }

    [Fact]
    public void AnEccentricOrbitMovesTheClockAsTheGpsSpecificationSays()
    {
        // A metre away, range and delay are nothing. IS-GPS-200 has the clock ahead by F e √A sin E.
        const double F = -4.442807633e-10;
        const double Eccentricity = 0.02;
        var orbit = new KeplerOrbit(new(26_560e3, 0, 0), new(0, 1, 0), Eccentricity, trueAnomalyRad: 0.3);
        var perfect = new Clock(Oscillator.Perfect, 300, new Draws(0, DrawStream.Clocks));
        var transmitter = new Transmitter(orbit, 0, perfect, perfect);
        double RestM(double timeS)
        {
            Vector3D sourceM = orbit.PositionM(timeS);
            double cosE = (1 - sourceM.Length / orbit.SemiMajorM) / Eccentricity;
            double aheadS = F * Eccentricity * Math.Sqrt(orbit.SemiMajorM) * Math.Sqrt(1 - cosE * cosE);
            return transmitter.PhaseM(sourceM + new Vector3D(0, 0, 1), timeS) - 1 + LightSpeed * aheadS;
        }

        Assert.Equal(RestM(0), RestM(300), 1e-5);
    }

    [Fact]
    public void RawPhaseIsTheRangeToTheMomentOfSendingAndSomeCentimetresOfRelativity()
    {
        Recording recording = Simulator.Run(new() { Raw = new() { Oscillator = Oscillator.Perfect } }).Recording;
        double RestM(int second) =>
            recording.Raw!.RangeAndClocksM[50 * second] + recording.Raw.Epochs.Single(e => e.TimeS == second).Occulted.ClockM
            - recording.Orbit.Where(at => at.TimeS == second).Select(at => (at.ReceiverM - at.TransmitterM).Length).Single();

        Assert.InRange(RestM(0), 0.02, 0.07);
        Assert.Equal(RestM(0), RestM(60), 0.1);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(100)]
    public void OpenLoopAddsHalfCyclesAtFiftyBitsASecondBelowItsHeight(double rateHz)
    {
        SimulatedOccultation closed = Simulator.Run(new() { SampleRateHz = rateHz });
        CarrierTrack open = (closed with { Scenario = closed.Scenario with { OpenLoop = new(12e3, 15) } }).WithOtherNoise(0).First;
        double wavelengthM = LightSpeed / open.FrequencyHz;
        double[] halves = [.. open.ExcessPhaseM.Zip(closed.Recording.First.ExcessPhaseM, (a, b) => 2 * (a - b) / wavelengthM)];
        int first = Array.FindIndex(closed.Clean.First.ImpactHeightM, heightM => heightM < 12e3);
        int[] edges = [.. Enumerable.Range(1, halves.Length - 1).Where(i => Math.Round(halves[i] - halves[i - 1]) % 2 != 0)];

        Assert.All(halves, value => Assert.Equal(Math.Round(value), value, 1e-6));
        Assert.InRange(edges[0], first, first + 20);
        Assert.Equal(25, edges.Length * rateHz / (halves.Length - first), 2.0);
        Assert.Single(edges.Skip(1).Select(i => i % (int)(rateHz / 50)).Distinct());
        Assert.Equal(first, Array.FindIndex(open.PhaseModelM!, double.IsFinite));
        double modelErrorM =
            open.PhaseModelM![^1] - open.PhaseModelM[^2] - closed.Clean.First.ExcessPhaseM[^1] + closed.Clean.First.ExcessPhaseM[^2];
        Assert.Equal(15, modelErrorM * rateHz / wavelengthM, 1e-3);
    }
}
