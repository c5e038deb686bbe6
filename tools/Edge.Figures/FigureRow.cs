using Edge.Ground.Validation;
using Edge.Physics.Profiles;

namespace Edge.Figures;

/// <summary>Profiles of one set and one mode against their truth. The levels of all that were not rejected are pooled.</summary>
internal sealed class FigureRow(string name, IReadOnlyList<(Sounding Sounding, ObservedProfile Truth)> profiles)
{
    private readonly (SoundingQuality Quality, ReferenceComparison Errors)[] _compared =
        [.. profiles.Select(each => (each.Sounding.Quality, new ReferenceComparison(each.Sounding, each.Truth)))];

    public string Name => name;

    public string Mode => profiles[0].Sounding.Mode;

    /// <summary>The largest error of refractivity over its sigma, at any level up to 35 km of a good profile; else NaN.</summary>
    public double WorstGoodSigmas => _compared.Where(each => each.Quality == SoundingQuality.Good)
        .SelectMany(each => each.Errors.RefractivityPercent)
        .Where(level => level.AltitudeM <= HeightBand.High.TopM)
        .Select(level => Math.Abs(level.Error / level.Sigma))
        .DefaultIfEmpty(double.NaN)
        .Max();

    public int Count(SoundingQuality quality) => _compared.Count(each => each.Quality == quality);

    /// <summary>NaN where no profile has a level in the band.</summary>
    public (double Refractivity, double Temperature) Rms(HeightBand band, Func<LevelDifference, double> value)
    {
        double Pooled(Func<ReferenceComparison, IEnumerable<LevelDifference>> series) => Moments.Of(
            _compared.SelectMany(each => series(each.Errors))
                .Where(level => level.AltitudeM >= band.BottomM && level.AltitudeM <= band.TopM)
                .Select(value)).Rms;
        return (Pooled(errors => errors.RefractivityPercent), Pooled(errors => errors.TemperatureK));
    }
}
