using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Navigation.Tests.Orbits;

/// <summary>Simulated passes of 25 minutes with both systems, each with a trap after the orbit has settled.</summary>
public class SimulatedOrbitTests
{
    private const int TrapS = 705;

    private static readonly PassScenario Plain =
        new() { SettlingS = 1400, ObservingS = 100, MostOccultations = 0, QuietIntervalS = 5 };

    private static readonly Dictionary<string, (PassScenario Scenario, int Restarts)> Traps = new()
    {
        ["none"] = (Plain, 0),
        ["GPS alone"] = (Plain with { Seed = 1, Galileo = null }, 0),
        ["Galileo alone"] = (Plain with { Seed = 2, Gps = null }, 0),
        ["epochs 30 s apart"] = (Plain with { Seed = 3, QuietIntervalS = 30 }, 0),
        ["low orbit"] = (Plain with { Seed = 4, AltitudeM = 400e3, InclinationDeg = 51.6 }, 0),
        ["week's end"] = (Plain with { WeekEndsAtS = TrapS }, 0),
        ["clock step"] = (Plain with { Clock = ClockKeeping.Stepped, ClockStepAtS = TrapS }, 0),
        ["stamp step"] = (Plain with { Clock = ClockKeeping.OffTheSecond, ClockStepAtS = TrapS }, 0),
        ["new ephemerides"] = (Plain with { NewEphemerisAtS = TrapS }, 0),
        ["gaps"] = (Plain with { Gaps = [new(500, 60), new(TrapS, 400)] }, 0),
        ["reset"] = (Plain with { Reset = new(TrapS, 40) }, 0),
        ["no satellites"] = (Plain with { NoReferences = new(TrapS, 200) }, 0),
        ["manoeuvre"] = (Plain with { Manoeuvre = new(TrapS, 0.5, 5) }, 1),
        ["small manoeuvre"] = (Plain with { Manoeuvre = new(TrapS, 0.02, 5) }, 1),
        ["large manoeuvre"] = (Plain with { Manoeuvre = new(TrapS, 10, 20) }, 4),
        ["time jump back"] = (Plain with { TimeJump = new(new(TrapS, 60), -100) }, 2),
        ["time jump forward"] = (Plain with { TimeJump = new(new(TrapS, 60), 1) }, 2),
    };

    public static TheoryData<string> TrapNames => [.. Traps.Keys];

    [Theory]
    [MemberData(nameof(TrapNames))]
    public void TheOrbitEndsSettledAndIsNeverFalselySo(string trap)
    {
        (PassScenario scenario, int restarts) = Traps[trap];
        OrbitRun run = Fly(scenario);

        AssertSound(run, scenario.Manoeuvre is null ? null : new Spell(TrapS, 20));
        Assert.InRange(run.Filter.Restarts, Math.Min(restarts, 1), restarts);
    }

    [Theory]
    [InlineData(true, false, false)]
    [InlineData(false, true, false)]
    [InlineData(false, false, true)]
    [InlineData(false, true, true)]
    [InlineData(true, true, false)]
    public void AMillisecondsStepInAnyOfStampCodeAndPhaseIsRiddenThrough(bool stamp, bool code, bool phase)
    {
        OrbitRun run = Fly(Plain, (epoch, timeS) =>
        {
            epoch.SecondS += stamp && timeS > TrapS ? 1e-3 : 0;
            foreach (Observation signal in epoch.Observations.Where(_ => timeS > TrapS))
            {
                signal.PseudorangeM += code ? 299792.458 : 0;
                signal.PhaseCycles += phase ? 1e-3 * Gnss.FrequencyHz(signal.Band) : 0;
            }
        });

        AssertSound(run);
        Assert.Equal(0, run.Filter.Restarts);
    }

