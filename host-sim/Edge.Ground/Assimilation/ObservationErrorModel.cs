using Edge.Ground.Forward;

namespace Edge.Ground.Assimilation;

/// <summary>Observation errors from the three sources of Palmer (2000), sections 3.2.3 to 3.2.6.</summary>
/// <param name="LeastNoise">In the unit of the observations.</param>
/// <param name="ModelShareAloft">The forward model's error at all heights, from structure finer than its levels.</param>
/// <param name="ModelShareLow">Its further error in the lowest 2 km, from horizontal gradients and moist layers.</param>
/// <param name="CorrelationM">The length over which noise and the model's error are correlated; zero for none.</param>
internal sealed record ObservationErrorModel(double LeastNoise, double ModelShareAloft, double ModelShareLow, double CorrelationM = 0)
{
    public const string Noise = "noise";
    public const string ForwardModel = "forward_model";
    public const string Parameters = "parameters";

    private const double LowLayerM = 2e3;
    private const double FadeM = 3.5e3;

    // 10 m in the height of sea level over the centre of curvature, in a scale height of 7 km.
    private const double ParameterShare = 10 / 7e3;

    public static ObservationErrorModel Bending { get; } = new(3e-6, 0.015, 0.15);

    public static ObservationErrorModel Refractivity { get; } = new(0.01, 0.004, 0.02, CorrelationM: 1e3);

    /// <summary>Bending from GPS/MET, by the figures in the paper's text.</summary>
    public static ObservationErrorModel Paper { get; } = new(1e-5, 0.02, 0.03);

    /// <param name="heightsM">Of the observations.</param>
    /// <param name="typical">Values that the shares are of. NaN counts as zero.</param>
    /// <param name="statedNoise">The processor's own standard deviations, if any; the least noise still holds.</param>
    public OrderedDictionary<string, Covariance> Sources(
        IReadOnlyList<double> heightsM, IReadOnlyList<double> typical, IReadOnlyList<double>? statedNoise)
    {
        Require.Count(typical.Count, heightsM.Count, "typical values");
        Require.Count(statedNoise?.Count ?? heightsM.Count, heightsM.Count, "standard deviations of noise");
        double[] sizes = [.. typical.Select(value => double.MaxNumber(Math.Abs(value), LeastNoise))];
        return new()
        {
            [Noise] =
                Over(heightsM, (statedNoise ?? new double[sizes.Length]).Select(sigma => double.MaxNumber(sigma, LeastNoise))),
            [ForwardModel] = Over(heightsM, sizes.Zip(heightsM, (size, heightM) => size * ModelShare(heightM))),
            [Parameters] = Covariance.Independent(sizes.Select(size => size * ParameterShare)),
        };
    }

    public Covariance Over(IReadOnlyList<double> heightsM, IEnumerable<double> sigmas) => CorrelationM == 0
        ? Covariance.Independent(sigmas)
        : Covariance.ByKernel(sigmas, (row, column) => Math.Exp(-Math.Abs(heightsM[row] - heightsM[column]) / CorrelationM));

    private double ModelShare(double heightM) =>
        double.Hypot(ModelShareAloft, ModelShareLow * Math.Exp(Math.Min(0, LowLayerM - heightM) / FadeM));
}
