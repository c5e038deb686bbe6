using System.Numerics;
using Edge.Formats.Recordings;
using Edge.Physics.Interpolation;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace Edge.Ground.Signals;

/// <summary>
/// The first carrier's power against time and frequency, once a smooth Doppler is taken out.
/// One ray is one line; where rays cross, the line splits.
/// </summary>
/// <param name="StartS">The time of the first column, on the recording's scale.</param>
/// <param name="EndS">That of the last.</param>
/// <param name="BandHz">The rows run from minus half of this to plus half.</param>
/// <param name="PowerDb">A column for each moment, against that column's strongest frequency or the noise, whichever is more.</param>
internal sealed record Spectrogram(double StartS, double EndS, double BandHz, double[][] PowerDb)
{
    private const int MostColumns = 240;
    private const int Rows = 100;
    private const double WindowS = 1.3;
    private const double SmoothingS = 4;
    private const double WidestBandHz = 50;

    /// <summary>The stretch that is shown begins where the excess Doppler is this large, near the tropopause.</summary>
    private const double LeastDopplerMPerS = 8;

    /// <summary>A column is not brightened beyond this amplitude, so that noise stays dark.</summary>
    private const double FaintestVv = 25;

    /// <returns>Null if the recording has no such stretch, or too few samples a second.</returns>
    public static Spectrogram? Of(Recording recording)
    {
        double[] timesS = recording.TimesS;
        double stepS = timesS.Skip(1).Zip(timesS, (later, earlier) => later - earlier).Median();
        if (!(stepS < 0.1 * WindowS))
        {
            return null;
        }

        double[] dopplerMPerS = SmoothDoppler(recording, stepS);
        int half = (int)Math.Clamp(0.5 * WindowS / stepS, 4, 200);
        int[] shown =
        [
            .. Enumerable.Range(half, Math.Max(0, timesS.Length - 2 * half))
                .Where(i => Math.Abs(dopplerMPerS[i]) > LeastDopplerMPerS && !(recording.First.SnrVv[i] < 2 * FaintestVv)),
        ];
        if (shown.Length < 4 * half)
        {
            return null;
        }

        (double startS, double endS) = (timesS[shown[0]], timesS[shown[^1]]);
        double bandHz = Math.Min(WidestBandHz, 1 / stepS);
        Complex[] field = Demodulate(recording, dopplerMPerS);
        return new Spectrogram(startS, endS, bandHz, [.. Generate.LinearSpaced(MostColumns, startS, endS).Select(Column)]);

        double[] Column(double timeS)
        {
            int middle = Math.Clamp(Bisection.Ceiling(timesS, timeS), half, timesS.Length - half - 1);
            var window = new Complex[512];
            for (int i = middle - half; i <= middle + half; i++)
            {
                int offset = (int)Math.Round(Math.Clamp((timesS[i] - timeS) / stepS, -half, half));
                window[offset + half] = field[i] * Math.Pow(Math.Cos(0.5 * Math.PI * offset / half), 2) / half;
            }

            Fourier.Forward(window, FourierOptions.Matlab);
            double[] amplitudesVv = Generate.LinearSpacedMap(
                Rows, -0.5 * bandHz, 0.5 * bandHz, hertz =>
                    window[(int)Math.Round(hertz * stepS * window.Length) & (window.Length - 1)].Magnitude);
            double brightestVv = Math.Max(FaintestVv, amplitudesVv.Max());
            return [.. amplitudesVv.Select(amplitudeVv => 20 * Math.Log10(Math.Max(1e-6, amplitudeVv / brightestVv)))];
        }
    }

    /// <summary>A running mean of the slope of phase, less the steps that no ray can make.</summary>
    private static double[] SmoothDoppler(Recording recording, double stepS)
    {
        const double FastestMPerS = 400;
        double[] timesS = recording.TimesS;
        double[] phaseM = recording.First.ExcessPhaseM;
        double[] sums = new double[timesS.Length];
        int[] counts = new int[timesS.Length];
        for (int i = 1; i < timesS.Length; i++)
        {
            double slopeMPerS = (phaseM[i] - phaseM[i - 1]) / (timesS[i] - timesS[i - 1]);
            bool sound = Math.Abs(slopeMPerS) < FastestMPerS;
            sums[i] = sums[i - 1] + (sound ? slopeMPerS : 0);
            counts[i] = counts[i - 1] + (sound ? 1 : 0);
        }

        int reach = (int)Math.Clamp(0.5 * SmoothingS / stepS, 1, 1000);
        return Generate.LinearRangeMap(0, 1, timesS.Length - 1, index =>
        {
            (int first, int last) = (Math.Max(0, (int)index - reach), Math.Min(timesS.Length - 1, (int)index + reach));
            return (sums[last] - sums[first]) / Math.Max(1, counts[last] - counts[first]);
        });
    }

    private static Complex[] Demodulate(Recording recording, double[] dopplerMPerS)
    {
        CarrierTrack track = recording.First;
        double wavenumber = 2 * Math.PI * track.FrequencyHz / Constants.SpeedOfLight;
        var field = new Complex[dopplerMPerS.Length];
        double smoothM = 0;
        for (int i = 1; i < field.Length; i++)
        {
            smoothM += dopplerMPerS[i] * (recording.TimesS[i] - recording.TimesS[i - 1]);
            Complex sample = Complex.FromPolarCoordinates(
                double.IsFinite(track.SnrVv[i]) ? track.SnrVv[i] : FaintestVv, wavenumber * (track.ExcessPhaseM[i] - smoothM));
            field[i] = Complex.IsFinite(sample) ? sample : 0;
        }

        return field;
    }
}
