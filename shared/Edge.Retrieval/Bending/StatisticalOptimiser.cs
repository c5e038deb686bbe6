using Edge.Numerics;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Weighs the measured bending against a climatology scaled to fit it, by their variances (Rocken et al. 1997, 2.2).
/// The measurement's variance is its scatter at 60–80 km.
/// </summary>
internal sealed class StatisticalOptimiser(BendingClimatology climatology)
{
    public const double QuietBottomM = 60e3;
    public const double QuietTopM = 80e3;

    /// <summary>The error of the fitted background, as a share of it.</summary>
    public const double BackgroundError = 0.15;

    /// <summary>Below the first height the measurement stands alone, and the background comes in fully by the second.</summary>
    private const double MeasuredTopM = 25e3;
    private const double BlendedBottomM = 35e3;

    /// <summary>The measurement fades out over this depth under its top.</summary>
    private const double FadeM = 4e3;

    public const double FitBottomM = 40e3;
    public const double FitTopM = 70e3;
    private const double ShallowestFitM = 10e3;
    private const double StrideM = 500;

    /// <summary>Waves that the climatology lacks, as a share of it. They set the weights of the fit where noise is low.</summary>
    private const double WaveShare = 0.04;

    /// <summary>How far the fitted scale is expected to be from one, and over what depth errors are alike.</summary>
    private const double ScaleSigma = 0.25;
    private const double CorrelationM = 5e3;

    /// <summary>No air is further from the climatology.</summary>
    private const double LeastScale = 0.3;
    private const double MostScale = 3;

    /// <summary>Scintillation can drive the blend negative. No air is this far from the fitted background.</summary>
    private const double LeastShare = 0.25;
    private const double MostShare = 2.5;

    /// <summary>Taken where the measurement is too short to show its own noise, and the least that is believed.</summary>
    private const double AssumedNoiseRad = 2e-6;
    private const double LeastNoiseRad = 1e-7;

    private double _scale;
    private double _topM;

    public double NoiseRad { get; private set; }

    /// <summary>The lowest impact height at which the background has at least half the weight.</summary>
    public double BackgroundHeightM { get; private set; }

    /// <summary>The background's weight where there is a measurement, from zero to one.</summary>
    public static double BackgroundWeight(double heightM, double backgroundRad, double noiseRad)
    {
        double weight = noiseRad * noiseRad / (noiseRad * noiseRad + Scalar.Square(BackgroundError * backgroundRad));
        return heightM < BlendedBottomM ? weight * Scalar.Ramp(heightM, MeasuredTopM, BlendedBottomM) : weight;
    }

    /// <summary>What a measurement counts for when the climatology is scaled.</summary>
    public static double FitWeight(double expectedRad, double noiseRad) =>
        expectedRad / (noiseRad * noiseRad + Scalar.Square(WaveShare * expectedRad));

    public double BackgroundAt(double heightM) => _scale * climatology.BendingAt(heightM);

    /// <summary>The measurement's weight, from zero to one.</summary>
    public double WeightAt(double heightM, double backgroundRad)
    {
        double backgroundWeight = BackgroundWeight(heightM, backgroundRad, NoiseRad);
        return heightM < _topM - FadeM ? 1 - backgroundWeight : (1 - backgroundWeight) * Scalar.Ramp(heightM, _topM, _topM - FadeM);
    }

    /// <param name="grid">The levels.</param>
    /// <param name="bending">Measured, up to at least 40 km.</param>
    /// <param name="optimisedRad">Filled from the series' start to the top of the grid.</param>
    /// <param name="knownNoiseRad">For bending that no longer shows its own noise; zero to measure it.</param>
    public void Blend(ImpactGrid grid, GridSeries bending, double[] optimisedRad, double knownNoiseRad = 0)
    {
        _topM = grid.HeightM(bending.End - 1);
        _scale = 1;
        NoiseRad = knownNoiseRad > 0 ? knownNoiseRad : MeasureNoise(grid, bending);
        _scale = FitScale(grid, bending);
        NoiseRad = knownNoiseRad > 0 ? knownNoiseRad : MeasureNoise(grid, bending);

        int blendStart = Scalar.Max(bending.Start, grid.LevelOver(MeasuredTopM));
        for (int level = bending.Start; level < blendStart; level++)
        {
            optimisedRad[level] = bending.Values[level];
        }

        for (int level = grid.Count - 1; level >= blendStart; level--)
        {
            double heightM = grid.HeightM(level);
            double backgroundRad = BackgroundAt(heightM);
            double weight = level < bending.End ? WeightAt(heightM, backgroundRad) : 0;
            double blendRad = weight > 0 ? backgroundRad + weight * (bending.Values[level] - backgroundRad) : backgroundRad;
            optimisedRad[level] = heightM < BlendedBottomM
                ? blendRad : Scalar.Clamp(blendRad, LeastShare * backgroundRad, MostShare * backgroundRad);
            if (weight <= 0.5)
            {
                BackgroundHeightM = heightM;
            }
        }
    }

    private double MeasureNoise(ImpactGrid grid, GridSeries bending)
    {
        int stride = Scalar.Round(StrideM / grid.StepM);
        int end = grid.LevelOver(Scalar.Min(QuietTopM, _topM - FadeM));
        double squares = 0;
        int count = 0;
        for (int level = grid.LevelOver(QuietBottomM); level < end; level += stride, count++)
        {
            squares += Scalar.Square(bending.Values[level] - BackgroundAt(grid.HeightM(level)));
        }

        return count * StrideM < CorrelationM ? AssumedNoiseRad : Scalar.Max(LeastNoiseRad, Scalar.Sqrt(squares / count));
    }

    private double FitScale(ImpactGrid grid, GridSeries bending)
    {
        int stride = Scalar.Round(StrideM / grid.StepM);
        double topM = Scalar.Min(FitTopM, _topM - FadeM);
        int end = grid.LevelOver(topM);
        double evidence = CorrelationM / (StrideM * ScaleSigma * ScaleSigma);
        double sum = evidence;
        double bottomM = Scalar.Min(FitBottomM, topM - ShallowestFitM);
        for (int level = Scalar.Max(bending.Start, grid.LevelOver(bottomM)); level < end; level += stride)
        {
            double expectedRad = climatology.BendingAt(grid.HeightM(level));
            double weight = FitWeight(expectedRad, NoiseRad);
            sum += weight * bending.Values[level];
            evidence += weight * expectedRad;
        }

        return Scalar.Clamp(sum / evidence, LeastScale, MostScale);
    }
}