    [Fact]
    public void OutliersSlipsAndBiasesAreRejected()
    {
        Random random = new(5);
        double[] slips = new double[Gnss.Slots];
        OrbitRun run = Fly(Plain, (epoch, _) =>
        {
            foreach (Observation signal in epoch.Observations.Take(epoch.Count))
            {
                signal.PseudorangeM += (signal.Slot % 9 == 0 ? 15 : 0) + (signal.Slot >= 32 ? 20 : 0)
                    + (random.Next(50) == 0 ? 3e6 : 0);
                signal.PhaseCycles += signal.Band == 1 ? slips[signal.Slot] += random.Next(100) == 0 ? random.Next(-3, 4) : 0 : 0;
            }
        });

        AssertSound(run);
        Assert.Equal(0, run.Filter.Restarts);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(TrapS)]
    public void AFalseEphemerisIsDoubtedAndDoesNoHarm(int fromS)
    {
        SimulatedPass pass = new(Plain);
        SatelliteId[] lasting = [.. pass.Epochs().Last().Signals.Select(signal => signal.Satellite).Distinct()];
        SatelliteId[] spoiled = [lasting[0], lasting[^1]];
        OrbitRun run =
            Fly(Plain with { EphemerisFaults = [.. spoiled.Select(id => new EphemerisFault(id, EphemerisFaultKind.False, fromS))] });

        AssertSound(run);
        Assert.Equal(spoiled, lasting.Where(id => run.Filter.Doubts(Gnss.SlotOf(id.System, id.Number))));
    }

    [Fact]
    public void AGentleThrustIsNoticed()
    {
        OrbitRun run = Fly(Plain with { Manoeuvre = new(TrapS, 0.03, 300) });

        Figures.Note($"At worst {1e3 * run.Settled.Max(error => error.VelocityMPerS):F1} mm/s while settled");
        Assert.InRange(run.Filter.Restarts, 1, 3);
        Assert.DoesNotContain(run.Settled, error => error.SecondS is > TrapS + 80 and < TrapS + 300);
    }

    [Fact]
    public void TheAntennaIsWhereItsOffsetPutsIt()
    {
        SimulatedPass pass = new(Plain with { AntennaOffsetM = new(3, -5, 8) });
        OrbitRun run = NewRun(pass);
        run.Filter.AntennaOffsetM.Set(3, -5, 8);
        pass.Replay(run);

        AssertSound(run);
        Vector antennaM = new();
        double timeS = run.Errors[^1].SecondS + 30;
        run.Filter.Predict(0, pass.Calendar.StartGpsS + timeS, antennaM);
        Assert.InRange((OrbitRun.Of(antennaM) - TrueOrbit.ToEarthFixed(pass.Orbit.AntennaAt(timeS), timeS).PositionM).Length, 0, 1.5);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AReceiverOnTheGroundNeverHasAnOrbit(bool secondCarrier)
    {
        OrbitRun run = Fly(Plain with { Ground = GeoPoint.Of(48, 11), SettlingS = 100, SecondCarrier = secondCarrier });
        Assert.Equal((OrbitStatus.NotInOrbit, 0), (run.Filter.Status, run.Filter.Updates));
    }

    private static OrbitRun NewRun(SimulatedPass pass) => new(pass.Calendar.StartGpsS, timeS =>
    {
        (Vector3D positionM, Vector3D velocityMPerS) = pass.Orbit.EarthFixedAt(timeS);
        return (positionM, velocityMPerS);
    });

    private static OrbitRun Fly(PassScenario scenario, Action<Epoch, double>? edit = null)
    {
        SimulatedPass pass = new(scenario);
        OrbitRun run = NewRun(pass);
        run.Edit = edit;
        pass.Replay(run);
        return run;
    }

    /// <summary>A burn cannot show until it has moved the satellite, so the moments of one are excused.</summary>
    private static void AssertSound(OrbitRun run, Spell? excused = null)
    {
        run.Score(1200);
        Assert.Equal(OrbitStatus.Settled, run.Filter.Status);
        Assert.InRange(run.Errors[^1].PositionM, 0, 2);
        Assert.All(run.Settled.Where(error => excused?.Contains(error.SecondS) != true), error =>
            Assert.InRange(error.VelocityMPerS, 0, Math.Min(3 * error.SigmaMPerS, 3e-3)));
    }
}
