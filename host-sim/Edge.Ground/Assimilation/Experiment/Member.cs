using Edge.Ground.Forward;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace Edge.Ground.Assimilation.Experiment;

/// <summary>
/// A simulated occultation whose errors are drawn from the covariances that the retrieval is given: Palmer's (2000)
/// equation 12, with Cholesky's factor in place of the eigenvectors, which gives the same distribution.
/// </summary>
internal sealed record Member(
    AtmosphericColumn Truth, AtmosphericColumn Background, Covariance BackgroundErrors, Observations Observations)
{
    public const double RadiusM = 6371e3;
    public const int UsualRays = 150;

    private const double HighestM = 60e3;

    /// <summary>Anywhere on the globe, on any day, ending 0.5 to 2 km above the sea.</summary>
    public static Member Draw(int seed, ObservationErrorModel budget)
    {
        MersenneTwister random = new(seed, threadSafe: false);
        double latitudeDeg = 180 * double.AsinPi(2 * random.NextDouble() - 1);
        return Draw(random, latitudeDeg, random.Next(365), double.Lerp(500, 2e3, random.NextDouble()), budget, UsualRays);
    }

    /// <summary>Like the paper's example: in middle latitudes, from 0.7 to 60 km.</summary>
    public static Member Example(int seed, ObservationErrorModel budget, int rays = UsualRays) =>
        Draw(new MersenneTwister(seed, threadSafe: false), latitudeDeg: 45, dayOfYear: 120, lowestM: 700, budget, rays);

    public Analysis Retrieve() => OneDVar.Retrieve(Background, BackgroundErrors, Observations);

    /// <summary>Without the rays whose tangent points lie under an altitude.</summary>
    public Member CutAt(double lowestM)
    {
        double leastM = Truth.ImpactParameterM(RadiusM, lowestM) - RadiusM - ObservationOperator.RoundingM;
        IEnumerable<double> values =
            Observations.Values.Zip(Observations.Operator.HeightsM, (value, heightM) => heightM >= leastM ? value : double.NaN);
        return this with { Observations = new(Observations.Operator, values, Observations.Errors) };
    }

    /// <summary>The same data, retrieved with the standard deviations of one source multiplied by a factor.</summary>
    public Member Assuming(string source, double factor)
    {
        if (source == Analysis.BackgroundSource)
        {
            return this with { BackgroundErrors = BackgroundErrors.Scaled(factor) };
        }

        OrderedDictionary<string, Covariance> errors = new(Observations.Errors);
        errors[source] = errors[source].Scaled(factor);
        return this with { Observations = new(Observations.Operator, Observations.Values, errors) };
    }

    private static Member Draw(Random random, double latitudeDeg, int dayOfYear, double lowestM, ObservationErrorModel budget, int rays)
    {
        double[] Perturbed(IReadOnlyList<double> values, Covariance errors) =>
            [.. values.Zip(errors.Colour([.. values.Select(_ => Normal.Sample(random, 0, 1))]), (value, error) => value + error)];

        DateTime utc = DateTime.UnixEpoch.AddDays(dayOfYear);
        AtmosphericColumn climate = FirstGuess.Of(source: null, latitudeDeg, utc).Column;
        Covariance backgroundErrors = Defaults.BackgroundErrors(climate);

        // Its weather is one more draw of the same size.
        AtmosphericColumn truth = Saturation.Limit(climate, Perturbed(climate.State, backgroundErrors));

        // Rays are three times as far apart at the top as at the bottom.
        (double leastM, double mostM) = (truth.ImpactParameterM(RadiusM, lowestM), RadiusM + HighestM);
        IEnumerable<double> shares = Enumerable.Range(0, rays).Select(ray => ray / (rays - 1.0));
        BendingOperator forward = new(RadiusM, shares.Select(share => double.Lerp(leastM, mostM, share * (1 + share) / 2)));
        double[] exactRad = forward.Apply(truth);
        OrderedDictionary<string, Covariance> errors = budget.Sources(forward.HeightsM, exactRad, statedNoise: null);
        Observations observations = new(forward, Perturbed(exactRad, Covariance.Sum(errors.Values)), errors);
        return new Member(truth, truth.WithState(Perturbed(truth.State, backgroundErrors)), backgroundErrors, observations);
    }
}
