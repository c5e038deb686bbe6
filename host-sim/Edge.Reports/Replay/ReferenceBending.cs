using Edge.Formats.Profiles;
using Edge.Ground.Validation;

namespace Edge.Reports.Replay;

/// <summary>A reference holds no bending, so the curve that is plotted for it comes from the forward Abel transform.</summary>
internal static class ReferenceBending
{
    private const double LayerM = 100;
    private const int Layers = 1200;
    private const double ScaleHeightAboveM = 7e3;

    /// <param name="reference">Continued upward with a fixed scale height.</param>
    /// <param name="seaLevelRadiusM">From the centre of curvature.</param>
    /// <param name="impactParametersM">Where the bending is wanted.</param>
    /// <returns>Radians; NaN outside the reference, and under a layer that traps rays.</returns>
    public static double[] Rad(ReferenceProfile reference, double seaLevelRadiusM, IEnumerable<double> impactParametersM)
    {
        List<(double RadiusM, double LogIndex)> downward = [];
        double topM = reference.AltitudeM.LastOrDefault(double.NaN);
        double topRefractivity = reference.Refractivity.LastOrDefault(double.NaN);
        for (double altitudeM = Layers * LayerM; altitudeM >= 0; altitudeM -= LayerM)
        {
            double index = 1 + 1e-6 * (altitudeM > topM
                ? topRefractivity * Math.Exp((topM - altitudeM) / ScaleHeightAboveM)
                : reference.At(altitudeM).Refractivity);
            double refractiveRadiusM = index * (seaLevelRadiusM + altitudeM);
            if (double.IsNaN(index) || (downward.Count > 0 && refractiveRadiusM >= downward[^1].RadiusM))
            {
                break;
            }

            downward.Add((refractiveRadiusM, Math.Log(index)));
        }

        double highestM = (1 + 1e-6 * topRefractivity) * (seaLevelRadiusM + topM);
        return [.. impactParametersM.Select(impactM => impactM <= highestM ? Bend(downward, impactM) : double.NaN)];
    }

    // With ln n linear in x = n·r across a layer, ∫ dx / √(x² − a²) is a difference of acosh(x / a).
    private static double Bend(List<(double RadiusM, double LogIndex)> downward, double impactM)
    {
        double sum = 0;
        double upperArc = downward.Count > 0 ? Math.Acosh(downward[0].RadiusM / impactM) : double.NaN;
        for (int level = 1; level < downward.Count; level++)
        {
            var (upper, lower) = (downward[level - 1], downward[level]);
            double lowerArc = Math.Acosh(Math.Max(1, lower.RadiusM / impactM));
            sum += (lower.LogIndex - upper.LogIndex) / (upper.RadiusM - lower.RadiusM) * (upperArc - lowerArc);
            if (lower.RadiusM <= impactM)
            {
                return 2 * impactM * sum;
            }

            upperArc = lowerArc;
        }

        return double.NaN;
    }
}
