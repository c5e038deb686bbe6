using Edge.Physics.Interpolation;

namespace Edge.Physics.Profiles;

internal static class LevelInterpolation
{
    /// <summary>Refractivity is taken as exponential between rising levels, and temperature as linear. NaN outside them.</summary>
    public static (double Refractivity, double DryTemperatureK) At(this IReadOnlyList<RefractivityLevel> levels, double altitudeM)
    {
        int below = Bisection.CountWhile(levels, level => level.AltitudeM <= altitudeM) - 1;
        if (below < 0 || altitudeM > levels[^1].AltitudeM)
        {
            return (double.NaN, double.NaN);
        }

        int above = levels[below].AltitudeM == altitudeM ? below : below + 1;
        (RefractivityLevel lower, RefractivityLevel upper) = (levels[below], levels[above]);
        var at = Bracket.Between(below, above, lower.AltitudeM, upper.AltitudeM, altitudeM);
        return (at.Exponential(lower.Refractivity, upper.Refractivity), at.Linear(lower.DryTemperatureK, upper.DryTemperatureK));
    }
}
