using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;

namespace Edge.Navigation.Finding;

/// <summary>Tells when a satellite's occultation is due, and when it is too late for one. Each is offered until it is taken.</summary>
internal sealed class LimbWatch(EphemerisTable ephemerides, OrbitFilter orbit, Sightline line, OccultationTaker taker)
{
    /// <summary>A few seconds above the retrieval's window, in which the references' filters settle.</summary>
    public const double TopM = 128e3;

    /// <summary>A profile needs the straight line at about these heights, and all between.</summary>
    public const double LatestSettingM = 45e3;
    public const double LatestRisingM = 22e3;

    /// <summary>No signal reaches a line that is deeper in the Earth.</summary>
    public const double BottomM = -200e3;

    /// <summary>No low orbit moves the line faster, so a high one need not be looked at for a while.</summary>
    private const double FastestMPerS = 4e3;

    /// <summary>
    /// A satellite that has just risen brings its ephemeris within about half a minute, but its occultation is over by then.
    /// </summary>
    private const double LongestWithoutEphemerisS = 20;

    private readonly double[] _nextLookS = new double[Gnss.Slots];
    private readonly double[] _toldOfPassS = new double[Gnss.Slots];
    private readonly bool[] _dealtWith = new bool[Gnss.Slots];
    private readonly Obstacle[] _obstacles = new Obstacle[Gnss.Slots];

    /// <returns>
    /// The satellite's ephemeris if its occultation should begin now. Then call <see cref="Take"/> or <see cref="Defer"/>.
    /// </returns>
    public Ephemeris? FindDue(Sky sky, TrackedSatellite satellite)
    {
        int slot = satellite.Slot;
        if (sky.ElapsedS < _nextLookS[slot])
        {
            return null;
        }

        // A satellite that has been out of sight for this long has come round to another occultation.
        const double AnotherPassS = 300;
        if (sky.ElapsedS > _nextLookS[slot] + AnotherPassS)
        {
            Reset(slot);
        }

        _nextLookS[slot] = sky.ElapsedS + 0.5;
        Ephemeris? ephemeris = ephemerides.Find(slot, sky.Week, sky.SecondS);
        if (ephemeris is null)
        {
            TellOfNoEphemeris(sky, satellite);
        }

        return ephemeris is not null && orbit.Status is OrbitStatus.Settling or OrbitStatus.Settled && IsDue(sky, ephemeris)
            ? ephemeris : null;
    }

    public void Take(int slot) => _dealtWith[slot] = true;

    public void Defer(int slot, Obstacle obstacle) => _obstacles[slot] = obstacle;

    private void Reset(int slot)
    {
        _dealtWith[slot] = false;
        _obstacles[slot] = Obstacle.None;
    }

    private bool IsDue(Sky sky, Ephemeris ephemeris)
    {
        int slot = ephemeris.Slot;
        line.Trace(ephemeris, sky.Week, sky.SecondS);
        double heightM = line.HeightM;
        if (heightM > TopM)
        {
            _nextLookS[slot] += (heightM - TopM) / FastestMPerS;
            Reset(slot);
            return false;
        }

        if (_dealtWith[slot] || heightM < BottomM)
        {
            return false;
        }

        line.Trace(ephemeris, sky.Week, sky.SecondS + 1);
        bool tooLate = line.HeightM > heightM ? heightM > LatestRisingM : heightM < LatestSettingM;
        if (tooLate && _obstacles[slot] != Obstacle.None)
        {
            taker.Miss(slot, _obstacles[slot]);
            Take(slot);
        }

        return !tooLate;
    }

    /// <summary>Without an ephemeris there is no telling whether it is in the limb, so it is told of once a pass.</summary>
    private void TellOfNoEphemeris(Sky sky, TrackedSatellite satellite)
    {
        if (sky.ElapsedS - satellite.RoseS >= LongestWithoutEphemerisS && _toldOfPassS[satellite.Slot] != satellite.RoseS)
        {
            _toldOfPassS[satellite.Slot] = satellite.RoseS;
            taker.Miss(satellite.Slot, Obstacle.NoEphemeris);
        }
    }
}
