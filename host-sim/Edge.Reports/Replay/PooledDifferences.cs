using Edge.Ground.Validation;

namespace Edge.Reports.Replay;

/// <summary>Running statistics of one quantity's difference from the references, by layer. Not thread-safe.</summary>
internal sealed class PooledDifferences
{
    private const double LayerM = 1e3;

    // Sums are whole numbers of this step, so they do not depend on the order of adding, as floating-point sums would.
    private const double Step = 1e-6;
    private const double Largest = 1e6;

    private readonly Sums[] _layers = new Sums[60];

    public void Add(IReadOnlyList<LevelDifference> profile)
    {
        int previous = -1;
        foreach (LevelDifference level in profile.Where(level => level.AltitudeM >= 0 && level.AltitudeM < _layers.Length * LayerM))
        {
            int layer = (int)(level.AltitudeM / LayerM);
            long error = Steps(level.Error);
            long sigma = Steps(level.Sigma);
            ref Sums sums = ref _layers[layer];
            sums.Profiles += layer == previous ? 0 : 1;
            sums.Levels++;
            sums.Error += error;
            sums.ErrorSquared += Math.BigMul(error, error);
            sums.SigmaSquared += Math.BigMul(sigma, sigma);
            previous = layer;
        }
    }

    /// <summary>The layers that hold any level, rising.</summary>
    public IReadOnlyList<PooledLayer> Layers() =>
    [
        .. _layers.Index().Where(layer => layer.Item.Levels > 0).Select(layer => Summarise((layer.Index + 0.5) * LayerM, layer.Item)),
    ];

    private static PooledLayer Summarise(double altitudeM, Sums sums)
    {
        double mean = (double)sums.Error / sums.Levels;
        double variance = Math.Max(0, (double)sums.ErrorSquared / sums.Levels - mean * mean);
        return new PooledLayer(
            altitudeM, sums.Profiles, Step * mean, Step * Math.Sqrt(variance),
                Step * Math.Sqrt((double)sums.SigmaSquared / sums.Levels));
    }

    private static long Steps(double value) => (long)Math.Round(Math.Clamp(value, -Largest, Largest) / Step);

    private record struct Sums(int Profiles, long Levels, Int128 Error, Int128 ErrorSquared, Int128 SigmaSquared);
}

/// <param name="AltitudeM">The layer's middle.</param>
/// <param name="Profiles">How many reach it.</param>
/// <param name="Mean">Of the difference, over all their levels in it.</param>
/// <param name="Deviation">The standard deviation about that mean.</param>
/// <param name="StatedSigma">The RMS of the uncertainties that the profiles state.</param>
internal sealed record PooledLayer(double AltitudeM, int Profiles, double Mean, double Deviation, double StatedSigma);
