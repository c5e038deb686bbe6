using Edge.Formats.Backgrounds;
using Edge.Ground.Assimilation.Files;
using Edge.Ground.Forward;
using Edge.Physics.Air;
using Edge.Physics.Profiles;

namespace Edge.Ground.Assimilation.Profiles;

/// <summary>The 1D-Var on profiles and backgrounds as files give them. Threads may share one.</summary>
internal sealed record ProfileAssimilator(BackgroundSet Backgrounds, Reach Reach)
{
    public Observable Use { get; init; }

    public int Levels { get; init; } = FirstGuess.UsualLevels;

    /// <summary>Null for the usual ones.</summary>
    public ErrorFile? BackgroundErrors { get; init; }

    /// <summary>Null for the usual ones.</summary>
    public ErrorFile? ObservationErrors { get; init; }

    public AssimilatedProfile Assimilate(ObservedProfile profile)
    {
        ObservedSeries series = ObservedSeries.Of(profile, Use);
        Collocation source = new(Backgrounds, profile, Reach);
        FirstGuess background = source.Column(Levels);
        (AtmosphericColumn column, Knowledge known) = background;
        background.RequireTopAbove(series.Operator.HeightsM[0], topM => series.HeightM(column, topM));

        BackgroundSigmas usual = BackgroundSigmas.Usual(column, known);
        Covariance backgroundErrors = BackgroundErrors?.OfBackground(column, usual) ?? usual.For(column);
        double[] expected = series.Operator.Apply(column);
        IReadOnlyList<double> noise = Defaults.EstimatedNoise(series.Operator, column, series.Values, series.Noise);
        IReadOnlyDictionary<string, Covariance> errors = ObservationErrors is null
            ? Defaults.ObservationErrors(series.Operator, column, noise)
            : new Dictionary<string, Covariance> { ["observations"] = ObservationErrors.OfObservations(series.Operator, expected) };
        Observations observations = new Observations(series.Operator, series.Values, errors).Screened(column);
        int[] screened = [.. Enumerable.Range(0, expected.Length).Where(i => double.IsNaN(observations.Values[i]))];
        Analysis analysis = OneDVar.Retrieve(column, backgroundErrors, observations);
        return new AssimilatedProfile(
            profile, series, source.Name, column, backgroundErrors, expected, Covariance.Sum([.. errors.Values]).Sigmas, analysis)
        {
            Screened = screened,
            Warnings =
                [.. profile.Caveats, .. Warnings(profile, series, column, expected), .. Screening(series, screened),
                    .. source.Warnings],
            Notes = [.. background.Notes()],
        };
    }

    private static string[] Screening(ObservedSeries series, int[] screened) => screened.Length == 0 ? [] :
    [
        $"screened out as wild: the {series.Quantity} at "
        + $"{string.Join(", ", screened.Select(i => $"{series.Operator.HeightsM[i] / 1e3:F1}"))} km",
    ];

    private static IEnumerable<string> Warnings(
        ObservedProfile profile, ObservedSeries series, AtmosphericColumn column, double[] expected)
    {
        // The lowest ray or two often fall just under a background's ground, which is no cause for a warning.
        const int FewLeftOut = 3;
        int leftOut = expected.Count(double.IsNaN);
        if (column.Ducts is [.., var duct])
        {
            yield return $"the background has {duct}{(leftOut > 0 ? $"; {leftOut} observations are left out" : "")}";
        }
        else if (leftOut > FewLeftOut)
        {
            yield return $"the background does not cover the profile in height: it begins at {column.AltitudeM[0]:F0} m, "
                + $"and {leftOut} observations under that are left out";
        }

        if (series.IsBending && profile.UndulationM is null)
        {
            yield return "the profile gives no height of the geoid, so sea level is taken to be the ellipsoid";
        }
    }
}
