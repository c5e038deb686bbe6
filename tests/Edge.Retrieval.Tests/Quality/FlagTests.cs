using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Simulation;

namespace Edge.Retrieval.Tests.Quality;

/// <summary>The flags of the coder, the payload and the orbit's frame are provoked in the tests of those.</summary>
public class FlagTests
{
    private static readonly Dictionary<string, (SoundingQuality Quality, Func<Recording> Make)> Causes = new()
    {
        ["slips_repaired"] = (SoundingQuality.Good, () => Flight.Preset("slips").Recording),
        ["gaps_bridged"] = (SoundingQuality.Good, () => Flight.Preset("gap").Recording),
        ["drift_removed"] = (SoundingQuality.Good, () => Flight.Preset("drift").Recording),
        ["ended_by_multipath"] =
            (SoundingQuality.Good, () => Clean.WithPhaseByHeight(z => z < 6e3 ? 0.3 * Math.Sin((6e3 - z) / 40) : 0)),
        ["long_gap"] = (SoundingQuality.Degraded, () => Clean.Without(24e3, 28e3)),
        ["l2_lost_high"] = (SoundingQuality.Degraded, () => SecondLostBelow(45e3)),
        ["noisy_bending"] =
            (SoundingQuality.Degraded, () => Clean.WithPhaseByHeight(z => z > 55e3 ? 0.04 * Math.Sin((z - 55e3) / 1.5e3) : 0)),
        ["large_drift"] = (SoundingQuality.Degraded, () => Clean.Recording.WithPhase(timeS => 0.03 * timeS)),
        ["starts_low"] = (SoundingQuality.Degraded, () => Clean.Without(75e3, 200e3)),
        ["ends_high"] = (SoundingQuality.Degraded, () => Clean.Without(-200e3, 16e3)),
        ["far_from_climatology"] =
            (SoundingQuality.Degraded, () => Clean.Recording.WithOrbit(at => at with { TimeS = at.TimeS + 0.6 })),
        ["unlikely_temperature"] =
            (SoundingQuality.Degraded, () => Clean.WithPhaseByHeight(z => 0.4 * Math.Exp(-Math.Pow((z - 31e3) / 1.5e3, 2)))),
        ["large_uncertainty"] = (SoundingQuality.Degraded, () =>
            Simulator.Run(Clean.Scenario with { IonosphereRippleRad = 2e-5, SecondLoss = new(48e3) }).Recording),
        ["unsupported_signal"] = (SoundingQuality.Rejected, () => Clean.Recording with { Second = Clean.Recording.First }),
        ["impossible_orbit"] = (SoundingQuality.Rejected, () => Clean.Recording.WithReceiver(at => at.ReceiverM / 1e3)),
        ["too_little_coverage"] = (SoundingQuality.Rejected, () => Clean.Without(-200e3, 30e3)),
        ["no_l2"] = (SoundingQuality.Rejected, () => SecondLostBelow(200e3)),
        ["unphysical"] = (SoundingQuality.Rejected, () => Clean.Recording.WithOrbit(at => at with { TimeS = at.TimeS + 6 })),
    };

    public static TheoryData<string> Flags => [.. Causes.Keys];

    private static SimulatedOccultation Clean => Flight.Preset("setting");

    [Fact]
    public void ACleanOccultationHasNoFlag() => Assert.Empty(Flight.Replay(Clean.Recording).Flags);

    [Theory]
    [InlineData(10e3, true)]
    [InlineData(15e3, false)]
    public void AShortGapDegradesAProfileOnlyWhereAirIsMoist(double heightM, bool degrades) =>
        Assert.Equal(degrades, Flight.Replay(Clean.Without(heightM - 400, heightM)).Quality == SoundingQuality.Degraded);

    [Theory]
    [MemberData(nameof(Flags))]
    public void EachFlagIsSetByItsCause(string flag)
    {
        Sounding sounding = Flight.Replay(Causes[flag].Make());

        Assert.Contains(flag, sounding.FlagNames());
        Assert.Equal(Causes[flag].Quality, sounding.Quality);
        Assert.Equal(sounding.Quality == SoundingQuality.Rejected, sounding.Levels.Count == 0);
    }

    [Fact]
    public void AJumpInTheOrbitRejects() => Assert.Equal(
        ["impossible_orbit"],
        Flight.Replay(Clean.Recording.WithReceiver(at => at.ReceiverM + new Vector3D(at.TimeS > 40 ? 500 : 0, 0, 0))).FlagNames());

    [Fact]
    public void DiagnosticsGiveWhatTheSimulatorPutIn()
    {
        static SoundingDiagnostics Found(string preset) => Flight.Replay(Flight.Preset(preset).Recording).Diagnostics!;

        Assert.Equal(4, Found("slips").SlipsRepaired);
        Assert.Equal(1, Found("gap").GapsBridged);
        Assert.Equal(0.005, Found("drift").DriftMPerS, 5e-4);
        Assert.Equal(300, Found("weak").FirstSnrVv, 6.0);
        Assert.Equal(80, Found("weak").SecondSnrVv, 2.0);
        Assert.InRange(Found("l2-lost-high").SecondCarrierFloorM, 30e3, 32e3);
        Assert.InRange(Found("l2-noise").SecondCarrierFloorM, 18e3, 20e3);
        Assert.InRange(Found("l2-runaway").SecondCarrierFloorM, 20e3, 26e3);
    }

    private static Recording SecondLostBelow(double heightM) =>
        Clean.Recording with { Second = Clean.Recording.Second.Between(Clean, -200e3, heightM, _ => double.NaN) };
}
