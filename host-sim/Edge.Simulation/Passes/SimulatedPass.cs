using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Physics;
using Edge.Simulation.Passes.Orbits;
using Edge.Simulation.Passes.Receiver;

namespace Edge.Simulation.Passes;

/// <summary>A receiver's whole pass, with its truth. It shares no range, ephemeris or decoding code with the payload.</summary>
internal sealed class SimulatedPass
{
    /// <summary>Works out the orbits and the occultations. Observations are made only when they are asked for.</summary>
    /// <exception cref="InputException">The scenario is impossible; the message names the value.</exception>
    public SimulatedPass(PassScenario scenario)
    {
        PassLimits.Check(scenario);
        Scenario = scenario;
        Calendar = PassCalendar.Of(scenario);
        Orbit = new(scenario, Calendar);
        Satellites = Constellations.Of(scenario, Calendar);
        Occultations = new OccultationPlanner(scenario, Calendar, Orbit).Plan(Satellites);
    }

    public PassScenario Scenario { get; }

    public PassCalendar Calendar { get; }

    public TrueOrbit Orbit { get; }

    public IReadOnlyList<TrueSatellite> Satellites { get; }

    /// <summary>In the order in which they graze.</summary>
    public IReadOnlyList<PassOccultation> Occultations { get; }

    /// <summary>The time from the start of the pass, for a GPS week and second.</summary>
    public double TimeS(int week, double secondS) => (long)week * PassCalendar.WeekS - Calendar.StartGpsS + secondS;

    /// <summary>Made afresh, and the same, each time they are read.</summary>
    public IEnumerable<PassEpoch> Epochs()
    {
        foreach (PassEpoch epoch in new ReceiverRun(this).Epochs())
        {
            yield return epoch;
        }
    }

    /// <summary>Each issue that is on the air during the pass and may be logged, in the order in which they came.</summary>
    public IEnumerable<(BroadcastSet Set, int IssuedS)> Broadcasts() => Satellites
        .SelectMany(satellite => Enumerable.Range(0, Scenario.LogsEphemerides ? Scenario.DurationS : 0)
            .Select(satellite.IssuedAtS).OfType<int>().Distinct()
            .Select(issuedS => (Set: satellite.Broadcast(issuedS), IssuedS: issuedS)))
        .OrderBy(each => each.IssuedS);

    /// <summary>Gives the listener what a driver would, without the rounding of a maker's messages.</summary>
    public void Replay(ReceiverListener listener)
    {
        Epoch epoch = new();
        Ephemeris ephemeris = new();
        Vector positionM = new();
        foreach (PassEpoch each in Epochs())
        {
            Fill(epoch, each);
            listener.OnEpoch(epoch);
            foreach (BroadcastSet set in each.Ephemerides)
            {
                Fill(ephemeris, set);
                listener.OnEphemeris(ephemeris);
            }

            if (each.Fix is { PositionM: var fixM })
            {
                positionM.Set(fixM.X, fixM.Y, fixM.Z);
                listener.OnPosition(each.Week, each.SecondOfWeekS, positionM);
            }
        }
    }

    public static void Fill(Ephemeris ephemeris, BroadcastSet set)
    {
        ephemeris.Slot = Gnss.SlotOf(set.Satellite.System, set.Satellite.Number);
        ephemeris.Issue = set.Issue;
        ephemeris.Healthy = set.Healthy;
        ephemeris.Week = set.Week;
        ephemeris.OrbitTimeS = ephemeris.ClockTimeS = set.ToeS;
        KeplerElements k = set.Elements;
        double[] values =
        [
            k.Af0, k.Af1, k.Af2, k.Crs, k.DeltaN, k.M0, k.Cuc, k.E, k.Cus, k.RootA,
            k.Cic, k.Omega0, k.Cis, k.I0, k.Crc, k.Omega, k.OmegaDot, k.IDot,
        ];
        for (int i = 0; i < values.Length; i++)
        {
            ephemeris[(Element)i] = values[i];
        }
    }

    private static void Fill(Epoch epoch, PassEpoch source)
    {
        epoch.Begin(source.Week, source.SecondOfWeekS);
        foreach (PassSignal signal in source.Signals)
        {
            if (epoch.Add(signal.Satellite.System, signal.Satellite.Number, signal.Band, signal.Attribute) is { } observation)
            {
                observation.PseudorangeM = signal.PseudorangeM;
                observation.PhaseCycles = signal.PhaseCycles;
                observation.Cn0DbHz = signal.Cn0DbHz;
                observation.LockTimeS = signal.LockTimeS;
                observation.HalfCycleUnknown = signal.HalfCycleUnknown;
            }
        }
    }
}
