using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Signal;

/// <summary>
/// Smooths the steps of phase into excess Doppler (Feng and Herman 1999, 3.1), over the first Fresnel zone
/// (de Groot 2008, 3.2) and more widely high up, where the signal is small. A gap is a zero weight.
/// </summary>
/// <remarks>The papers give the method. The heights and thresholds are empirical.</remarks>
internal sealed class DopplerSmoother(Smoother smoother, int capacity)
{
    /// <summary>The half-amplitude cut-off, as a vertical wavelength in Fresnel diameters.</summary>
    private const double WavelengthInDiameters = 1.2;

    /// <summary>Below this straight-line height the ray lags behind the line, and defocusing follows from the lag.</summary>
    private const double DefocusingTopM = 22e3;

    /// <summary>Defocusing is one plus the lag in scale heights of bending. The lag grows by this share of the line's fall.</summary>
    private const double LagShare = 0.8;
    private const double BendingScaleHeightM = 7e3;
    private const double DefocusingPerM = LagShare / BendingScaleHeightM;

    /// <summary>The wavelength that is added, in quadrature, between these straight-line heights and above them.</summary>
    private const double WideningM = 4e3;
    private const double WideningFromM = 20e3;
    private const double WideningToM = 65e3;

    /// <summary>A step is wild when it misses by more than this, and by more than so many times the steps around it.</summary>
    private const double SmallestWildM = 0.008;
    private const double WildInScatters = 7;

    /// <summary>The steps around it are every third within this reach, and over two in three of them must be that calm.</summary>
    private const int NeighbourhoodBins = 24;
    private const int NeighbourStride = 3;

    /// <summary>A jump within a bin is in two steps. They are blanked with one more on each side.</summary>
    private const int BlankedBefore = 1;
    private const int BlankedAfter = 2;

    /// <summary>Ionospheric structure that is shorter is cancelled at equal times. That fades out over the last bins.</summary>
    private const double ScintillationM = 25e3;
    private const int FadeBins = 4;

    /// <summary>Far over any excess Doppler. It only keeps nonsense finite until it is rejected.</summary>
    private const double FastestMPerS = 1e3;

    public readonly float[] FirstMPerS = new float[capacity];

    public readonly PhaseScatter Scatter = new();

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

    public void SmoothFirst(Occultation occultation, OccultationGeometry geometry, SignalScreen stretch)
    {
        double timeS = occultation.TimeS(0.5 * (stretch.Start + stretch.End));
        double nearM = geometry.ReceiverLeg.At(timeS);
        double farM = geometry.TransmitterLeg.At(timeS);
        double wavelengthM = occultation.Header.FirstWavelengthM;
        _fresnelSquareM2 = FresnelSquareM2(wavelengthM, Scalar.Abs(Scalar.Ratio(nearM * farM, nearM + farM)));

        Smooth(occultation, geometry, occultation.First, wavelengthM, stretch);
        Differentiate(occultation, occultation.First, FirstMPerS, stretch.Start, stretch.End);
    }

    /// <summary>
    /// Smooths what the second carrier adds to the first. The neutral atmosphere cancels in that,
    /// so the second carrier's gaps, faults and end do far less harm. To save memory, its Doppler takes the place of its steps.
    /// </summary>
    public void SmoothSecond(Occultation occultation, OccultationGeometry geometry, SignalScreen stretch)
    {
        int start = stretch.Start, end = stretch.End;
        float[] firstStepM = occultation.First.StepM;
        float[] secondStepM = occultation.Second.StepM;
        float[] differenceStepM = occultation.DifferenceStepM;
        occultation.Second.Gaps.Subtract(firstStepM);
        for (int bin = start; bin < end; bin++)
        {
            bool both = occultation.First.IsMeasured(bin) && secondStepM[bin] != Scalar.Missing;
            differenceStepM[bin] = both ? (float)((double)secondStepM[bin] - firstStepM[bin]) : Scalar.Missing;
        }

        float[] secondMPerS = occultation.SecondDopplerMPerS;
        float[] differenceMPerS = secondMPerS;
        Smooth(occultation, geometry, occultation.Second, occultation.Header.SecondWavelengthM, stretch);
        Scatter.Measure(occultation, geometry, FirstMPerS, smoother.Values, stretch);
        Differentiate(occultation, occultation.Second, differenceMPerS, start, end);
        for (int bin = start; bin < end; bin++)
        {
            secondMPerS[bin] = (float)((double)differenceMPerS[bin] + FirstMPerS[bin]);
        }
    }

