using Edge.Physics;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Simulation.Passes.Receiver;

/// <summary>One run of the receiver through a pass. It holds no epoch but the present one.</summary>
internal sealed class ReceiverRun(SimulatedPass pass)
{
    /// <summary>Ephemerides are logged when they change, and all of them this often, for a log that is cut.</summary>
    private const int RepeatS = 300;
    private const double FixNoiseM = 1.5;
    private const double FixNoiseMPerS = 0.03;

    private readonly PassScenario scenario = pass.Scenario;
    private readonly Crystal clock = new(pass.Scenario);
    private readonly Draws fixNoise = new(pass.Scenario.Seed, DrawStream.ReferenceNoise);
    private readonly SatelliteChannel[] channels =
        [.. pass.Satellites.Select(each => new SatelliteChannel(pass.Scenario, each, pass.Occultations))];
    private readonly int?[] loggedIssuesS = new int?[pass.Satellites.Count];
    private int repeatAtS;
    private bool down;

    public IEnumerable<PassEpoch> Epochs()
    {
        for (int second = 0; second < scenario.DurationS; second++)
        {
            Vector3D antennaM = pass.Orbit.AntennaAt(second).PositionM;
            Array.ForEach(channels, channel => channel.Look(second, antennaM));
            var thisSecond = new Spell(second, 1);
            bool busy = pass.Occultations.Any(each => each.UnderWay.Overlaps(thisSecond));
            int rateHz = !busy ? 1 : second >= scenario.RateChange?.AtS ? scenario.RateChange.RateHz : scenario.RateHz;
            bool logged = busy || pass.Calendar.Floor(second, scenario.QuietIntervalS) == second;
            for (int ms = 0; ms < 1000; ms += 1000 / rateHz)
            {
                clock.RunTo(second + ms / 1e3);
                if (IsUp(second + ms / 1e3) && logged && Measure(second, ms) is { } epoch)
                {
                    yield return epoch;
                }
            }
        }
    }

    private bool IsUp(double timeS)
    {
        bool wasDown = down;
        down = scenario.Reset?.Contains(timeS) == true;
        if (down && !wasDown)
        {
            clock.Restart();
            Array.ForEach(channels, channel => channel.Drop());
            repeatAtS = 0;
        }

        return !down;
    }

    private PassEpoch? Measure(int second, int ms)
    {
        double roundS = second + ms / 1e3, timeS = second + (ms + clock.StampShiftMs) / 1e3 - clock.AheadS;
        (Vector3D PositionM, Vector3D VelocityMPerS) antenna = pass.Orbit.AntennaAt(timeS);
        List<PassSignal> signals = new(channels.Length);
        foreach (SatelliteChannel channel in channels)
        {
            channel.Measure(timeS, antenna, clock, signals);
        }

        int jumpS = scenario.TimeJump is { } jump && jump.During.Contains(roundS) ? jump.JumpS : 0;
        return scenario.Gaps.Any(gap => gap.Contains(roundS)) ? null : new()
        {
            TimeS = timeS,
            StampMs = (pass.Calendar.StartGpsS + second + jumpS) * 1000 + ms + clock.StampShiftMs,
            ClockAheadS = clock.AheadS,
            ClockStepsMs = clock.StepsMs,
            Signals = signals,
            Ephemerides = ms == 0 && scenario.LogsEphemerides ? EphemeridesDue(second) : [],
            Fix = ms == 0 ? Blurred(TrueOrbit.ToEarthFixed(antenna, timeS)) : null,
        };
    }

    private List<BroadcastSet> EphemeridesDue(int second)
    {
        bool all = second >= repeatAtS;
        repeatAtS = all ? second + RepeatS : repeatAtS;
        List<BroadcastSet> due = [];
        for (int i = 0; i < loggedIssuesS.Length; i++)
        {
            if (pass.Satellites[i].IssuedAtS(second) is int issuedS && (all || issuedS != loggedIssuesS[i]))
            {
                loggedIssuesS[i] = issuedS;
                due.Add(pass.Satellites[i].Broadcast(issuedS));
            }
        }

        return due;
    }

    private EarthFixedState Blurred(EarthFixedState state)
    {
        Vector3D Normal() => new(fixNoise.ComplexNormal().Real, fixNoise.ComplexNormal().Real, fixNoise.ComplexNormal().Real);
        return new(state.PositionM + FixNoiseM * Normal(), state.VelocityMPerS + FixNoiseMPerS * Normal());
    }
}
