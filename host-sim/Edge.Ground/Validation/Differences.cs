using Edge.Physics.Profiles;

namespace Edge.Ground.Validation;

/// <summary>Profile less partner at one height. Temperature is NaN if a side has none.</summary>
internal readonly record struct Difference(double AltitudeM, double RefractivityPercent, double TemperatureK);

/// <summary>One pair, compared in both ways of Rocken et al. (1997, 5.2).</summary>
/// <param name="OnGrid">Both sides interpolated to standard heights.</param>
/// <param name="OnCoarseLevels">The finer side interpolated to the levels of the coarser, whose interpolation would err.</param>
/// <param name="IsCoarse">Whether the coarser side is too coarse to interpolate.</param>
internal sealed record Differences(IReadOnlyList<Difference> OnGrid, IReadOnlyList<Difference> OnCoarseLevels, bool IsCoarse)
{
    public const double TopM = 60e3;

    /// <summary>Across this, a straight line misses a tropopause by up to a kelvin.</summary>
    private const double CoarseSpacingM = 600;

    public static Differences Of(IReadOnlyList<RefractivityLevel> profile, IReadOnlyList<RefractivityLevel> other, double stepM)
    {
        Difference[] At(IEnumerable<double> heightsM) =>
        [
            .. heightsM.Where(altitudeM => altitudeM is >= 0 and <= TopM)
                .Select(altitudeM => (AltitudeM: altitudeM, Ours: profile.At(altitudeM), Theirs: other.At(altitudeM)))
                .Select(level => new Difference(
                    level.AltitudeM,
                    100 * (level.Ours.Refractivity / level.Theirs.Refractivity - 1),
                    level.Ours.DryTemperatureK - level.Theirs.DryTemperatureK))
                .Where(difference => double.IsFinite(difference.RefractivityPercent)),
        ];

        double bottomM = Math.Max(profile[0].AltitudeM, other[0].AltitudeM);
        double topM = Math.Min(TopM, Math.Min(profile[^1].AltitudeM, other[^1].AltitudeM));
        int Shared(IReadOnlyList<RefractivityLevel> side) =>
            side.Count(level => level.AltitudeM >= bottomM && level.AltitudeM <= topM);
        IReadOnlyList<RefractivityLevel> coarser = Shared(profile) < Shared(other) ? profile : other;
        return new Differences(
            At(Enumerable.Range(0, (int)(TopM / stepM) + 1).Select(level => level * stepM)),
            At(coarser.Select(level => level.AltitudeM)),
            topM - bottomM > CoarseSpacingM * Shared(coarser));
    }

    /// <summary>Over a band, on the levels that suit the pair; NaN if it has none there.</summary>
    public (double RefractivityPercent, double TemperatureK) Rms(HeightBand band)
    {
        (Moments refractivity, Moments temperature) = (default, default);
        foreach (Difference level in IsCoarse ? OnCoarseLevels : OnGrid)
        {
            if (level.AltitudeM >= band.BottomM && level.AltitudeM <= band.TopM)
            {
                refractivity.Add(level.RefractivityPercent);
                temperature.Add(level.TemperatureK);
            }
        }

        return (refractivity.Rms, temperature.Rms);
    }
}
