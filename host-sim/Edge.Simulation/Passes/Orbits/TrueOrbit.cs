using Edge.Physics;
using Edge.Retrieval.Geometry;
using Edge.Simulation.Geometry;

namespace Edge.Simulation.Passes.Orbits;

internal readonly record struct EarthFixedState(Vector3D PositionM, Vector3D VelocityMPerS);

/// <summary>The receiver's path, integrated under gravity, the Sun and Moon, drag and thrust; or its place on the ground.</summary>
internal sealed class TrueOrbit
{
    /// <summary>It is known this long before and after the pass.</summary>
    public const int MarginS = 300;

    /// <summary>Runge and Kutta's method and the cubic between its steps are then both good to 0.02 mm a step.</summary>
    private const int StepS = 5;
    private const double DragMPerS2 = 3e-7;

    private static readonly Vector3D Spin = new(0, 0, Wgs84.RotationRadPerS);

    private readonly Vector3D antennaOffsetM;
    private readonly (Vector3D PositionM, Vector3D VelocityMPerS)[] steps;

    public TrueOrbit(PassScenario scenario, PassCalendar calendar)
    {
        antennaOffsetM = scenario.AntennaOffsetM;
        steps = new (Vector3D, Vector3D)[(scenario.DurationS + 2 * MarginS) / StepS + 2];
        if (scenario.Ground is { } ground)
        {
            Vector3D placeM = new GrazingPoint(ground.LatitudeDeg, ground.LongitudeDeg, 0).PositionM;
            for (int i = 0; i < steps.Length; i++)
            {
                Vector3D atM = placeM.TurnedAboutZ(Spin.Z * (i * StepS - MarginS));
                steps[i] = (atM, Spin.Cross(atM));
            }
        }
        else
        {
            Integrate(scenario, new SunAndMoon(calendar));
        }
    }

    /// <summary>Of the centre of mass.</summary>
    public EarthFixedState EarthFixedAt(double timeS) => ToEarthFixed(InertialAt(timeS), timeS);

    /// <summary>On the Earth-fixed axes of the start of the pass. The velocity is that of the centre of mass.</summary>
    public (Vector3D PositionM, Vector3D VelocityMPerS) AntennaAt(double timeS)
    {
        (Vector3D positionM, Vector3D velocityMPerS) = InertialAt(timeS);
        Vector3D up = positionM.Unit, normal = positionM.Cross(velocityMPerS).Unit;
        return (positionM + antennaOffsetM.X * up + antennaOffsetM.Y * normal.Cross(up) + antennaOffsetM.Z * normal, velocityMPerS);
    }

    public static EarthFixedState ToEarthFixed((Vector3D PositionM, Vector3D VelocityMPerS) inertial, double timeS) => new(
        inertial.PositionM.TurnedAboutZ(-Spin.Z * timeS),
        (inertial.VelocityMPerS - Spin.Cross(inertial.PositionM)).TurnedAboutZ(-Spin.Z * timeS));

    private (Vector3D PositionM, Vector3D VelocityMPerS) InertialAt(double timeS)
    {
        int i = Math.Clamp((int)((timeS + MarginS) / StepS), 0, steps.Length - 2);
        double x = (timeS - (i * StepS - MarginS)) / StepS;
        Vector3D chordM = steps[i + 1].PositionM - steps[i].PositionM;
        Vector3D startM = StepS * steps[i].VelocityMPerS, endM = StepS * steps[i + 1].VelocityMPerS;
        Vector3D squareM = 3 * chordM - 2 * startM - endM, cubeM = startM + endM - 2 * chordM;
        return (steps[i].PositionM + x * (startM + x * (squareM + x * cubeM)),
            (startM + x * (2 * squareM + 3 * x * cubeM)) / StepS);
    }

    private void Integrate(PassScenario scenario, SunAndMoon bodies)
    {
        var draws = new Draws(scenario.Seed, DrawStream.Orbits);
        double nodeRad = draws.AngleRad(), argumentRad = draws.AngleRad();
        (double sinTilt, double cosTilt) = Math.SinCos(double.DegreesToRadians(scenario.InclinationDeg));
        Vector3D InPlane(double rad) =>
            new Vector3D(Math.Cos(rad), Math.Sin(rad) * cosTilt, Math.Sin(rad) * sinTilt).TurnedAboutZ(nodeRad);
        double radiusM = Ellipsoid.EquatorialRadiusM + scenario.AltitudeM;
        double speedMPerS = Math.Sqrt(Ellipsoid.GravitationalParameterM3PerS2 / radiusM) * draws.Uniform(0.9997, 1.0003);
        steps[0] = (radiusM * InPlane(argumentRad), speedMPerS * InPlane(argumentRad + Math.PI / 2));

        var gravity = new TrueGravity(draws);
        Vector3D Pull(Vector3D atM, double timeS) => bodies.AccelerationMPerS2(atM, timeS)
            + gravity.AccelerationMPerS2(atM.TurnedAboutZ(-Spin.Z * timeS)).TurnedAboutZ(Spin.Z * timeS);

        // Nyström's form of the fourth-order method, which needs three forces a step.
        const double h = StepS;
        for (int i = 1; i < steps.Length; i++)
        {
            double timeS = (i - 1) * StepS - MarginS;
            (Vector3D atM, Vector3D velocity) = steps[i - 1];
            Vector3D push = (ThrustMPerS2(scenario.Manoeuvre, timeS) - DragMPerS2) * velocity.Unit;
            Vector3D first = push + Pull(atM, timeS);
            Vector3D middle = push + Pull(atM + h / 2 * velocity + h * h / 8 * first, timeS + h / 2);
            Vector3D last = push + Pull(atM + h * velocity + h * h / 2 * middle, timeS + h);
            steps[i] = (atM + h * velocity + h * h / 6 * (first + 2 * middle), velocity + h / 6 * (first + 4 * middle + last));
        }
    }

    private static double ThrustMPerS2(Burn? burn, double stepStartS)
    {
        double lengthS = Math.Ceiling((burn?.DurationS ?? 0) / (double)StepS) * StepS;
        return burn is not null && new Spell(burn.FromS, lengthS).Contains(stepStartS) ? burn.SpeedChangeMPerS / lengthS : 0;
    }
}
