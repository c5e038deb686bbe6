using System.Numerics;

namespace Edge.Simulation.Propagation;

/// <summary>Reads between the values of an oversampled Fourier transform, whose length is a power of two.</summary>
internal static class PeriodicTable
{
    private const int InterpolationPoints = 6;

    /// <summary>By Lagrange's formula.</summary>
    public static Complex Interpolate(Complex[] spectrum, double bin)
    {
        int first = (int)Math.Floor(bin) - InterpolationPoints / 2 + 1;
        Complex sum = 0;
        for (int j = 0; j < InterpolationPoints; j++)
        {
            (double numerator, double denominator) = (1, 1);
            for (int m = 0; m < InterpolationPoints; m++)
            {
                if (m != j)
                {
                    numerator *= bin - first - m;
                    denominator *= j - m;
                }
            }

            sum += numerator / denominator * spectrum[(first + j) & (spectrum.Length - 1)];
        }

        return sum;
    }
}
