using Edge.Physics;
using Edge.Simulation;
using Edge.Simulation.Geometry;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Hil.Faults;

/// <summary>What a receiver does wrong, under right checksums. Each fault is a change to the epochs of a simulated pass.</summary>
internal sealed class ReceiverFaults(LogTrial trial)
{
    private const double MillisecondM = 1e-3 * Ellipsoid.LightSpeedMPerS;

    /// <returns>The epoch as it is logged, which is the same object if no fault touches it; null if it is not logged.</returns>
    public Func<PassEpoch, PassEpoch?> Of(FaultPlan plan)
    {
        Func<PassEpoch, PassEpoch?>[] faults =
        [
            .. plan.Kinds.Select(kind => kind switch
            {
                FaultKind.ReceiverReset => Reset(plan.Has(kind)!),
                FaultKind.TimeJump => JumpInTime(plan.Has(kind)!, isAlone: plan.Kinds.Count == 1),
                FaultKind.ClockStep => StepClock(plan.Has(kind)!),
                FaultKind.FalseEphemeris => FalsifyEphemeris(plan.Has(kind)!),
                FaultKind.Slip => Slip(plan.Has(kind)!),
                _ => null,
            }).OfType<Func<PassEpoch, PassEpoch?>>(),
        ];
        return epoch => faults.Aggregate((PassEpoch?)epoch, (changed, fault) => changed is null ? null : fault(changed));
    }

    private static double LogUniform(Draws draws, double least, double most) =>
        Math.Exp(draws.Uniform(Math.Log(least), Math.Log(most)));

    private static PassEpoch WithSignals(PassEpoch epoch, Func<PassSignal, PassSignal> change) =>
        epoch with { Signals = [.. epoch.Signals.Select(change)] };

    private static PassSignal Moved(PassSignal signal, double codeM, double phaseM) => signal with
    {
        PseudorangeM = signal.PseudorangeM + codeM,
        PhaseCycles = signal.PhaseCycles + phaseM / signal.WavelengthM,
    };

    private static PassSignal Slipped(PassSignal signal, double cycles, double lockTimeS) =>
        signal with { PhaseCycles = signal.PhaseCycles + cycles, LockTimeS = Math.Min(signal.LockTimeS, lockTimeS) };

    /// <summary>Most often within an occultation, or else shortly before one, or at any time.</summary>
    private (double AtS, SatelliteId Occulted) Moment(Draws draws)
    {
        PassOccultation aim = draws.OneOf([.. trial.Pass.Occultations]);
        double fromS = draws.OneOf(aim.UnderWay.FromS, aim.UnderWay.FromS, aim.UnderWay.FromS - 120, 0);
        return (draws.Uniform(fromS, aim.UnderWay.UntilS), aim.Transmitter);
    }

    /// <summary>It falls silent, and comes back with new ambiguities and its clock up to 0.3 ms from where it was.</summary>
    private Func<PassEpoch, PassEpoch?> Reset(Draws draws)
    {
        Spell silence = new(Moment(draws).AtS, LogUniform(draws, 1, 60));
        double aheadS = draws.Uniform(-3e-4, 3e-4);
        int[] cycles = [.. Enumerable.Range(0, 64).Select(_ => draws.Integer(-100, 100))];
        return epoch => epoch.TimeS < silence.FromS ? epoch : silence.Contains(epoch.TimeS) ? null : WithSignals(epoch, signal =>
        {
            // Under the same stamp it measures that much earlier.
            double shiftM = aheadS * (Ellipsoid.LightSpeedMPerS + signal.DopplerHz * signal.WavelengthM);
            int ambiguity = cycles[(signal.Satellite.Number + 7 * signal.Band) % cycles.Length];
            return Slipped(Moved(signal, shiftM, shiftM), ambiguity, epoch.TimeS - silence.UntilS);
        });
    }

    /// <summary>The stamps alone are wrong, either way, for a while or for good.</summary>
    private Func<PassEpoch, PassEpoch?> JumpInTime(Draws draws, bool isAlone)
    {
        const long WeekMs = PassCalendar.WeekS * 1000L;
        const int LeapMs = 18_000;
        Spell during = new(Moment(draws).AtS, draws.OneOf(LogUniform(draws, 0.1, 100), PassLimits.LongestS));
        long jumpMs = draws.OneOf(-1, 1)
            * draws.OneOf((long)LogUniform(draws, 2, 1e3), (long)LogUniform(draws, 1e3, 1e7), draws.OneOf(1000, LeapMs));

        // Only a payload that has had the right week can know a wrong one.
        bool weekIsKnown = isAlone && during.FromS > trial.Pass.Scenario.SettlingS / 2.0;
        jumpMs = weekIsKnown && draws.Chance(0.3) ? draws.OneOf(1, -1, -1024) * WeekMs : jumpMs;
        return epoch => during.Contains(epoch.TimeS) ? epoch with { StampMs = epoch.StampMs + jumpMs } : epoch;
    }

