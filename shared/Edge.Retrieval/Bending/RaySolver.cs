using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Bending;

/// <summary>
/// The one ray that has a given excess Doppler and obeys Bouguer's rule (Feng and Herman 1999, 3.3 and 3.4).
/// </summary>
/// <remarks>
/// With p the straight line's distance from the centre, L and G its legs to receiver and transmitter, and ε the angle
/// at the receiver between line and ray, those equations become
/// Doppler = −p′ (1 + L/G) sin ε − (L′ − p p′/G) (1 − cos ε), and a = p cos ε + L sin ε.
/// Both angles are small, so series replace every root and arc sine.
/// </remarks>
internal sealed class RaySolver(OccultationGeometry geometry)
{
    /// <summary>Three times the most that air can bend a ray. It keeps the series finite for any input.</summary>
    private const double LargestSine = 0.12;

    /// <summary>The series need this much room. No receiver in orbit, or navigation satellite, is nearer to the limb.</summary>
    private const double LargestSecondOrder = 0.3;
    private const double ShortestReceiverLegM = 1e5;
    private const double ShortestTransmitterLegM = 1e6;
    private const double SlowestLineMPerS = 1;

    public double ImpactHeightM;
    public double BendingRad;

    /// <summary>How far the impact parameter moves for an error in Doppler, m per m/s.</summary>
    public double HeightPerDopplerS;

    /// <returns>False if the geometry has no such ray.</returns>
    public bool Solve(double timeS, double dopplerMPerS)
    {
        double lineHeightM = geometry.LineHeight.At(timeS);
        double lineRate = geometry.LineHeight.RateAt(timeS);
        double nearM = geometry.ReceiverLeg.At(timeS);
        double farM = geometry.TransmitterLeg.At(timeS);
        if (farM < ShortestTransmitterLegM || nearM < ShortestReceiverLegM || lineRate is > -SlowestLineMPerS and < SlowestLineMPerS)
        {
            return false;
        }

        double lineM = geometry.RadiusM + lineHeightM;
        double perFarM = 1 / farM;
        double perDoppler = -1 / (lineRate * (1 + nearM * perFarM));
        double linear = dopplerMPerS * perDoppler;
        double quadratic = (geometry.ReceiverLeg.RateAt(timeS) - lineM * lineRate * perFarM) * perDoppler;
        double secondOrder = quadratic * linear;
        if (linear is > LargestSine or < -LargestSine || secondOrder is > LargestSecondOrder or < -LargestSecondOrder)
        {
            return false;
        }

        // A series to start from, and one step of Newton's method.
        double sine = linear * (1 + 0.5 * secondOrder * (1 + secondOrder));
        double square = sine * sine;
        sine -= (sine - quadratic * square * (0.5 + square * (0.125 + square * 0.0625)) - linear) / (1 - quadratic * sine);
        square = sine * sine;

        double liftM = nearM * sine - lineM * square * (0.5 + square * (0.125 + square * 0.0625));
        double farAngle = liftM * perFarM;
        ImpactHeightM = lineHeightM + liftM;
        BendingRad =
            sine * (1 + square * (1 / 6.0 + square * 0.075)) + farAngle * (1 + farAngle * (0.5 * lineM * perFarM + farAngle / 6));
        HeightPerDopplerS = nearM * perDoppler;
        return true;
    }
}
