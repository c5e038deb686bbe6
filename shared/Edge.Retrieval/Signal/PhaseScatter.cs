using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Signal;

/// <summary>
/// What smoothing takes out of the phase above the air, told apart by how it scales with frequency. The ionosphere's part is
/// in both the first carrier and the carriers' difference; a clock is not in the difference, and noise is not in both.
/// </summary>
internal sealed class PhaseScatter
{
    /// <summary>The medians are over blocks of about the smoothing's wavelength, so that a lone layer does not count.</summary>
    private const int BlockBins = 16;
    private const int MostBlocks = 12;

    /// <summary>
    /// Chance can give this share of the noise. The ionosphere's spectrum is steep, so at that share it rules from 2 km up.
    /// </summary>
    private const double ChanceShare = 0.5;

    /// <summary>
    /// Weaker structure does less harm than a second carrier that the receiver has smoothed would, if it were trusted.
    /// </summary>
    private const double WeakestM = 0.0015;

    private readonly double[] _ionosphereM2 = new double[MostBlocks];
    private readonly double[] _diffractionM2 = new double[MostBlocks];
    private readonly double[] _noiseM2 = new double[MostBlocks];

    /// <summary>The standard deviation of the ionosphere's part of the first carrier's phase.</summary>
    public double IonosphereM { get; private set; }

    /// <summary>Whether smoothing the carriers' difference would lose more of the ionosphere than of the noise.</summary>
    public bool OutweighsNoise { get; private set; }

    /// <summary>
    /// Diffraction does not scale as refraction does, so some scintillation outlasts the carriers' combination.
    /// This is its density as white noise in height, m³.
    /// </summary>
    public double DiffractionDensityM3 { get; private set; }

    /// <param name="occultation">With the steps of the first carrier and of the difference.</param>
    /// <param name="geometry">For the heights.</param>
    /// <param name="firstMPerS">The first carrier's smoothed Doppler.</param>
    /// <param name="smoothedM">The difference's smoothed steps.</param>
    /// <param name="stretch">Where there is a difference.</param>
    public void Measure(
        Occultation occultation, OccultationGeometry geometry, float[] firstMPerS, double[] smoothedM, SignalScreen stretch)
    {
        int start = Scalar.Max(stretch.Start, occultation.BinUnder(geometry, IntensityScatter.TopM));
        int end = Scalar.Min(stretch.End, occultation.BinUnder(geometry, IntensityScatter.BottomM));
        double factor = occultation.Header.IonosphereFactor;
        int blocks = 0;
        for (int bin = start; bin + BlockBins <= end && blocks < MostBlocks; bin += BlockBins)
        {
            MeasureBlock(occultation, firstMPerS, smoothedM, bin, blocks++);
        }

        double ionosphereM2 = Ranking.Median(_ionosphereM2, blocks);
        double binM = Scalar.Abs(geometry.LineHeight.RateAt(occultation.TimeS(start))) * occultation.BinS;
        IonosphereM = Scalar.Sqrt(ionosphereM2);
        OutweighsNoise = ionosphereM2 > ChanceShare * factor * factor * Ranking.Median(_noiseM2, blocks) && IonosphereM > WeakestM;
        DiffractionDensityM3 = OutweighsNoise ? Scalar.Max(0, Ranking.Median(_diffractionM2, blocks)) * binM : 0;
    }

    private void MeasureBlock(Occultation occultation, float[] firstMPerS, double[] smoothedM, int start, int block)
    {
        double binS = occultation.BinS;
        double firstM = 0, differenceM = 0;
        double firstSum = 0, differenceSum = 0, firstSquares = 0, differenceSquares = 0, products = 0;
        for (int bin = start; bin < start + BlockBins; bin++)
        {
            if (occultation.DifferenceStepM[bin] != Scalar.Missing)
            {
                firstM += occultation.First.StepM[bin] - firstMPerS[bin] * binS;
                differenceM += occultation.DifferenceStepM[bin] - smoothedM[bin];
            }

            firstSum += firstM;
            differenceSum += differenceM;
            firstSquares += firstM * firstM;
            differenceSquares += differenceM * differenceM;
            products += firstM * differenceM;
        }

        double factor = occultation.Header.IonosphereFactor;
        double covarianceM2 = (products - firstSum * differenceSum / BlockBins) / BlockBins;
        double firstM2 = (firstSquares - firstSum * firstSum / BlockBins) / BlockBins;
        double differenceM2 = (differenceSquares - differenceSum * differenceSum / BlockBins) / BlockBins;
        double firstNoiseM2 = occultation.First.SampleVarianceM2(start, start + BlockBins) / occultation.First.SamplesPerBin;
        double secondNoiseM2 = occultation.Second.SampleVarianceM2(start, start + BlockBins) / occultation.First.SamplesPerBin;
        _ionosphereM2[block] = factor * covarianceM2;
        _noiseM2[block] = firstNoiseM2 + secondNoiseM2;
        double combinedM2 = firstM2 - 2 * factor * covarianceM2 + factor * factor * differenceM2;
        _diffractionM2[block] = combinedM2 - Scalar.Square(1 + factor) * firstNoiseM2 - factor * factor * secondNoiseM2;
    }
}
