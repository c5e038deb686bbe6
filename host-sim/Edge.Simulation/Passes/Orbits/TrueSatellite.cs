using Edge.Physics;
using Edge.Retrieval.Geometry;
using Edge.Simulation.Geometry;
using MathNet.Numerics.Interpolation;

namespace Edge.Simulation.Passes.Orbits;

/// <summary>A navigation satellite: where it is, what its clock does, and what it says of both.</summary>
internal sealed class TrueSatellite
{
    /// <summary>The clock is known this long before and after the pass.</summary>
    public const int MarginS = 3600;
    public const int ClockStepS = 30;

    private const double LightSpeed = Ellipsoid.LightSpeedMPerS;
    private const double RelativitySPerRootM = -4.442807633e-10;
    private const double WanderMemoryS = 7200;
    private const double RunAwayMPerS = 0.05;
    private const double FalseAlongM = 3e3;

    private readonly PassScenario scenario;
    private readonly PassCalendar calendar;
    private readonly KeplerElements elements;
    private readonly CubicSpline wanderM;
    private readonly int unhealthyFromS;
    private readonly int falseFromS;
    private readonly int missingFromS;

    /// <param name="elements">Referred to the start of the pass, on its inertial axes.</param>
    public TrueSatellite(PassScenario scenario, PassCalendar calendar, SatelliteId id, SignalPair signals, KeplerElements elements)
    {
        (this.scenario, this.calendar, this.elements) = (scenario, calendar, elements);
        (Id, Signals) = (id, signals);
        unhealthyFromS = FaultFromS(EphemerisFaultKind.Unhealthy);
        falseFromS = FaultFromS(EphemerisFaultKind.False);
        missingFromS = FaultFromS(EphemerisFaultKind.Missing);

        Draws draws = DrawsOf(DrawStream.Clocks);
        double stepM = scenario.BroadcastError * draws.Uniform(0.2e-3, 1.2e-3) * ClockStepS;
        double[] timesS = [.. calendar.Grid(-MarginS, scenario.DurationS + MarginS, ClockStepS).Select(s => (double)s)];
        double[] valuesM = new double[timesS.Length];
        for (int i = 1; i < valuesM.Length; i++)
        {
            valuesM[i] = valuesM[i - 1] * (1 - ClockStepS / WanderMemoryS) + stepM * draws.ComplexNormal().Real;
        }

        wanderM = CubicSpline.InterpolateNaturalSorted(timesS, valuesM);
    }

    public SatelliteId Id { get; }

    public SignalPair Signals { get; }

    /// <summary>Whether it has ephemerides and occultations.</summary>
    public bool IsUsable => Id.System is 'G' or 'E';

    public Draws DrawsOf(DrawStream stream, int variant = 0) =>
        new(scenario.Seed, stream, unchecked((variant << 13) + ((Id.System - 'A') << 8) + Id.Number));

    /// <summary>On the Earth-fixed axes of the start of the pass.</summary>
    public Vector3D InertialM(double timeS) => elements.At(Id.System, timeS).PositionM;

    public Vector3D EarthFixedM(double timeS) => InertialM(timeS).TurnedAboutZ(-Wgs84.RotationRadPerS * timeS);

    /// <summary>How far the clock is ahead, without the periodic relativistic term, as precise products give it.</summary>
    public double ClockS(double timeS) =>
        elements.ClockS(timeS) + (wanderM.Interpolate(timeS) + RunAwayMPerS * Math.Max(0, timeS - unhealthyFromS)) / LightSpeed;

    /// <summary>The signal that reaches a point at a time, through a vacuum.</summary>
    public Sighting SeenFrom(Vector3D receiverM, double timeS)
    {
        // Each pass cuts the error in light time by v/c.
        Vector3D nowM = InertialM(timeS);
        double lightS = (InertialM(timeS - (nowM - receiverM).Length / LightSpeed) - receiverM).Length / LightSpeed;
        (Vector3D sourceM, double sinAnomaly) = elements.At(Id.System, timeS - lightS);
        double rangeM = (sourceM - receiverM).Length, radiiM = sourceM.Length + receiverM.Length;
        double shapiroM =
            2 * Ellipsoid.GravitationalParameterM3PerS2 / (LightSpeed * LightSpeed)
                * Math.Log((radiiM + rangeM) / (radiiM - rangeM));
        double clockS = ClockS(timeS - lightS) + RelativitySPerRootM * elements.E * elements.RootA * sinAnomaly;
        return new(sourceM, (nowM - sourceM) / lightS, rangeM + shapiroM - LightSpeed * clockS);
    }

    /// <summary>Names the issue that is on the air, by when it came; null if there is none to log.</summary>
    public int? IssuedAtS(int timeS)
    {
        int scheduledS = calendar.Floor(timeS, ScheduleS);
        int Since(int changeS) => changeS <= timeS ? Math.Max(changeS, scheduledS) : scheduledS;
        return timeS >= missingFromS || !IsUsable
            ? null
            : Math.Max(Since(scenario.NewEphemerisAtS ?? int.MaxValue), Math.Max(Since(unhealthyFromS), Since(falseFromS)));
    }

    /// <param name="issuedS">From <see cref="IssuedAtS"/>.</param>
    public BroadcastSet Broadcast(int issuedS)
    {
        // GPS refers a set to the end of its two hours on the air, and Galileo to the start of its ten minutes.
        // One that comes out of turn has its reference time moved by the least step.
        int scheduledS = calendar.Floor(issuedS, ScheduleS);
        int extra = new[] { scenario.NewEphemerisAtS ?? int.MaxValue, unhealthyFromS, falseFromS }
            .Count(changeS => changeS > scheduledS && changeS <= issuedS);
        int referenceS = scheduledS + (Id.System == 'G' ? ScheduleS - 16 * extra : 60 * extra);
        long referenceGpsS = calendar.StartGpsS + referenceS;
        int issue = (int)((calendar.StartGpsS + scheduledS) / ScheduleS % 60) + 60 * extra + 1;

        Draws draws = DrawsOf(DrawStream.Transmitter, issue);
        double Error(double sigma) => scenario.BroadcastError * sigma * draws.ComplexNormal().Real;
        KeplerElements exact = elements.After(Id.System, referenceS);
        double axisM = exact.RootA * exact.RootA;
        KeplerElements told = exact with
        {
            RootA = Math.Sqrt(axisM + Error(0.15)),
            E = exact.E + Error(0.2) / axisM,
            M0 = exact.M0 + (Error(0.8) + (issuedS >= falseFromS ? FalseAlongM : 0)) / axisM,
            I0 = exact.I0 + Error(0.5) / axisM,
            Omega0 = exact.Omega0 + Error(0.5) / axisM
                - Wgs84.RotationRadPerS * referenceS + KeplerElements.RotationRadPerS * (referenceGpsS % PassCalendar.WeekS),
            Af0 = exact.Af0 + Error(0.4) / LightSpeed,
        };
        return new(Id, issue, issuedS < unhealthyFromS, referenceGpsS, told.Rounded(Id.System));
    }

    private int ScheduleS => Id.System == 'G' ? 7200 : 600;

    private int FaultFromS(EphemerisFaultKind kind) =>
        scenario.EphemerisFaults.FirstOrDefault(fault => fault.Satellite == Id && fault.Kind == kind)?.FromS ?? int.MaxValue;
}

/// <summary>A transmitter as it was when the signal left, on inertial axes.</summary>
/// <param name="PathM">The range with the Shapiro delay, less the transmitter's clock.</param>
internal readonly record struct Sighting(Vector3D SourceM, Vector3D VelocityMPerS, double PathM);
