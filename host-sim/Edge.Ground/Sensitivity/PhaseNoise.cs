using Edge.Formats.Recordings;
using Edge.Physics.Interpolation;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Edge.Ground.Sensitivity;

/// <summary>
/// The white noise of each carrier's phase, second by second. Feng and Herman (1999, 3b) take the scatter of Doppler about a
/// local fit; third differences of phase remove the signal likewise, and their median is blind to slips.
/// </summary>
internal sealed class PhaseNoise(Recording recording)
{
    private const double HalfWindowS = 1.5;

    /// <summary>One sample's standard deviation against time, m; zero where the carrier is missing.</summary>
    public Polyline FirstM { get; } = Measure(recording.TimesS, recording.First.ExcessPhaseM);

    public Polyline SecondM { get; } = Measure(recording.TimesS, recording.Second.ExcessPhaseM);

    public double SampleIntervalS { get; } =
        recording.TimesS.Skip(1).Zip(recording.TimesS, (later, earlier) => later - earlier).Median();

    /// <summary>
    /// The recording with as much noise again. Runs with different seeds scatter as the recording's own noise would make them.
    /// </summary>
    public Recording Added(int seed)
    {
        Random random = new(seed);
        CarrierTrack Noisier(CarrierTrack track, Polyline sigmaM) => track with
        {
            ExcessPhaseM = [.. track.ExcessPhaseM.Zip(recording.TimesS, (phaseM, timeS) =>
                phaseM + Normal.Sample(random, 0, sigmaM.Linear(timeS)))],
        };
        return recording with { First = Noisier(recording.First, FirstM), Second = Noisier(recording.Second, SecondM) };
    }

    private static Polyline Measure(double[] timesS, double[] phaseM)
    {
        // Beyond five medians is 3.4 sigmas, which leaves out slips and gaps and 1 % of the variance.
        const double WildInMedians = 5;
        const double ThirdDifferenceVariance = 20;
        ILookup<int, double> sizesM = Enumerable.Range(3, Math.Max(0, phaseM.Length - 3))
            .Select(i => (TimeS: timesS[i], SizeM: Math.Abs(phaseM[i] - 3 * phaseM[i - 1] + 3 * phaseM[i - 2] - phaseM[i - 3])))
            .Where(sample => double.IsFinite(sample.SizeM))
            .ToLookup(sample => (int)Math.Floor(sample.TimeS / HalfWindowS), sample => sample.SizeM);
        double SigmaM(int edge)
        {
            double[] near = [.. sizesM[edge - 1], .. sizesM[edge]];
            double limitM = WildInMedians * near.Median();
            return near.Length == 0
                ? 0
                : Math.Sqrt(near.Where(sizeM => sizeM <= limitM).Average(sizeM => sizeM * sizeM) / ThirdDifferenceVariance);
        }

        int first = (int)Math.Floor(timesS[0] / HalfWindowS);
        int[] edges = [.. Enumerable.Range(first, (int)Math.Floor(timesS[^1] / HalfWindowS) - first + 2)];
        return Polyline.Of(edges, edge => edge * HalfWindowS, SigmaM);
    }
}
