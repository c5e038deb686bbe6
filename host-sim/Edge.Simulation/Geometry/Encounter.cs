using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Retrieval.Geometry;
using MathNet.Numerics.RootFinding;

namespace Edge.Simulation.Geometry;

/// <summary>
/// Two orbits, built backwards from the moment at which their line of sight grazes the ellipsoid at the chosen point.
/// Times are those of reception, counted from the first sample.
/// </summary>
internal sealed class Encounter
{
    private const double LongestHalfS = 600;
    private const double SearchStepS = 10;
    private const int OrbitMarginS = 4;

    private readonly GrazingPoint place;
    private readonly KeplerOrbit receiver;
    private readonly KeplerOrbit transmitter;
    private readonly double grazingLightTimeS;

    public Encounter(Scenario scenario, GrazingPoint place)
    {
        this.place = place;
        double altitudeM = scenario.ReceiverAltitudeM;
        double toReceiverM = Math.Sqrt(altitudeM * (2 * place.CurvatureRadiusM + altitudeM));
        double alongM = place.PositionM.Dot(place.Along);
        double toTransmitterM =
            alongM + Math.Sqrt(alongM * alongM + Math.Pow(scenario.Signals.OrbitRadiusM, 2) - place.PositionM.Dot(place.PositionM));
        grazingLightTimeS = (toReceiverM + toTransmitterM) / Ellipsoid.LightSpeedMPerS;

        var draws = new Draws(scenario.Seed, DrawStream.Orbits);
        double drawnDeg = draws.Uniform(-180, 180);
        receiver = OrbitThrough(toReceiverM, scenario.ObliquityDeg, draws.Uniform(0.0005, 0.002));
        transmitter = OrbitThrough(-toTransmitterM, scenario.TransmitterObliquityDeg ?? drawnDeg, draws.Uniform(0.001, 0.015));

        double topS = TimeFromGrazingS(scenario.TopHeightM, nameof(scenario.TopHeightM), scenario);
        double bottomS = TimeFromGrazingS(scenario.BottomHeightM, nameof(scenario.BottomHeightM), scenario);
        GrazingTimeS = -Math.Min(topS, bottomS);
        DurationS = Math.Abs(topS - bottomS);

        KeplerOrbit OrbitThrough(double distanceAlongM, double obliquityDeg, double eccentricity)
        {
            Vector3D positionM = place.PositionM + distanceAlongM * place.Along;
            Vector3D across = place.PositionM.Cross(positionM).Unit;
            Vector3D away = across.Cross(positionM.Unit);
            (double sin, double cos) = Math.SinCos(double.DegreesToRadians(obliquityDeg));
            return new(positionM, (scenario.Rising ? -cos : cos) * away + sin * across, eccentricity, draws.AngleRad());
        }
    }

    /// <summary>When the straight line grazes the ellipsoid; outside the recording if that does not span height zero.</summary>
    public double GrazingTimeS { get; }

    public double DurationS { get; }

    public KeplerOrbit TransmitterOrbit => transmitter;

    /// <summary>The time that is zero for <see cref="TransmitterOrbit"/>.</summary>
    public double TransmitterZeroS => GrazingTimeS - grazingLightTimeS;

    /// <summary>On inertial axes.</summary>
    public Vector3D ReceiverM(double timeS) => receiver.PositionM(timeS - GrazingTimeS);

    public Vector3D ToEarthFixed(Vector3D inertialM, double timeS) => inertialM.TurnedAboutZ(-TurnRad(timeS));

    public Vector3D ToInertial(Vector3D earthFixedM, double timeS) => earthFixedM.TurnedAboutZ(TurnRad(timeS));

    public LinkPlane PlaneAt(double timeS) => PlaneFromGrazing(timeS - GrazingTimeS);

    /// <summary>At each whole second, from a little before the first sample to a little after the last.</summary>
    public OrbitPoint[] EarthFixedOrbit() =>
        [.. Enumerable.Range(-OrbitMarginS, (int)Math.Ceiling(DurationS) + 2 * OrbitMarginS + 1).Select(s => EarthFixedAt(s))];

    private OrbitPoint EarthFixedAt(double timeS)
    {
        (Vector3D receiverM, Vector3D transmitterM) = InertialEnds(timeS - GrazingTimeS);
        return new(timeS, ToEarthFixed(receiverM, timeS), ToEarthFixed(transmitterM, timeS));
    }

    private double TurnRad(double timeS) => Wgs84.RotationRadPerS * (timeS - GrazingTimeS);

    private LinkPlane PlaneFromGrazing(double fromGrazingS)
    {
        (Vector3D receiverM, Vector3D transmitterM) = InertialEnds(fromGrazingS);
        return LinkPlane.Between(receiverM - place.CurvatureCentreM, transmitterM - place.CurvatureCentreM);
    }

    private (Vector3D ReceiverM, Vector3D TransmitterM) InertialEnds(double fromGrazingS)
    {
        // The transmitter's clock is zero when the grazing signal leaves. Each pass cuts the error in light time by v/c, 1e-5.
        Vector3D receiverM = receiver.PositionM(fromGrazingS);
        Vector3D transmitterM = transmitter.PositionM(fromGrazingS);
        for (int pass = 0; pass < 2; pass++)
        {
            double lightTimeS = (receiverM - transmitterM).Length / Ellipsoid.LightSpeedMPerS;
            transmitterM = transmitter.PositionM(fromGrazingS + grazingLightTimeS - lightTimeS);
        }

        return (receiverM, transmitterM);
    }

    private double TimeFromGrazingS(double heightM, string name, Scenario scenario)
    {
        double Excess(double timeS) => PlaneFromGrazing(timeS).StraightImpactM - place.CurvatureRadiusM - heightM;

        // The search starts a step on the other side of grazing, so that a height of zero is bracketed too.
        double stepS = heightM > 0 == scenario.Rising ? SearchStepS : -SearchStepS;
        for (double timeS = -stepS; Math.Abs(timeS) < LongestHalfS; timeS += stepS)
        {
            if (Excess(timeS) * Excess(timeS + stepS) <= 0)
            {
                return Bisection.FindRoot(Excess, Math.Min(timeS, timeS + stepS), Math.Max(timeS, timeS + stepS), accuracy: 1e-4);
            }
        }

        throw new InputException(
            $"with ObliquityDeg {scenario.ObliquityDeg} the line of sight does not reach {name} {heightM} within {LongestHalfS} s");
    }
}
