using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Simulation.Tests.Passes;

/// <summary>Each setting does to the log what it says, when it says.</summary>
public sealed class PassTrapTests
{
    private const double MillisecondM = 299792.458;

    private static readonly PassScenario Plain =
        new() { Seed = 4, SettlingS = 10, ObservingS = 200, RateHz = 10, Rising = false, MostOccultations = 1, SlipsPerHour = 0 };

    private static readonly PassOccultation Setting = new SimulatedPass(Plain).Occultations[0];
    private static readonly int MiddleS = (int)Setting.MiddleTimeS;

    [Fact]
    public void ASeedAlwaysGivesTheSameLog()
    {
        SimulatedPass pass = new(Plain);

        Assert.Equal(new SbfLog().Bytes(pass), new SbfLog().Bytes(pass));
        Assert.Equal(new SbfLog().Bytes(pass), new SbfLog().Bytes(new(Plain)));
        Assert.NotEqual(new SbfLog().Bytes(pass), new SbfLog().Bytes(new(Plain with { Seed = 5 })));
    }

    [Fact]
    public void AnySeedFliesAndLosesTheSecondCarrierFirst() => Assert.All(Enumerable.Range(0, 6), seed =>
    {
        SimulatedPass pass = new(new()
        {
            Seed = seed,
            SettlingS = 200,
            ObservingS = 400,
            RateHz = 2,
            AltitudeM = 400e3 + 90e3 * seed,
            IonosphereStrength = 3 - seed % 3,
            Gps = SignalPair.GpsL1L5,
        });
        PassEpoch[] epochs = [.. pass.Epochs()];
        Assert.All(pass.Occultations, each =>
        {
            int[] carriers = [.. epochs.Where(epoch => each.UnderWay.Contains(epoch.TimeS))
                .Select(epoch => Of(epoch, each.Transmitter).Length)];
            Assert.Equal(each.Rising ? carriers.Order() : carriers.OrderDescending(), carriers);
            Assert.Equal([0, 1, 2], carriers.Distinct().Order());
        });
    });

    [Fact]
    public void TheRateIsHighOnlyInAnOccultationAndMayChange()
    {
        PassEpoch[] epochs = Epochs(Plain with { QuietIntervalS = 10, RateChange = new(MiddleS, 50) });
        int Within(double fromS, double durationS) =>
            epochs.Count(epoch => new Spell(fromS - 1e-4, durationS).Contains(epoch.TimeS));

        Assert.Equal((1, 10, 50), (Within(0, 10), Within(MiddleS - 1, 1), Within(MiddleS, 1)));
    }

    [Fact]
    public void TheWeekEndsWhereItIsToldAndTheOccultationStays()
    {
        SimulatedPass pass = new(Plain with { WeekEndsAtS = MiddleS });

        Assert.Equal(MiddleS, Assert.Single(pass.Epochs(), epoch => epoch.MillisecondOfWeek == 0).TimeS, 1e-6);
        Assert.Equal(Setting.MiddleTimeS, pass.Occultations[0].MiddleTimeS, 0.01);
    }

    [Theory]
    [InlineData((int)ClockKeeping.Steered)]
    [InlineData((int)ClockKeeping.Stepped)]
    public void AClockStepMovesCodeAndPhaseByAMillisecond(int clock)
    {
        (PassEpoch before, PassEpoch after) = Across(Plain with { Clock = (ClockKeeping)clock, ClockStepAtS = MiddleS - 0.05 });

        int stepMs = after.ClockStepsMs - before.ClockStepsMs;
        Assert.Equal((1, 100), (Math.Abs(stepMs), after.StampMs - before.StampMs));
        Assert.All(before.Signals.Zip(after.Signals), pair =>
        {
            double movedM =
                -(pair.First.DopplerHz + pair.Second.DopplerHz) / 2 * pair.First.WavelengthM * (after.TimeS - before.TimeS);
            Assert.Equal(stepMs * MillisecondM, pair.Second.PseudorangeM - pair.First.PseudorangeM - movedM, 5.0);
            Assert.Equal(
                stepMs * MillisecondM, (pair.Second.PhaseCycles - pair.First.PhaseCycles) * pair.First.WavelengthM - movedM, 0.05);
        });
    }

