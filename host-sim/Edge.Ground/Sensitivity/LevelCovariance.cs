using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using MathNet.Numerics.LinearAlgebra;

namespace Edge.Ground.Sensitivity;

/// <summary>The error covariance of one quantity between all its levels.</summary>
internal sealed record LevelCovariance(double[] HeightsM, Matrix<double> Matrix)
{
    /// <summary>C = O Cₓ Oᵀ (Feng and Herman 1999, 3.13), from the response to one sigma of each independent error.</summary>
    public static LevelCovariance OfResponses(double[] heightsM, IEnumerable<double[]> responses)
    {
        Matrix<double> columns = Matrix<double>.Build.DenseOfRowArrays(responses);
        return new(heightsM, columns.TransposeThisAndMultiply(columns));
    }

    /// <summary>Of several runs. A level that any of them lacks is NaN.</summary>
    public static LevelCovariance OfSample(double[] heightsM, IReadOnlyList<double[]> runs)
    {
        double[] mean = [.. heightsM.Select((_, level) => runs.Average(run => run[level]))];
        double scale = 1 / Math.Sqrt(runs.Count - 1);
        return OfResponses(heightsM, runs.Select(run => run.Zip(mean, (value, usual) => scale * (value - usual)).ToArray()));
    }

    public double Sigma(int level) => Math.Sqrt(Matrix[level, level]);

    public double Correlation(int level, int other) => Matrix[level, other] / (Sigma(level) * Sigma(other));

    /// <summary>How well another estimate on the same levels agrees over a band.</summary>
    /// <returns>The mean of its sigmas over ours, and the RMS difference of the correlations.</returns>
    public (double SigmaRatio, double CorrelationMiss) Against(LevelCovariance other, HeightBand band)
    {
        int[] levels =
            [.. Enumerable.Range(0, HeightsM.Length).Where(level => HeightsM[level] >= band.BottomM && HeightsM[level] <= band.TopM)];
        return (
            Moments.Of(levels.Select(level => other.Sigma(level) / Sigma(level))).Mean,
            Moments.Of(levels.SelectMany(_ => levels, (row, column) =>
                other.Correlation(row, column) - Correlation(row, column))).Rms);
    }
}
