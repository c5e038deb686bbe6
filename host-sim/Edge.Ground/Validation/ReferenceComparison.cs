using Edge.Physics.Profiles;

namespace Edge.Ground.Validation;

/// <summary>A sounding less its reference, at the sounding's own levels. The reference is never extrapolated.</summary>
internal sealed class ReferenceComparison
{
    // A band's figures stand for the whole band only if this many levels span it, from near its bottom to its top.
    private const int FewestLevels = 21;
    private const double BottomSlackM = 1e3;

    public ReferenceComparison(Sounding sounding, ObservedProfile reference)
    {
        List<LevelDifference> refractivity = new(sounding.Levels.Count);
        List<LevelDifference> temperature = new(sounding.Levels.Count);
        foreach (RefractivityLevel level in sounding.Levels)
        {
            (double expected, double expectedK) = reference.Levels.At(level.AltitudeM);
            Keep(refractivity, new(
                level.AltitudeM, 100 * (level.Refractivity / expected - 1), 100 * level.RefractivitySigma / expected));
            Keep(temperature, new(level.AltitudeM, level.DryTemperatureK - expectedK, level.DryTemperatureSigmaK));
        }

        RefractivityPercent = refractivity;
        TemperatureK = temperature;
    }

    /// <summary>Rising, in per cent of the reference.</summary>
    public IReadOnlyList<LevelDifference> RefractivityPercent { get; }

    /// <summary>Rising; dry temperature, where the reference has one.</summary>
    public IReadOnlyList<LevelDifference> TemperatureK { get; }

    public BandErrors Over(HeightBand band) => new(Summarise(RefractivityPercent, band), Summarise(TemperatureK, band));

    private static void Keep(List<LevelDifference> differences, LevelDifference difference)
    {
        if (double.IsFinite(difference.Error))
        {
            differences.Add(difference);
        }
    }

    private static ErrorStatistics? Summarise(IReadOnlyList<LevelDifference> levels, HeightBand band)
    {
        LevelDifference[] inside = [.. levels.Where(level => level.AltitudeM >= band.BottomM && level.AltitudeM <= band.TopM)];
        if (inside.Length < FewestLevels || levels[0].AltitudeM > band.BottomM + BottomSlackM || levels[^1].AltitudeM < band.TopM)
        {
            return null;
        }

        double Rms(Func<LevelDifference, double> value) => Math.Sqrt(inside.Average(level => value(level) * value(level)));
        return new ErrorStatistics(
            inside.Average(level => level.Error),
            Rms(level => level.Error),
            inside.All(level => level.Sigma > 0) ? Rms(level => level.Error / level.Sigma) : null);
    }
}

/// <param name="AltitudeM">Above sea level.</param>
/// <param name="Error">The sounding less the reference.</param>
/// <param name="Sigma">The sounding's stated uncertainty, in the unit of the error.</param>
internal readonly record struct LevelDifference(double AltitudeM, double Error, double Sigma);

/// <summary>Each is null where the sounding or the reference does not cover the band.</summary>
internal sealed record BandErrors(ErrorStatistics? RefractivityPercent, ErrorStatistics? TemperatureK);

/// <param name="Mean">Of the error.</param>
/// <param name="Rms">Of the error, the mean included.</param>
/// <param name="RmsOverSigma">Of error over stated sigma, so near 1 for an honest sigma; null if a level states none.</param>
internal sealed record ErrorStatistics(double Mean, double Rms, double? RmsOverSigma);
