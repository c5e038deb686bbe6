using Edge.Physics;
using Edge.Retrieval.Geometry;
using Edge.Simulation.Geometry;
using Edge.Simulation.Passes.Orbits;
using Edge.Simulation.Passes.Receiver;
using MathNet.Numerics.RootFinding;

namespace Edge.Simulation.Passes;

/// <summary>Finds, from the true orbits, the occultations that lie whole within the observing time.</summary>
internal sealed class OccultationPlanner(PassScenario scenario, PassCalendar calendar, TrueOrbit orbit)
{
    // Heights of the straight line. The signal is lost well above the lowest.
    private const double TopM = 130e3;
    private const double MiddleM = 30e3;
    private const double BottomM = -35e3;

    private const int SearchStepS = 5;

    /// <summary>Slower events lie far to the side, outside an occultation antenna's beam.</summary>
    private const int LongestDescentS = 120;
    private const int LongestApproachS = 900;
    private const double ReceiverClearanceM = 30e3;

    /// <returns>In the order in which they graze.</returns>
    public PassOccultation[] Plan(IEnumerable<TrueSatellite> satellites) => scenario.Ground is not null ? [] :
    [
        .. satellites.Where(satellite => satellite.IsUsable)
            .SelectMany(OccultationsOf)
            .Where(found => found.Rising == (scenario.Rising ?? found.Rising))
            .OrderBy(found => found.GrazingTimeS)
            .Take(scenario.MostOccultations),
    ];

    private IEnumerable<PassOccultation> OccultationsOf(TrueSatellite satellite)
    {
        Spell? previous = null;
        bool wasClear = HeightM(satellite, scenario.SettlingS) > 0;
        for (int timeS = scenario.SettlingS + SearchStepS; timeS < scenario.DurationS; timeS += SearchStepS)
        {
            bool clear = HeightM(satellite, timeS) > 0;
            if (clear != wasClear && Describe(satellite, Root(satellite, 0, timeS - SearchStepS, timeS), rising: clear) is { } found
                && previous?.Overlaps(found.Followed) != true)
            {
                previous = found.Followed;
                yield return found;
            }

            wasClear = clear;
        }
    }

    private PassOccultation? Describe(TrueSatellite satellite, double grazingS, bool rising)
    {
        int upwardS = rising ? SearchStepS : -SearchStepS;
        if (Reaches(satellite, TopM, grazingS, upwardS) is not double topS
            || Reaches(satellite, BottomM, grazingS, -upwardS) is not double bottomS
            || Math.Min(topS, bottomS) < scenario.SettlingS || Math.Max(topS, bottomS) > scenario.DurationS - 2)
        {
            return null;
        }

        GrazingPoint place = PlaceOf(satellite, grazingS);
        Vector3D centreM = place.CurvatureCentreM.TurnedAboutZ(Wgs84.RotationRadPerS * grazingS);
        double maskS = bottomS, lowestM = double.MaxValue;
        while (Math.Abs(maskS - grazingS) < LongestApproachS && maskS > 0 && maskS < scenario.DurationS)
        {
            Vector3D antennaM = orbit.AntennaAt(maskS).PositionM;
            lowestM = Math.Min(lowestM, (antennaM - centreM).Length);
            maskS += upwardS;
            if (SatelliteChannel.IsAboveMask(antennaM, satellite.InertialM(maskS - upwardS)))
            {
                break;
            }
        }

        Draws draws = satellite.DrawsOf(DrawStream.Place, (int)(grazingS / 1000));
        return new()
        {
            Transmitter = satellite.Id,
            Rising = rising,
            GrazingTimeS = grazingS,
            GrazingUtc = calendar.UtcAt(grazingS),
            MiddleTimeS = Root(satellite, MiddleM, grazingS, topS),
            UnderWay = Spell.Between(topS, bottomS),
            Followed = Spell.Between(maskS, bottomS),
            Place = place,
            FirstLossImpactHeightM = draws.Uniform(7e3, 10e3),
            SecondLossImpactHeightM = draws.Uniform(12e3, 18e3),
            Media = new()
            {
                Seed = draws.Integer(0, 1 << 30),
                Signals = satellite.Signals,
                IonosphereStrength = scenario.IonosphereStrength * draws.Uniform(0.3, 1),
            },
            MediaTopM = lowestM - place.SeaLevelRadiusM - ReceiverClearanceM,
        };
    }

    private GrazingPoint PlaceOf(TrueSatellite satellite, double grazingS)
    {
        (Vector3D lowest, Vector3D along) = Line(satellite, grazingS);
        var up = (lowest with { Z = lowest.Z / (1 - Ellipsoid.Flattening) }).Unit;
        along = along with { Z = along.Z * (1 - Ellipsoid.Flattening) };
        Vector3D east = new Vector3D(-up.Y, up.X, 0).Unit;
        return new(
            double.RadiansToDegrees(Math.Asin(up.Z)),
            double.RadiansToDegrees(Math.Atan2(up.Y, up.X) - Wgs84.RotationRadPerS * grazingS),
            double.RadiansToDegrees(Math.Atan2(along.Dot(east), along.Dot(up.Cross(east)))));
    }

    private double? Reaches(TrueSatellite satellite, double heightM, double grazingS, int stepS)
    {
        for (double timeS = grazingS; Math.Abs(timeS - grazingS) < LongestDescentS; timeS += stepS)
        {
            if (HeightM(satellite, timeS + stepS) / heightM >= 1)
            {
                return Root(satellite, heightM, timeS, timeS + stepS);
            }
        }

        return null;
    }

    private double Root(TrueSatellite satellite, double heightM, double oneS, double otherS) =>
        Brent.FindRoot(timeS => (HeightM(satellite, timeS) - heightM) / 1e3, Math.Min(oneS, otherS), Math.Max(oneS, otherS), 1e-5);

    private double HeightM(TrueSatellite satellite, double timeS) =>
        Line(satellite, timeS).LowestM.Length - Ellipsoid.EquatorialRadiusM;

    /// <summary>The line of sight, in a space stretched along the polar axis to make the ellipsoid a sphere.</summary>
    private (Vector3D LowestM, Vector3D Along) Line(TrueSatellite satellite, double timeS)
    {
        static Vector3D Stretched(Vector3D vector) => vector with { Z = vector.Z / (1 - Ellipsoid.Flattening) };
        Vector3D antennaM = orbit.AntennaAt(timeS).PositionM;
        Vector3D receiverM = Stretched(antennaM), along = (receiverM - Stretched(satellite.SeenFrom(antennaM, timeS).SourceM)).Unit;
        return (receiverM - Math.Max(0, receiverM.Dot(along)) * along, along);
    }
}
