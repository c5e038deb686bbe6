using System.Numerics;
using FftFlat;

namespace Edge.Simulation.Media;

/// <summary>
/// What turbulence and a front add to the refractivity of the lowest 10 km, by altitude and by distance from the profile's
/// place towards the receiver.
/// </summary>
internal sealed class AirStructure
{
    public const double TopM = 10e3;
    public const double LevelStepM = 5;

    private const int LevelCount = 2048;
    private const double FadeDepthM = 2e3;
    private const double ColumnStepM = 2e3;

    // Farther out, every ray is above the structure.
    private const double ReachM = 700e3;
    private const double MeanLengthM = 200e3;
    private const double OuterScaleM = 2e3;
    private const double InnerScaleM = 60;
    private const double FrontScaleM = 150;

    private readonly Front? front;
    private readonly double[] wet;
    private readonly float[][]? eddies;

    public AirStructure(Scenario scenario, SimulatedAir air)
    {
        front = scenario.Front;
        wet = [.. Enumerable.Range(0, LevelCount).Select(i => i * LevelStepM)
            .Select(z => (air.Refractivity(z) - air.Refractivity(z, relativeHumidity: 0)) * Smooth.Taper((TopM - z) / FadeDepthM))];
        eddies = scenario.Turbulence is { } turbulence ? Eddies(turbulence, new Draws(scenario.Seed, DrawStream.Turbulence)) : null;
    }

    /// <summary>In N-units, every <see cref="LevelStepM"/> from sea level.</summary>
    public double[] Column(double distanceM)
    {
        double place = (Math.Clamp(distanceM, -ReachM, ReachM) + ReachM) / ColumnStepM;
        int before = (int)place;
        double[] column = new double[LevelCount];
        for (int i = 0; i < LevelCount; i++)
        {
            double share = eddies is null ? 0 : double.Lerp(eddies[before][i], eddies[before + 1][i], place - before);
            if (front is not null)
            {
                double aboveM = i * LevelStepM - front.AltitudeM - front.Slope * distanceM;
                share += front.WetShare * (Smooth.Step(aboveM / FrontScaleM) - 0.5);
            }

            column[i] = wet[i] * share;
        }

        return column;
    }

    /// <summary>The mean over 200 km about the profile's place, by altitude.</summary>
    public Func<double, double> Mean()
    {
        double[][] columns =
            [.. Enumerable.Range(0, (int)(MeanLengthM / ColumnStepM)).Select(j => Column((j + 0.5) * ColumnStepM - MeanLengthM / 2))];
        double[] altitudesM = [.. Enumerable.Range(0, LevelCount).Select(i => i * LevelStepM)];
        double[] mean = [.. Enumerable.Range(0, LevelCount).Select(i => columns.Average(column => column[i]))];
        var line = MathNet.Numerics.Interpolation.LinearSpline.InterpolateSorted(altitudesM, mean);
        return altitudeM => line.Interpolate(Math.Clamp(altitudeM, 0, TopM));
    }

    // Each vertical mode is a Markov process along the ray, which forgets over the length of an eddy of that depth.
    private static float[][] Eddies(Turbulence turbulence, Draws draws)
    {
        double[] ripplesPerM = [.. Enumerable.Range(1, (int)(2 * LevelCount * LevelStepM / InnerScaleM))
            .Select(m => double.Hypot(Math.Tau * m / (LevelCount * LevelStepM), Math.Tau / OuterScaleM))];
        double[] amplitudes = Array.ConvertAll(ripplesPerM, k => Math.Pow(k, -5.0 / 6) * Smooth.Bell(k * InnerScaleM / Math.PI));
        double[] memories = Array.ConvertAll(ripplesPerM, k => Math.Exp(-k * ColumnStepM / turbulence.Anisotropy));
        double scale = turbulence.WetShare / Math.Sqrt(amplitudes.Sum(amplitude => amplitude * amplitude));

        Complex[] modes = Array.ConvertAll(amplitudes, _ => draws.ComplexNormal());
        var fourier = new FastFourierTransform(LevelCount);
        var spectrum = new Complex[LevelCount];
        float[][] columns = new float[(int)(2 * ReachM / ColumnStepM) + 2][];
        for (int j = 0; j < columns.Length; j++)
        {
            Array.Clear(spectrum);
            for (int m = 0; m < modes.Length; m++)
            {
                modes[m] = memories[m] * modes[m] + Math.Sqrt(1 - memories[m] * memories[m]) * draws.ComplexNormal();
                spectrum[m + 1] = scale * amplitudes[m] * modes[m];
            }

            fourier.Forward(spectrum);
            columns[j] = Array.ConvertAll(spectrum, value => (float)value.Real);
        }

        return columns;
    }
}
