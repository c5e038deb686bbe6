using System.Numerics;
using Edge.Simulation.Geometry;
using Edge.Simulation.Screens;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace Edge.Simulation.Propagation;

/// <summary>
/// The part of the field that passes through one band of impact parameters; the weights of overlapping bands add up to one.
/// On circular orbits the whole field is one Fourier transform from impact parameter to the angle between the satellites.
/// On eccentric ones that holds only in a band so thin that the change of path with time is linear across it.
/// </summary>
internal sealed class WaveSlab(
    BendingCurve curve, double wavenumberPerM, double centreM, double surfaceImpactM, LowAir? lowAir = null)
{
    /// <summary>The neglected curvature of the path grows with the square of this, and is about 0.1 mm.</summary>
    public const double HalfDepthM = 2e3;

    /// <summary>The sea cuts the field off over about 20 m, near the scale ∛(R / 2k²) of diffraction by a smooth sphere.</summary>
    public const double SurfaceScaleM = 5;

    // Diffraction carries the field beyond the band's rays; this far out it is below 1e-5 of free space.
    private const double MarginRad = 0.02;
    private const double ScanStepM = 5;
    private const int Oversampling = 4;

    private readonly double lowestM = Math.Max(centreM - HalfDepthM, surfaceImpactM - 20 * SurfaceScaleM);
    private readonly double highestM = centreM + HalfDepthM;

    public void AddTo(Complex[] field, LinkPlane[] planes)
    {
        double[] bendingRad = Array.ConvertAll(Generate.LinearRange(lowestM, ScanStepM, highestM), curve.BendingRad);
        (double leastRad, double mostRad) =
            lowAir?.Shapes(lowestM) == true ? (0, lowAir.MostBendingRad) : (bendingRad.Min(), bendingRad.Max());
        double middleRad = (leastRad + mostRad) / 2;
        double periodRad = mostRad - leastRad + 2 * MarginRad;

        // The orbits are frozen at the sample nearest the middle of the band's arrival, where the transform is then exact.
        double[] neededRad = Array.ConvertAll(planes, plane => plane.BendingToJoinRad(centreM));
        int frozen = Enumerable.Range(0, planes.Length).MinBy(i => Math.Abs(neededRad[i] - middleRad));
        Complex[] spectrum = Spectrum(planes[frozen], stepM: Math.Tau / (wavenumberPerM * periodRad));

        for (int i = 0; i < planes.Length; i++)
        {
            if (Math.Abs(neededRad[i] - middleRad) < periodRad / 2)
            {
                double bin = (neededRad[i] - neededRad[frozen]) / periodRad * spectrum.Length;
                field[i] += Wavelet(planes[i], centreM) * PeriodicTable.Interpolate(spectrum, bin);
            }
        }
    }

    /// <summary>The band's field over its central wavelet, against the change in angle from the frozen plane.</summary>
    private Complex[] Spectrum(LinkPlane frozen, double stepM)
    {
        int half = (int)(HalfDepthM / stepM);
        var spectrum = new Complex[BitOperations.RoundUpToPowerOf2((uint)(Oversampling * 2 * half))];
        Complex scale = stepM * Complex.Sqrt(wavenumberPerM / (Math.Tau * Complex.ImaginaryOne)) / Wavelet(frozen, centreM);
        for (int j = (int)((lowestM - centreM) / stepM); j <= half; j++)
        {
            double impactM = centreM + j * stepM;
            double weight = Smooth.Taper(1 - Math.Abs(j) * stepM / HalfDepthM)
                * Smooth.Step((impactM - surfaceImpactM) / SurfaceScaleM);
            Complex wavelet = weight * scale * Wavelet(frozen, impactM);
            spectrum[j & (spectrum.Length - 1)] = lowAir is null ? wavelet : wavelet * lowAir.Transmission(impactM);
        }

        Fourier.Inverse(spectrum, FourierOptions.NoScaling);
        return spectrum;
    }

    private Complex Wavelet(LinkPlane plane, double impactM)
    {
        var ray = new Ray(curve, plane, impactM);
        return Complex.FromPolarCoordinates(Math.Sqrt(ray.IntensityRadPerM), wavenumberPerM * ray.ExcessPathM);
    }
}
