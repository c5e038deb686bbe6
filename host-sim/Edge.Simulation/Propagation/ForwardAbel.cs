using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace Edge.Simulation.Propagation;

/// <summary>
/// Bending from refractivity in a spherical medium. With u = (n r)², α(a) = −2a ∫ (d ln n / du) / √(u − a²) du from a² up.
/// Taking ln n as a cubic spline in u, three integrations by parts make that a sum with no singular term.
/// </summary>
internal static class ForwardAbel
{
    // A natural spline is wrong at its end, by an error that shrinks 3.7 times with each level.
    private const int EndLevels = 12;

    /// <param name="radiiM">Rising. The medium has no duct, and ends at the last radius.</param>
    /// <param name="refractivity">N-units at each radius.</param>
    /// <returns>The rays that touch each level, but for the lowest few.</returns>
    public static (double[] ImpactM, double[] BendingRad) Transform(double[] radiiM, double[] refractivity)
    {
        double[] impactM = Generate.Map2(radiiM, refractivity, (radiusM, n) => radiusM * (1 + 1e-6 * n));
        double[] u = Array.ConvertAll(impactM, a => (a - impactM[0]) * (a + impactM[0]));
        CubicSpline logIndex = CubicSpline.InterpolateNaturalSorted(u, Array.ConvertAll(refractivity, LogIndex));
        double[] second = Array.ConvertAll(u, logIndex.Differentiate2);
        double[] third = [.. Enumerable.Range(0, u.Length - 1).Select(j => (second[j + 1] - second[j]) / (u[j + 1] - u[j]))];
        double topSlope = logIndex.Differentiate(u[^1]);

        double[] bendingRad = new double[u.Length];
        for (int i = EndLevels; i < u.Length; i++)
        {
            double sum = 0;
            double lowerPower = 0;
            for (int j = i + 1; j < u.Length; j++)
            {
                double depth = u[j] - u[i];
                double power = depth * depth * Math.Sqrt(depth);
                sum += third[j - 1] * (power - lowerPower);
                lowerPower = power;
            }

            bendingRad[i] = -2 * impactM[i] * (2 * topSlope * Math.Sqrt(u[^1] - u[i]) + 8.0 / 15 * sum);
        }

        return (impactM[EndLevels..], bendingRad[EndLevels..]);
    }

    // Forming 1 + 1e-6 N would round away the thin upper air; this is the same logarithm without that step.
    private static double LogIndex(double refractivity) => 2 * Math.Atanh(refractivity / (2e6 + refractivity));
}
