using Edge.Physics.Profiles;

namespace Edge.Ground.Validation;

internal static class ReferenceInterpolation
{
    /// <summary>Refractivity is taken as exponential between levels, and temperature as linear. NaN outside the profile.</summary>
    public static (double Refractivity, double DryTemperatureK) At(this ReferenceProfile reference, double altitudeM)
    {
        (double[] levelsM, double[] refractivity, double[] temperatureK) = reference;
        int found = Array.BinarySearch(levelsM, altitudeM);
        if (found >= 0)
        {
            return (refractivity[found], temperatureK[found]);
        }

        int above = ~found;
        if (above == 0 || above == levelsM.Length)
        {
            return (double.NaN, double.NaN);
        }

        int below = above - 1;
        double share = (altitudeM - levelsM[below]) / (levelsM[above] - levelsM[below]);
        return (
            refractivity[below] * Math.Pow(refractivity[above] / refractivity[below], share),
            double.Lerp(temperatureK[below], temperatureK[above], share));
    }
}
