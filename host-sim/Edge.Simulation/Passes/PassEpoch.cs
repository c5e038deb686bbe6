using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Retrieval;
using Edge.Simulation.Geometry;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Simulation.Passes;

/// <summary>One carrier of one satellite, with the signs of RINEX.</summary>
/// <param name="Band">RINEX's number for it.</param>
internal readonly record struct PassSignal(
    SatelliteId Satellite, int Band, double FrequencyHz, double PseudorangeM, double PhaseCycles, double DopplerHz, double Cn0DbHz,
    double LockTimeS, bool HalfCycleUnknown)
{
    public double WavelengthM => Ellipsoid.LightSpeedMPerS / FrequencyHz;

    public char Attribute => AttributeOf(Satellite.System, Band);

    /// <summary>RINEX's letter: C/A or the pilot, and P(Y) on GPS L2.</summary>
    public static char AttributeOf(char system, int band) => band == 1 || system == 'R' ? 'C' : band == 2 ? 'W' : 'Q';

    public static int SecondBand(double frequencyHz) => frequencyHz == Carriers.L5Hz ? 5 : frequencyHz == Carriers.E5bHz ? 7 : 2;
}

/// <summary>All that the receiver logs at one moment.</summary>
internal sealed record PassEpoch
{
    private const long WeekMs = PassCalendar.WeekS * 1000L;

    /// <summary>The true time of reception, from the start of the pass.</summary>
    public required double TimeS { get; init; }

    /// <summary>By the receiver's clock, since 1980-01-06.</summary>
    public required long StampMs { get; init; }

    /// <summary>How far that clock is ahead.</summary>
    public required double ClockAheadS { get; init; }

    /// <summary>The sum of its steps since the receiver started.</summary>
    public required int ClockStepsMs { get; init; }

    /// <summary>A satellite's signals are together, the first carrier first.</summary>
    public required IReadOnlyList<PassSignal> Signals { get; init; }

    /// <summary>Those that are logged after this epoch.</summary>
    public required IReadOnlyList<BroadcastSet> Ephemerides { get; init; }

    /// <summary>The receiver's own solution, at most once a second.</summary>
    public required EarthFixedState? Fix { get; init; }

    public int Week => (int)(StampMs / WeekMs);

    public uint MillisecondOfWeek => (uint)(StampMs % WeekMs);

    public double SecondOfWeekS => MillisecondOfWeek / 1e3;

    /// <summary>GPS time less UTC.</summary>
    public int LeapS => (int)Math.Round((PassCalendar.DateOf(StampMs) - GpsTime.ToUtc(StampMs / 1e3)).TotalSeconds);

    public IEnumerable<PassSignal[]> BySatellite() => Signals.GroupBy(signal => signal.Satellite).Select(group => group.ToArray());
}
