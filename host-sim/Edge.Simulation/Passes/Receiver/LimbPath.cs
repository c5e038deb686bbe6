using Edge.Physics;
using Edge.Retrieval.Geometry;
using Edge.Simulation.Geometry;
using Edge.Simulation.Media;
using Edge.Simulation.Propagation;
using MathNet.Numerics.RootFinding;

namespace Edge.Simulation.Passes.Receiver;

/// <summary>What the media below the receiver do to one carrier.</summary>
/// <param name="Intensity">Relative to free space; zero when the loop has no lock.</param>
internal readonly record struct LimbEffect(double ExcessPhaseM, double Intensity)
{
    public static LimbEffect None => new(0, 1);
}

/// <summary>The rays of one occultation, followed from epoch to epoch.</summary>
internal sealed class LimbPath
{
    /// <summary>The media have tapered to nothing this far below their top.</summary>
    private const double EdgeM = 3e3;

    /// <summary>The ionosphere moves no ray by as much, and the air lifts none this far above the lowest.</summary>
    private const double ReachM = 30e3;
    private const double ToleranceM = 1e-3;

    private readonly PassOccultation occultation;
    private readonly Vector3D centreM;
    private readonly double topM;
    private readonly BendingCurve first;
    private readonly BendingCurve second;

    public LimbPath(PassOccultation occultation)
    {
        this.occultation = occultation;
        centreM = occultation.Place.CurvatureCentreM.TurnedAboutZ(Wgs84.RotationRadPerS * occultation.GrazingTimeS);
        topM = occultation.Place.SeaLevelRadiusM + occultation.MediaTopM;
        double[] levelsM = Levels.UpTo(occultation.MediaTopM);
        var ionosphere = new Ionosphere(occultation.Media, occultation.MediaTopM);
        var optics = new GeometricOptics(occultation.Place, levelsM, occultation.Air(levelsM), ionosphere);
        first = optics.TotalBending(occultation.Media.Signals.FirstHz);
        second = optics.TotalBending(occultation.Media.Signals.SecondHz);
    }

    /// <summary>Both positions are on inertial axes.</summary>
    public (LimbEffect First, LimbEffect Second) Trace(Vector3D receiverM, Vector3D sourceM)
    {
        double radiusM = occultation.Place.CurvatureRadiusM;
        var plane = LinkPlane.Between(receiverM - centreM, sourceM - centreM);
        if ((sourceM - receiverM).Dot(receiverM - centreM) > 0 || plane.StraightImpactM > topM - EdgeM)
        {
            return (LimbEffect.None, LimbEffect.None);
        }

        // The true ray lies below any that is bent too little to join the satellites.
        double lowestM = radiusM + occultation.FirstLossImpactHeightM;
        if (new Ray(first, plane, lowestM).MissRad < 0)
        {
            return default;
        }

        Ray one = Aim(first, plane, lowestM - EdgeM), other = Aim(second, plane, lowestM - EdgeM);
        bool secondLocked = other.ImpactM - radiusM >= occultation.SecondLossImpactHeightM;
        return (new(one.ExcessPathM, one.Focusing), new(other.ExcessPathM, secondLocked ? other.Focusing : 0));
    }

    // Bracketed, since epochs may be too far apart for one ray to be a first guess for the next.
    private Ray Aim(BendingCurve curve, LinkPlane plane, double lowestM)
    {
        double lowM = Math.Max(lowestM, plane.StraightImpactM - ReachM);
        double highM = Math.Min(Math.Max(lowestM, plane.StraightImpactM) + ReachM, topM);

        // The tolerance holds for the function's value too, so that must be a length.
        double MissM(double impactM) => new Ray(curve, plane, impactM).MissRad * plane.ReceiverRadiusM;
        return new(curve, plane, Brent.FindRoot(MissM, lowM, highM, ToleranceM));
    }
}