    [Fact]
    public void StampsOffTheSecondMoveInsteadOfTheClock()
    {
        (PassEpoch before, PassEpoch after) =
            Across(Plain with { Clock = ClockKeeping.OffTheSecond, ClockStepAtS = MiddleS - 0.05 });

        Assert.Equal(892, before.StampMs % 1000);
        Assert.Equal(1, Math.Abs(after.StampMs - before.StampMs - 100));
        Assert.Equal(before.ClockAheadS, after.ClockAheadS, 1e-6);
    }

    [Fact]
    public void EphemeridesChangeFailAndGoMissing()
    {
        SatelliteId unhealthy = new('G', 1), wrong = new('G', 2), missing = new('E', 3), sound = new('E', 4);
        PassEpoch[] epochs = Epochs(Plain with
        {
            BroadcastError = 0,
            NewEphemerisAtS = MiddleS,
            EphemerisFaults =
            [
                new(unhealthy, EphemerisFaultKind.Unhealthy, 5), new(wrong, EphemerisFaultKind.False, 5),
                new(missing, EphemerisFaultKind.Missing),
            ],
        });
        (int AtS, BroadcastSet Set)[] Logged(SatelliteId satellite) => [.. epochs.SelectMany(
            epoch => epoch.Ephemerides.Where(set => set.Satellite == satellite).Select(set => ((int)Math.Round(epoch.TimeS), set)))
                .Take(2)];

        Assert.Empty(Logged(missing));
        Assert.Equal([(0, true), (5, false)], Logged(unhealthy).Select(each => (each.AtS, each.Set.Healthy)));
        Assert.Contains(epochs, epoch => Math.Abs(epoch.TimeS - MiddleS) < 0.01 && epoch.Ephemerides.Count == 55);
        Assert.Equal(2, Logged(sound).DistinctBy(each => each.Set.Issue).Count());
        (BroadcastSet right, BroadcastSet told) = (Logged(wrong)[0].Set, Logged(wrong)[1].Set);
        double meanRad = right.Elements.After('G', told.ReferenceGpsS - right.ReferenceGpsS).M0;
        Assert.Equal(3e3, (told.Elements.M0 - meanRad) * 26_560e3, 1.0);
    }

    [Fact]
    public void WithoutReferencesOnlyTheOccultingSatelliteIsLeft()
    {
        (PassEpoch before, PassEpoch after) = Across(Plain with { NoReferences = new(MiddleS - 0.05, 5) });

        Assert.InRange(before.BySatellite().Count(), 12, 32);
        Assert.Equal(Setting.Transmitter, Assert.Single(after.BySatellite())[0].Satellite);
    }

    [Fact]
    public void LockIsKeptThroughAGapAndLostInAReset()
    {
        (PassEpoch before, PassEpoch gap) = Across(Plain with { Gaps = [new(MiddleS, 2)] });
        PassEpoch reset = Across(Plain with { Reset = new(MiddleS, 2) }).After;

        Assert.Equal((2100, 2100), (gap.StampMs - before.StampMs, reset.StampMs - before.StampMs));
        Assert.All(gap.Signals, signal => Assert.True(signal.LockTimeS > 2));
        Assert.All(reset.Signals, signal =>
            Assert.Equal((0, signal is { Band: 1, Satellite.System: 'G' }), (signal.LockTimeS, signal.HalfCycleUnknown)));
        Assert.Equal(56, reset.Ephemerides.Count);
    }

