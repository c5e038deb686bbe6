using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Signal;

/// <summary>
/// Smooths the steps of phase into excess Doppler (Feng and Herman 1999, 3.1), over the first Fresnel zone
/// (de Groot 2008, 3.2) and more widely high up, where the signal is small. A gap is a zero weight.
/// </summary>
internal sealed class DopplerSmoother(Smoother smoother, int capacity)
{
    /// <summary>The wavelength that is halved, in Fresnel diameters. A running mean over one diameter does the same.</summary>
    private const double WavelengthInDiameters = 1.2;

    /// <summary>Below this straight-line height the ray lags behind the line, and defocusing follows from the lag.</summary>
    private const double DefocusingTopM = 22e3;
    private const double DefocusingPerM = 0.8 / 7e3;

    /// <summary>The wavelength that is added, in quadrature, between these straight-line heights and above them.</summary>
    private const double WideningM = 4e3;
    private const double WideningFromM = 20e3;
    private const double WideningToM = 65e3;

    /// <summary>A step is wild when it misses by more than this, and by more than so many times the steps around it.</summary>
    private const double SmallestWildM = 0.008;
    private const double WildInScatters = 7;
    private const int NeighbourhoodBins = 24;

    public readonly float[] FirstMPerS = new float[capacity];

    private double _fresnelSquareM2;

    /// <summary>The square of the wavelength that is halved in vacuum. The lever is L G / (L + G), of the two legs.</summary>
    public static double FresnelSquareM2(double carrierWavelengthM, double leverM) =>
        Scalar.Square(2 * WavelengthInDiameters) * carrierWavelengthM * leverM;

    /// <summary>The square of the wavelength that is halved, measured in straight-line height.</summary>
    public static double WavelengthSquareM2(double fresnelSquareM2, double lineHeightM)
    {
        double defocusing = lineHeightM < DefocusingTopM ? 1 + (DefocusingTopM - lineHeightM) * DefocusingPerM : 1;
        double share = (lineHeightM - WideningFromM) * (1 / (WideningToM - WideningFromM));
        double wideningM = share < 0 ? 0 : share > 1 ? WideningM : share * WideningM;
        return fresnelSquareM2 * defocusing + wideningM * wideningM;
    }

    public double WavelengthSquareM2(double lineHeightM) => WavelengthSquareM2(_fresnelSquareM2, lineHeightM);

    public void SmoothFirst(Occultation occultation, OccultationGeometry geometry, int start, int end)
    {
        double timeS = occultation.TimeS(0.5 * (start + end));
        double nearM = geometry.ReceiverLeg.At(timeS);
        double farM = geometry.TransmitterLeg.At(timeS);
        double wavelengthM = occultation.Header.FirstWavelengthM;
        _fresnelSquareM2 = FresnelSquareM2(wavelengthM, Scalar.Abs(Scalar.Ratio(nearM * farM, nearM + farM)));

        Smooth(occultation, geometry, occultation.First, wavelengthM, FirstMPerS, start, end);
    }

    /// <summary>
    /// Smooths what the second carrier adds to the first. The neutral atmosphere cancels in that,
    /// so the second carrier's gaps, faults and end do far less harm. To save memory, its Doppler takes the place of its steps.
    /// </summary>
    public void SmoothSecond(Occultation occultation, OccultationGeometry geometry, int start, int end)
    {
        float[] first = occultation.First.StepM;
        float[] second = occultation.Second.StepM;
        occultation.Second.Gaps.Subtract(first);
        for (int bin = start; bin < end; bin++)
        {
            bool both = occultation.First.IsMeasured(bin) && second[bin] != Scalar.Missing;
            second[bin] = both ? (float)((double)second[bin] - first[bin]) : Scalar.Missing;
        }

        double wavelengthM = occultation.Header.SecondWavelengthM;
        Smooth(occultation, geometry, occultation.Second, wavelengthM, second, start, end);
        for (int bin = start; bin < end; bin++)
        {
            second[bin] = (float)((double)second[bin] + FirstMPerS[bin]);
        }
    }

    private void Smooth(
        Occultation occultation, OccultationGeometry geometry, PhaseBins bins, double wavelengthM, float[] dopplerMPerS,
        int start, int end)
    {
        Solve(occultation, geometry, bins.StepM, start, end);
        bool blanked = BlankWildSteps(bins, start, end);
        if (bins.Gaps.Mend(bins, smoother.Values, 0.5 * wavelengthM, occultation.BinS, start, end) || blanked)
        {
            Solve(occultation, geometry, bins.StepM, start, end);
        }

        // Averaging over a bin, and then differencing bins, has added a twelfth of the second difference.
        double[] stepsM = smoother.Values;
        double perS = 1 / occultation.BinS;
        for (int bin = start; bin < end; bin++)
        {
            double curveM = bin > start && bin + 1 < end ? stepsM[bin - 1] - 2 * stepsM[bin] + stepsM[bin + 1] : 0;
            double doppler = (stepsM[bin] - curveM / 12) * perS;
            bins.Roughness[bin] = bins.StepM[bin] == Scalar.Missing ? (ushort)PhaseBins.Invented : bins.Roughness[bin];
            dopplerMPerS[bin] = (float)(doppler > 1e3 ? 1e3 : doppler < -1e3 ? -1e3 : doppler);
        }
    }

    private void Solve(Occultation occultation, OccultationGeometry geometry, float[] stepsM, int start, int end)
    {
        double timeS = occultation.TimeS(start);
        double binS = occultation.TimeS(start + 1) - timeS;
        double aboveM = geometry.LineHeight.At(timeS - binS);
        for (int bin = start; bin < end; bin++, timeS += binS)
        {
            double heightM = geometry.LineHeight.At(timeS);
            double binM = aboveM - heightM;
            aboveM = heightM;
            bool missing = stepsM[bin] == Scalar.Missing;
            smoother.Values[bin] = missing ? 0 : stepsM[bin];
            smoother.Weights[bin] = missing ? 0 : 1;
            smoother.Stiffness[bin] = Smoother.StiffnessFor(WavelengthSquareM2(heightM) / (binM * binM + 1));
        }

        smoother.Solve(start, end);
    }

    /// <summary>Catches what the tracker cannot: a small jump, or a slip that took several samples.</summary>
    private bool BlankWildSteps(PhaseBins bins, int start, int end)
    {
        float[] stepsM = bins.StepM;
        bool found = false;
        for (int bin = start; bin < end; bin++)
        {
            double missM = stepsM[bin] - smoother.Values[bin];
            if (missM is > SmallestWildM or < -SmallestWildM && stepsM[bin] != Scalar.Missing && IsWild(stepsM, bin, start, end))
            {
                for (int near = Scalar.Max(start, bin - 1); near < Scalar.Min(end, bin + 3); near++)
                {
                    stepsM[near] = Scalar.Missing;
                }

                found = true;
            }
        }

        return found;
    }

    private bool IsWild(float[] stepsM, int bin, int start, int end)
    {
        double allowedM = Scalar.Abs(stepsM[bin] - smoother.Values[bin]) / WildInScatters;
        int calm = 0;
        int count = 0;
        for (int near = bin - NeighbourhoodBins; near <= bin + NeighbourhoodBins; near += 3)
        {
            if (near >= start && near < end && stepsM[near] != Scalar.Missing)
            {
                double missM = stepsM[near] - smoother.Values[near];
                calm += missM < allowedM && missM > -allowedM ? 1 : 0;
                count++;
            }
        }

        return 3 * calm > 2 * count;
    }
}