    /// <summary>
    /// Takes the ionosphere's fine structure off both carriers at equal times. Scintillation throws each carrier's impact parameter
    /// about by a good part of its own wavelength, and so does not cancel at equal impact parameter.
    /// </summary>
    /// <returns>The root mean square of what was taken off the carriers' difference.</returns>
    public double CancelScintillation(Occultation occultation, OccultationGeometry geometry, int start, int end)
    {
        float[] secondMPerS = occultation.SecondDopplerMPerS;
        float[] firstStepM = occultation.First.StepM;
        double binM = geometry.LineHeight.RateAt(occultation.TimeS(start)) * occultation.BinS;
        double stiffness = Smoother.StiffnessFor(ScintillationM * ScintillationM / (binM * binM + 1));
        for (int bin = start; bin < end; bin++)
        {
            smoother.Values[bin] = (double)secondMPerS[bin] - FirstMPerS[bin];
            smoother.Weights[bin] = 1;
            smoother.Stiffness[bin] = stiffness;
        }

        smoother.Solve(start, end);
        double factor = occultation.Header.IonosphereFactor;
        double squares = 0;
        for (int bin = start; bin < end; bin++)
        {
            double fineMPerS =
                ((double)secondMPerS[bin] - FirstMPerS[bin] - smoother.Values[bin]) * Scalar.Ramp(bin, end, end - FadeBins);
            FirstMPerS[bin] = (float)(FirstMPerS[bin] - factor * fineMPerS);
            secondMPerS[bin] = (float)(secondMPerS[bin] - (1 + factor) * fineMPerS);
            firstStepM[bin] =
                firstStepM[bin] == Scalar.Missing ? Scalar.Missing : (float)(firstStepM[bin] - factor * fineMPerS * occultation.BinS);
            squares += fineMPerS * fineMPerS;
        }

        return Scalar.Sqrt(Scalar.Ratio(squares, end - start));
    }

    /// <summary>Smooths the steps that the bins hold: the first carrier's, or the difference's.</summary>
    private void Smooth(
        Occultation occultation, OccultationGeometry geometry, PhaseBins bins, double wavelengthM, SignalScreen stretch)
    {
        int start = stretch.Start, end = stretch.End;
        Load(occultation, geometry, bins.StepM, start, end);
        stretch.Bursts.Weigh(smoother.Weights, start, end);
        smoother.Solve(start, end);
        bool changed = stretch.Bursts.Mend(bins, smoother.Values, 0.5 * wavelengthM, stretch, bins == occultation.Second);
        changed |= BlankWildSteps(bins, start, end);
        changed |= bins.Gaps.Mend(bins, smoother.Values, 0.5 * wavelengthM, occultation.BinS, start, end);
        if (changed)
        {
            Load(occultation, geometry, bins.StepM, start, end);
            smoother.Solve(start, end);
        }
    }

    /// <summary>Turns the smoother's result into Doppler.</summary>
    private void Differentiate(Occultation occultation, PhaseBins bins, float[] dopplerMPerS, int start, int end)
    {
        // Averaging over a bin, and then differencing bins, has added a twelfth of the second difference.
        double[] smoothedM = smoother.Values;
        double perS = 1 / occultation.BinS;
        for (int bin = start; bin < end; bin++)
        {
            double curveM = bin > start && bin + 1 < end ? smoothedM[bin - 1] - 2 * smoothedM[bin] + smoothedM[bin + 1] : 0;
            double doppler = (smoothedM[bin] - curveM / 12) * perS;
            bins.Roughness[bin] = bins.StepM[bin] == Scalar.Missing ? (ushort)PhaseBins.Invented : bins.Roughness[bin];
            dopplerMPerS[bin] = (float)(doppler > FastestMPerS ? FastestMPerS : doppler < -FastestMPerS ? -FastestMPerS : doppler);
        }
    }

    /// <summary>Fills the smoother with the steps, unit weights and the stiffness.</summary>
    private void Load(Occultation occultation, OccultationGeometry geometry, float[] stepsM, int start, int end)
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

            // The square metre that is added guards against a line that stands still.
            smoother.Stiffness[bin] = Smoother.StiffnessFor(WavelengthSquareM2(heightM) / (binM * binM + 1));
        }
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
                for (int near = Scalar.Max(start, bin - BlankedBefore); near <= Scalar.Min(end - 1, bin + BlankedAfter); near++)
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
        for (int near = bin - NeighbourhoodBins; near <= bin + NeighbourhoodBins; near += NeighbourStride)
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
