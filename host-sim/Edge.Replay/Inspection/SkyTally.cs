using Edge.Formats.Inspection;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Physics;

namespace Edge.Replay.Inspection;

/// <summary>The observations of one signal of one satellite.</summary>
internal sealed class SignalTally(string name)
{
    private double _sumDbHz;
    private long _strengths;

    public string Name => name;

    public long Count { get; private set; }

    public long WithPhase { get; private set; }

    public double? MeanCn0DbHz => _strengths == 0 ? null : _sumDbHz / _strengths;

    public void Add(Observation signal)
    {
        Count++;
        WithPhase += signal.PhaseCycles == Scalar.Missing ? 0 : 1;
        if (signal.Cn0DbHz != Scalar.Missing)
        {
            _sumDbHz += signal.Cn0DbHz;
            _strengths++;
        }
    }
}

/// <summary>What a log has of one satellite.</summary>
internal sealed class SatelliteTally(SatelliteId id)
{
    public SatelliteId Id => id;

    public Dictionary<int, SignalTally> Signals { get; } = [];

    public long Epochs { get; set; }

    /// <summary>Those with code and phase on two bands that the payload can pair.</summary>
    public long PairedEpochs { get; set; }

    /// <summary>Whether a healthy one covered any of its epochs.</summary>
    public bool HadEphemeris { get; set; }

    public bool WasUnhealthy { get; set; }

    public double? LowestDeg { get; set; }

    public double? HighestDeg { get; set; }
}

/// <summary>How many satellites an epoch has: in all, with two carriers, and with an ephemeris as well.</summary>
internal readonly record struct SkyCount(double LoggedS, int Tracked, int Paired, int Usable);

/// <summary>The satellites and signals of GPS and Galileo, as the payload saw them.</summary>
internal sealed class SkyTally
{
    private readonly SatelliteTally[] _bySlot =
        [.. Enumerable.Range(0, Gnss.Slots).Select(slot => new SatelliteTally(InspectionTables.SatelliteOf(slot)))];

    public IEnumerable<SatelliteTally> Satellites => _bySlot.Where(satellite => satellite.Epochs > 0);

    public Thinned<SkyCount> Counts { get; } = new();

    /// <summary>The most of each at once.</summary>
    public SkyCount Most { get; private set; }

    public SatelliteTally this[int slot] => _bySlot[slot];

    public void Add(Epoch epoch, Sky sky)
    {
        foreach (Observation signal in epoch.Observations.AsSpan(0, epoch.Count))
        {
            Dictionary<int, SignalTally> signals = _bySlot[signal.Slot].Signals;
            int key = signal.Band << 8 | signal.Attribute;
            if (!signals.TryGetValue(key, out SignalTally? tally))
            {
                signals[key] = tally = new SignalTally(InspectionTables.SignalOf(signal.Band, signal.Attribute));
            }

            tally.Add(signal);
        }

        foreach (TrackedSatellite satellite in sky.InView.AsSpan(0, sky.Count))
        {
            _bySlot[satellite.Slot].Epochs++;
            _bySlot[satellite.Slot].PairedEpochs += IsPaired(satellite) ? 1 : 0;
        }
    }

    /// <summary>What changes slowly, and so need not be looked at in every epoch.</summary>
    public void Survey(Sky sky, EphemerisTable ephemerides, double loggedS)
    {
        int paired = 0, usable = 0;
        foreach (TrackedSatellite satellite in sky.InView.AsSpan(0, sky.Count))
        {
            Ephemeris latest = ephemerides[satellite.Slot];
            bool covered = latest.Covers(sky.Week, sky.SecondS);
            _bySlot[satellite.Slot].HadEphemeris |= covered && latest.Healthy;
            _bySlot[satellite.Slot].WasUnhealthy |= covered && !latest.Healthy;
            paired += IsPaired(satellite) ? 1 : 0;
            usable += IsPaired(satellite) && covered && latest.Healthy ? 1 : 0;
        }

        Counts.Add(new SkyCount(loggedS, sky.Count, paired, usable));
        Most = new SkyCount(loggedS, Math.Max(Most.Tracked, sky.Count), Math.Max(Most.Paired, paired),
            Math.Max(Most.Usable, usable));
    }

    private static bool IsPaired(TrackedSatellite satellite) => IsWhole(satellite.First) && IsWhole(satellite.Second);

    private static bool IsWhole(TrackedCarrier carrier) => carrier.HasPhase && carrier.PseudorangeM != Scalar.Missing;
}
