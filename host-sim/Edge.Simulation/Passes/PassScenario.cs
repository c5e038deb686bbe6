using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Simulation.Passes;

/// <summary>How a receiver keeps its crystal's time near GPS time.</summary>
internal enum ClockKeeping
{
    /// <summary>Within nanoseconds, as NovAtel's does.</summary>
    Steered,

    /// <summary>Within half a millisecond, by steps of 1 ms in code and phase, as Septentrio's does.</summary>
    Stepped,

    /// <summary>Not at all, as u-blox's: the stamps move by 1 ms instead, so epochs fall off the second.</summary>
    OffTheSecond,
}

/// <summary>
/// Everything that decides a simulated pass. Times are GPS seconds from its start. Only the seed, the durations, the orbit and the
/// choice of systems and occultations decide when the occultations are. So to put a trap in one, take its time from the pass
/// without the trap.
/// </summary>
internal sealed record PassScenario
{
    public int Seed { get; init; }

    /// <summary>Null draws a time in 2024.</summary>
    public DateTime? StartUtc { get; init; }

    /// <summary>No occultation begins before this, so that an orbit filter can settle.</summary>
    public int SettlingS { get; init; } = 1500;

    /// <summary>The rest of the pass. With both systems it has nearly one occultation a minute.</summary>
    public int ObservingS { get; init; } = 420;

    /// <summary>The receiver follows the first so many, and drops other satellites at its elevation mask.</summary>
    public int MostOccultations { get; init; } = 4;

    /// <summary>Null follows both setting and rising satellites.</summary>
    public bool? Rising { get; init; }

    public double AltitudeM { get; init; } = 600e3;

    public double InclinationDeg { get; init; } = 97.8;

    /// <summary>Puts the receiver at rest on the ellipsoid.</summary>
    public GeoPoint? Ground { get; init; }

    /// <summary>From the centre of mass: X is up, Y is forward and Z is along the orbit's normal.</summary>
    public Vector3D AntennaOffsetM { get; init; }

    /// <summary>Null leaves the system out.</summary>
    public SignalPair? Gps { get; init; } = SignalPair.GpsL1L2;

    public SignalPair? Galileo { get; init; } = SignalPair.GalileoE1E5b;

    /// <summary>Adds observations of GLONASS, which has no ephemerides or occultations.</summary>
    public bool OtherSystems { get; init; }

    public bool SecondCarrier { get; init; } = true;

    /// <summary>While an occultation is under way. It must divide 1,000.</summary>
    public int RateHz { get; init; } = 50;

    /// <summary>Between epochs at other times.</summary>
    public int QuietIntervalS { get; init; } = 1;

    public ClockKeeping Clock { get; init; }

    public double FirstCn0DbHz { get; init; } = 50;

    public double SecondCn0DbHz { get; init; } = 45;

    public bool ThermalNoise { get; init; } = true;

    /// <summary>Scales the errors of the broadcast orbits and clocks. Zero leaves only the rounding of the message.</summary>
    public double BroadcastError { get; init; } = 1;

    /// <summary>As <see cref="Scenario.IonosphereStrength"/>, on every link.</summary>
    public double IonosphereStrength { get; init; } = 1;

    /// <summary>Reported slips on each carrier of a satellite above the mask.</summary>
    public double SlipsPerHour { get; init; } = 0.5;

    public IReadOnlyList<PassSlip> Slips { get; init; } = [];

    /// <summary>Moves the start so that the GPS week ends then.</summary>
    public int? WeekEndsAtS { get; init; }

    /// <summary>The clock, or with <see cref="ClockKeeping.OffTheSecond"/> the stamps, step by 1 ms then.</summary>
    public double? ClockStepAtS { get; init; }

    public RateChange? RateChange { get; init; }

    /// <summary>Every satellite has a new issue then, besides those of its schedule.</summary>
    public int? NewEphemerisAtS { get; init; }

    public IReadOnlyList<EphemerisFault> EphemerisFaults { get; init; } = [];

    public bool LogsEphemerides { get; init; } = true;

    /// <summary>Only the satellites of occultations are tracked.</summary>
    public Spell? NoReferences { get; init; }

    public Burn? Manoeuvre { get; init; }

    /// <summary>Epochs are absent from the log, but the receiver keeps lock.</summary>
    public IReadOnlyList<Spell> Gaps { get; init; } = [];

    /// <summary>The receiver is silent, and comes back with new ambiguities and another clock offset.</summary>
    public Spell? Reset { get; init; }

    public StampJump? TimeJump { get; init; }

    /// <summary>Replies to commands and NMEA sentences lie between the binary messages.</summary>
    public bool TextBetweenMessages { get; init; }

    public int DurationS => SettlingS + ObservingS;
}