    /// <summary>
    /// A step of 1 ms in any of stamp, code and phase. SBF holds the phase less the code, so there those go together.
    /// </summary>
    private Func<PassEpoch, PassEpoch?> StepClock(Draws draws)
    {
        double atS = Moment(draws).AtS;
        int sign = draws.OneOf(-1, 1);
        int parts = trial.Format == LogFormat.Septentrio ? draws.OneOf(0b001, 0b110, 0b111) : draws.Integer(0b001, 0b111);
        (int stamp, int code, int phase) = (sign * (parts & 1), sign * (parts >> 1 & 1), sign * (parts >> 2));
        return epoch => epoch.TimeS < atS ? epoch
            : WithSignals(epoch, signal => Moved(signal, code * MillisecondM, phase * MillisecondM)) with
            {
                StampMs = epoch.StampMs + stamp,
            };
    }

    /// <summary>From some moment on, or from the start, one element of a satellite's ephemeris is 30 m to 30 km out.</summary>
    private Func<PassEpoch, PassEpoch?> FalsifyEphemeris(Draws draws)
    {
        const double DriftSpanS = 1000;
        (double atS, SatelliteId occulted) = Moment(draws);
        PassEpoch first = draws.Chance(0.2) ? trial.Epochs[0] : EpochAt(atS);
        SatelliteId liar = draws.OneOf(occulted, occulted, draws.OneOf([.. first.Signals]).Satellite);
        double errorM = draws.OneOf(-1, 1) * LogUniform(draws, 30, 30e3);
        (int element, int newIssue) = (draws.Integer(0, 5), draws.Integer(0, 1));
        BroadcastSet Falsified(BroadcastSet set)
        {
            KeplerElements k = set.Elements;
            double axisM = k.RootA * k.RootA;
            KeplerElements wrong = element switch
            {
                0 => k with { M0 = k.M0 + errorM / axisM },
                1 => k with { Omega0 = k.Omega0 + errorM / axisM },
                2 => k with { I0 = k.I0 + errorM / axisM },
                3 => k with { RootA = Math.Sqrt(axisM + errorM) },
                4 => k with { Af0 = k.Af0 + errorM / Ellipsoid.LightSpeedMPerS },
                _ => k with { Af1 = k.Af1 + errorM / DriftSpanS / Ellipsoid.LightSpeedMPerS },
            };
            return set with { Issue = set.Issue + 100 * newIssue, Elements = wrong.Rounded(liar.System) };
        }

        BroadcastSet latest = trial.Epochs.TakeWhile(epoch => epoch.TimeS <= first.TimeS)
            .SelectMany(epoch => epoch.Ephemerides).Last(set => set.Satellite == liar);
        return epoch => epoch.TimeS == first.TimeS
            ? epoch with { Ephemerides = [.. epoch.Ephemerides.Where(set => set.Satellite != liar), Falsified(latest)] }
            : epoch.TimeS > first.TimeS && epoch.Ephemerides.Any(set => set.Satellite == liar)
                ? epoch with { Ephemerides = [.. epoch.Ephemerides.Select(set => set.Satellite == liar ? Falsified(set) : set)] }
                : epoch;
    }

    /// <summary>
    /// One satellite slips up to five times within a minute, on either carrier or both, and the lock time may not tell.
    /// </summary>
    private Func<PassEpoch, PassEpoch?> Slip(Draws draws)
    {
        (double atS, SatelliteId occulted) = Moment(draws);
        SatelliteId satellite = draws.OneOf(occulted, occulted, draws.OneOf([.. EpochAt(atS).Signals]).Satellite);
        List<PassSlip> slips = [];
        for (int left = draws.Integer(1, 5); left > 0; left--, atS += LogUniform(draws, 0.1, 15))
        {
            bool reported = draws.Chance(0.5);
            foreach (bool second in draws.OneOf<bool[]>([false], [true], [false, true]))
            {
                double cycles = draws.OneOf(-1, 1) * draws.OneOf(0.5, 1, Math.Round(LogUniform(draws, 1, 1000)));
                slips.Add(new PassSlip(satellite, atS, cycles, second, reported));
            }
        }

        PassSignal After(PassSignal signal, double timeS) => slips
            .Where(slip => slip.AtS <= timeS && slip.SecondCarrier == (signal.Band != 1))
            .Aggregate(signal, (each, slip) => Slipped(each, slip.Cycles, slip.Reported ? timeS - slip.AtS : double.MaxValue));
        return epoch => epoch.TimeS < slips[0].AtS ? epoch
            : WithSignals(epoch, signal => signal.Satellite == satellite ? After(signal, epoch.TimeS) : signal);
    }

    private PassEpoch EpochAt(double timeS) => trial.Epochs.FirstOrDefault(epoch => epoch.TimeS >= timeS) ?? trial.Epochs[^1];
}
