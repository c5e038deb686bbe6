using Edge.Numerics;
using Edge.Retrieval.Bending;

namespace Edge.Retrieval.Quality;

/// <summary>
/// Carries white phase noise through smoothing, the ionospheric combination, optimisation and both integrals.
/// At a fixed impact parameter the error of bending is the slope of the error of phase. Over a few kilometres every
/// step is then a filter, with a gain that is known for each wavenumber k; the Abel integral's is 1 / √(2π a k).
/// </summary>
internal sealed class NoisePropagation(RetrievalWorkspace workspace)
{
    /// <summary>The midpoint rule, in units of the smoother's cut-off. Where it ends, the gain is about a hundredth.</summary>
    private const int Wavenumbers = 14;
    private const double WavenumberStep = 0.15;

    private readonly float[] _roots = workspace.NodeRoots;
    private readonly float[] _longWaveDensity = workspace.NodeLongWaveDensityM3;

    /// <summary>The variance of corrected bending that noise gives at a node, and that of ln n before optimisation.</summary>
    public static double BendingVariance(NoiseProfile noise, IonosphereCorrection ionosphere, int node, out double logIndexVariance)
    {
        double heightM = noise.Grid.HeightM(node);
        double cutoff = Angle.Turn / Scalar.Max(1, noise.WavelengthM[node]);
        double factor = ionosphere.Factor * ionosphere.MeasuredShare(heightM);
        double widening = Scalar.Square(ionosphere.SmoothingWavelengthM(heightM) * cutoff / Angle.Turn);
        double wideningCubed = widening * widening * widening;
        double firstDensity = noise.FirstDensity[node];
        double secondDensity = noise.SecondDensity[node];
        double firstMoment = 0;
        double secondMoment = 0;
        for (int i = 0; i < Wavenumbers; i++)
        {
            double x = (i + 0.5) * WavenumberStep;
            double sixth = x * x * x * x * x * x;
            double gain = 1 / (1 + sixth);
            double differenceGain = factor / (1 + wideningCubed * sixth);
            double power = gain * gain * (firstDensity * (1 + differenceGain) * (1 + differenceGain)
                + secondDensity * differenceGain * differenceGain + noise.DiffractionDensityM3);
            firstMoment += power * x;
            secondMoment += power * x * x;
        }

        double scale = WavenumberStep / Angle.Pi * cutoff * cutoff;
        logIndexVariance = scale * firstMoment / (Angle.Turn * noise.Grid.RadiusM);
        return scale * secondMoment * cutoff;
    }

    /// <summary>The density of the corrected phase's noise at wavelengths that no smoothing touches, m³.</summary>
    public static double LongWaveDensity(NoiseProfile noise, IonosphereCorrection ionosphere, int node)
    {
        double factor = ionosphere.Factor * ionosphere.MeasuredShare(noise.Grid.HeightM(node));
        return Scalar.Square(1 + factor) * noise.FirstDensity[node] + factor * factor * noise.SecondDensity[node]
            + noise.DiffractionDensityM3;
    }

    /// <param name="noise">As measured.</param>
    /// <param name="ionosphere">As applied.</param>
    /// <param name="weights">The measurement's weight in the optimisation, at each node.</param>
    /// <param name="budget">Where the variances are summed.</param>
    public void AddTo(NoiseProfile noise, IonosphereCorrection ionosphere, float[] weights, ErrorBudget budget)
    {
        for (int node = budget.Start; node < NoiseProfile.MeasuredNodes; node++)
        {
            _roots[node - budget.Start] = (float)Scalar.Sqrt(node - budget.Start);
            _longWaveDensity[node] = (float)LongWaveDensity(noise, ionosphere, node);
        }

        for (int node = budget.Start; node < ErrorBudget.Nodes; node++)
        {
            budget.AddBending(node, BendingVariance(noise, ionosphere, node, out double logIndexVariance));
            budget.AddRandom(node, Scalar.Square(weights[node]) * logIndexVariance, IntegralVarianceM2(noise, weights, node));
        }
    }

    /// <summary>
    /// Pressure feels the noise of every height above, through the slope of weight × √(height above the node).
    /// That kernel is long, so it is summed in height and not in wavenumber.
    /// </summary>
    private double IntegralVarianceM2(NoiseProfile noise, float[] weights, int node)
    {
        double sum = 0;
        double below = 0;
        for (int above = node + 1; above < NoiseProfile.MeasuredNodes; above++)
        {
            double kernel = (double)weights[above] * _roots[above - node];
            double change = kernel - below;

            // The nearest kilometre is mostly shorter waves, which smoothing has taken out of the second carrier.
            sum += change * change * (above == node + 1 ? noise.FirstDensity[node] : _longWaveDensity[above]);
            below = kernel;
        }

        return 2 * sum / (Angle.Pi * Angle.Pi * noise.Grid.RadiusM);
    }
}