    [Fact]
    public void AJumpInTimeChangesOnlyTheStamps()
    {
        PassEpoch plain = Across(Plain).After, jumped = Across(Plain with { TimeJump = new(new(MiddleS, 3), -3600) }).After;

        Assert.Equal(-3_600_000, jumped.StampMs - plain.StampMs);
        Assert.Equal(plain.Signals, jumped.Signals);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ASlipMayOrMayNotRestartTheLockTime(bool reported)
    {
        PassScenario slipping = Plain with { Slips = [new(Setting.Transmitter, MiddleS - 0.05, 3, SecondCarrier: true, reported)] };

        PassSignal[] plain = Of(Across(Plain).After, Setting.Transmitter);
        PassSignal[] slipped = Of(Across(slipping).After, Setting.Transmitter);

        Assert.Equal(plain[0], slipped[0]);
        Assert.Equal(3, slipped[1].PhaseCycles - plain[1].PhaseCycles, 1e-6);
        Assert.Equal(reported, slipped[1].LockTimeS < 1);
    }

    [Fact]
    public void AManoeuvreAndAnAntennaMoveTheReceiver()
    {
        TrueOrbit plain = new SimulatedPass(Plain).Orbit;
        TrueOrbit moved = new SimulatedPass(Plain with { Manoeuvre = new(50, 0.5, 10), AntennaOffsetM = new(0.4, -1, 0) }).Orbit;
        (Vector3D positionM, Vector3D velocityMPerS) = plain.AntennaAt(50);

        Assert.Equal(plain.EarthFixedAt(50), moved.EarthFixedAt(50));
        Assert.Equal(0.4, (moved.AntennaAt(50).PositionM - positionM).Dot(positionM.Unit), 1e-6);
        Assert.Equal(-1, (moved.AntennaAt(50).PositionM - positionM).Dot(velocityMPerS.Unit), 1e-2);
        Assert.Equal(0.5, moved.AntennaAt(60).VelocityMPerS.Length - plain.AntennaAt(60).VelocityMPerS.Length, 1e-3);
    }

    [Fact]
    public void AReceiverOnTheGroundStaysThereAndSeesNoOccultation()
    {
        SimulatedPass pass = new(Plain with { Ground = new GeoPoint(0, 90), SecondCarrier = false, LogsEphemerides = false });

        Assert.Empty(pass.Occultations);
        Assert.InRange((pass.Orbit.EarthFixedAt(123.4).PositionM - new Vector3D(0, 6378137, 0)).Length, 0, 1e-6);
        Assert.All(pass.Epochs(), epoch =>
            Assert.True(epoch is { Signals.Count: > 10, Ephemerides: [] } && epoch.Signals.All(each => each.Band == 1)));
    }

    [Fact]
    public void WhatCannotBeSimulatedIsRefusedByName()
    {
        static string Refusal(PassScenario scenario) => Assert.Throws<InputException>(() => new SimulatedPass(scenario)).Message;

        Assert.StartsWith("RateHz is 30", Refusal(Plain with { RateHz = 30 }));
        Assert.StartsWith("AltitudeM is NaN", Refusal(Plain with { AltitudeM = double.NaN }));
        Assert.StartsWith("the signals are BeiDou", Refusal(Plain with { Gps = SignalPair.BeiDouB1IB3I }));
    }

    private static PassEpoch[] Epochs(PassScenario scenario) => [.. new SimulatedPass(scenario).Epochs()];

    private static PassSignal[] Of(PassEpoch epoch, SatelliteId satellite) =>
        [.. epoch.Signals.Where(each => each.Satellite == satellite)];

    /// <summary>The last epoch before the middle of the occultation, and the next.</summary>
    private static (PassEpoch Before, PassEpoch After) Across(PassScenario scenario)
    {
        PassEpoch[] two = [.. new SimulatedPass(scenario).Epochs().SkipWhile(epoch => epoch.TimeS < MiddleS - 0.15).Take(2)];
        return (two[0], two[1]);
    }
}
