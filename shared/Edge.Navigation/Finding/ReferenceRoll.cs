using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;

namespace Edge.Navigation.Finding;

/// <summary>Decides, once a second, which satellites are fit to be references.</summary>
internal sealed class ReferenceRoll
{
    public const int Capacity = 16;

    /// <summary>At 3° above the horizontal a line leaves the ionosphere quickly. One that serves may sink to the horizontal.</summary>
    private const double JoiningSine = 0.05;
    private const double WarmingS = 2;

    /// <summary>The ionosphere can be extrapolated for this long without the second carrier.</summary>
    private const double LongestCoastS = 3;
    private const double BanishmentS = 30;

    public readonly Reference[] All = new Reference[Capacity];

    private readonly EphemerisTable _ephemerides;
    private readonly OrbitFilter _orbit;
    private readonly Sightline _line;
    private readonly double[] _barredUntilS = new double[Gnss.Slots];

    public ReferenceRoll(EphemerisTable ephemerides, OrbitFilter orbit, Sightline line)
    {
        _ephemerides = ephemerides;
        _orbit = orbit;
        _line = line;
        for (int i = 0; i < Capacity; i++)
        {
            All[i] = new Reference();
        }
    }

    public int Count { get; private set; }

    public void Clear()
    {
        foreach (Reference reference in All)
        {
            reference.Satellite = null;
        }

        Count = 0;
    }

    /// <summary>Lets go of those that are no longer fit, takes on new ones, and models the range of each through a second.</summary>
    public void Renew(Sky sky, int week, int secondS)
    {
        foreach (Reference reference in All)
        {
            if (reference.Satellite is { } satellite && (FitEphemeris(sky, satellite, week, secondS) is null
                || !reference.CanGoOn(satellite, week, secondS) || Model(reference, week, secondS) < 0))
            {
                Release(reference);
            }
        }

        // With no others to wait behind, the first serve at once.
        double servesFromS = Count > 0 ? secondS + WarmingS : secondS;
        for (int i = 0; i < sky.Count; i++)
        {
            TrackedSatellite satellite = sky.InView[i];
            if (Find(satellite) is null && Find(null) is { } free && FitEphemeris(sky, satellite, week, secondS) is { } ephemeris)
            {
                _line.Trace(ephemeris, week, secondS);
                if (_line.ElevationSine > JoiningSine)
                {
                    free.Start(satellite, ephemeris, secondS, servesFromS);
                    Model(free, week, secondS);
                    Count++;
                }
            }
        }
    }

    /// <summary>For one that disagrees with the rest.</summary>
    public void Banish(Reference reference, Sky sky)
    {
        if (reference.Satellite is { } satellite)
        {
            _barredUntilS[satellite.Slot] = sky.ElapsedS + BanishmentS;
            Release(reference);
        }
    }

    private void Release(Reference reference)
    {
        reference.Satellite = null;
        Count--;
    }

    private Reference? Find(TrackedSatellite? satellite)
    {
        foreach (Reference reference in All)
        {
            if (reference.Satellite == satellite)
            {
                return reference;
            }
        }

        return null;
    }

    private Ephemeris? FitEphemeris(Sky sky, TrackedSatellite satellite, int week, int secondS) =>
        satellite.Second.FrequencyHz > 0
            && Scalar.Min(satellite.First.PhaseSeenS, satellite.Second.PhaseSeenS) > sky.ElapsedS - LongestCoastS
            && sky.ElapsedS >= _barredUntilS[satellite.Slot] && !_orbit.Doubts(satellite.Slot)
            ? _ephemerides.Find(satellite.Slot, week, secondS)
            : null;

    /// <returns>The sine of the elevation that it is about to have.</returns>
    private double Model(Reference reference, int week, int secondS)
    {
        reference.Range.Renew(_line, reference.Ephemeris, week, secondS);
        return _line.ElevationSine;
    }
}
