using Edge.Ground.Forward;

namespace Edge.Ground.Assimilation;

/// <summary>A profile of observations, with the operator that simulates it and its errors.</summary>
public sealed class Observations
{
    /// <param name="forward">Simulates the values.</param>
    /// <param name="values">One for each of the operator's heights; NaN for one that is missing.</param>
    /// <param name="errors">
    /// Independent sources of error by name, whose covariances add. The analysis splits its error by them.
    /// </param>
    /// <exception cref="UnusableInputException">The sizes disagree, or there is no source of error.</exception>
    public Observations(ObservationOperator forward, IEnumerable<double> values, IReadOnlyDictionary<string, Covariance> errors)
    {
        Operator = forward;
        Values = [.. values];
        Errors = new OrderedDictionary<string, Covariance>(errors);
        Require.Count(Values.Count, forward.HeightsM.Count, "observed values");
        Require.That(errors.Count > 0, "the observations have no covariance");
        Require.That(
            !errors.ContainsKey(Analysis.BackgroundSource),
            $"a source of observation error cannot be named {Analysis.BackgroundSource}");
        foreach (Covariance source in errors.Values)
        {
            Require.Count(source.Size, Values.Count, "rows in the observation covariance");
        }
    }

    /// <summary>Simulates the values.</summary>
    public ObservationOperator Operator { get; }

    /// <summary>Radians of bending, or N-units of refractivity.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The covariance of each source of error.</summary>
    public IReadOnlyDictionary<string, Covariance> Errors { get; }

    /// <summary>
    /// The same, with NaN for each single value that departs from the background by five standard deviations more than its
    /// neighbours do. If over 5 % of the values do so, all are kept, and the 1D-Var judges the profile as a whole.
    /// </summary>
    /// <param name="background">As for the 1D-Var.</param>
    public Observations Screened(Atmosphere background)
    {
        int[] wild = new Departures(Operator.HeightsM, Values, Operator.Apply(background))
            .Wild(Covariance.Sum([.. Errors.Values]).Sigmas);
        return new Observations(Operator, Values.Select((value, i) => wild.Contains(i) ? double.NaN : value), Errors);
    }
}
