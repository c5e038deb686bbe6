using Edge.Numerics;
using Edge.Retrieval.Inversion;
using Edge.Retrieval.Quality;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Smooths the corrected bending further where the noise calls for it: to the wavelength at which noise is as strong as the
/// air's own waves. On a sound signal that is shorter than the Fresnel zone, and nothing is done.
/// </summary>
/// <remarks>
/// At wavenumber m, white phase noise of density D gives ln n the spectrum D m / (2π² a). Saturated gravity waves give
/// density a relative spectrum of B⁴ / (10 g² m³), with a buoyancy frequency B of 0.02 /s, and most air has less.
/// </remarks>
internal sealed class NoiseSmoother(Smoother smoother, BendingClimatology climatology)
{
    private const double SaturatedPerM2 = 1.7e-10;
    private const double UsualSaturation = 0.1;

    /// <summary>The bending is left alone under the first height. From the second, the optimisation deals with noise.</summary>
    private const int BottomNode = 14;
    private const int TopNode = 56;

    /// <summary>The longest wavelength, and how fast that limit falls towards both ends.</summary>
    private const double LongestM = 7e3;
    private const double TaperPerNodeM = 1.5e3;

    /// <summary>Whether smoothing is called for is judged here, at the top of the band for which a profile is vouched.</summary>
    private const int TestedNode = 35;

    /// <summary>Smooths in place, and notes the new wavelengths in the noise.</summary>
    public void Apply(ImpactGrid grid, GridSeries bending, NoiseProfile noise)
    {
        if (WavelengthM(noise, TestedNode) < noise.WavelengthM[TestedNode])
        {
            return;
        }

        int bottom = Scalar.Max(BottomNode, noise.Start + 1);
        int start = grid.LevelOver(noise.Grid.HeightM(bottom));
        int level = start;
        for (int node = bottom; node <= TopNode; node++)
        {
            double wavelengthM = Scalar.Min(WavelengthM(noise, node), TaperPerNodeM * Scalar.Min(node - bottom, TopNode - node));
            double stiffness = Smoother.StiffnessFor(Scalar.Square(wavelengthM / grid.StepM));
            noise.WavelengthM[node] = (float)Scalar.Max(noise.WavelengthM[node], wavelengthM);
            for (int end = Scalar.Min(bending.End, grid.LevelOver(noise.Grid.HeightM(node + 1))); level < end; level++)
            {
                smoother.Values[level] = bending.Values[level];
                smoother.Weights[level] = 1;
                smoother.Stiffness[level] = stiffness;
            }
        }

        smoother.Solve(start, level);
        for (int smoothed = start; smoothed < level; smoothed++)
        {
            bending.Values[smoothed] = (float)smoother.Values[smoothed];
        }
    }

    private double WavelengthM(NoiseProfile noise, int node)
    {
        // Exponential air bends by its ln n times the root of 2π a over the scale height.
        double waves = UsualSaturation * SaturatedPerM2 * Angle.Pi * DryAir.ScaleHeightM
            * Scalar.Square(climatology.BendingAt(noise.Grid.HeightM(node)));
        double densityM3 = noise.FirstDensity[node] + noise.DiffractionDensityM3;
        return Scalar.Min(LongestM, Angle.Turn * Scalar.Sqrt(Scalar.Sqrt(Scalar.Ratio(densityM3, waves))));
    }
}
