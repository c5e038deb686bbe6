using Edge.Numerics;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Signal;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Finds where a tracking loop left the signal, although it went on giving a clean phase. Refraction only spreads the signal's
/// power, so the intensity is in proportion to how fast the impact parameter sinks. The phase of a loop that drifts breaks that law.
/// </summary>
/// <remarks>The test is Page's cumulative sum, each way, in metres of impact height.</remarks>
internal sealed class TrackingEnd(OccultationGeometry geometry)
{
    /// <summary>No loop drifts for longer than the first. The second, before it, shows the receiver's gain.</summary>
    private const double LongestDriftS = 10;
    private const double GainMemoryS = 4;

    /// <summary>2.3 dB. A signal strength in steps of 1 dB that lags by a second stays within it.</summary>
    private const double AllowedRatio = 1.7;

    /// <summary>
    /// Diffraction and the smoothing blur the law over a Fresnel zone, which is under half of this in the troposphere.
    /// </summary>
    private const double LargestExcessM = 400;

    /// <summary>
    /// Under this impact height, moist layers send more rays than one. A signal that is too bright, or whose ray rises by so much,
    /// then shows those and no drift.
    /// </summary>
    private const double LayersTopM = 7e3;
    private const double CrossingRiseM = 100;

    /// <summary>
    /// A stretch that ended in a fade is no loop's end. That shows in so much signal after it, over both a share of free space
    /// and a multiple of the noise.
    /// </summary>
    private const double LaterS = 2;
    private const double LaterShare = 0.06;
    private const double LaterInNoises = 3;

    /// <summary>A drift begins before it shows.</summary>
    private const double MarginS = 0.4;

    private readonly RaySolver _solver = new(geometry);

    /// <returns>The first bin that was not tracked; the stretch's end if all were.</returns>
    public int Find(Occultation occultation, float[] dopplerMPerS, SignalScreen stretch)
    {
        if (SignalGoesOn(occultation, stretch))
        {
            return stretch.End;
        }

        double binS = occultation.BinS;
        int tested = Scalar.Max(stretch.Start + Scalar.Ceiling(GainMemoryS / binS), stretch.End - Scalar.Round(LongestDriftS / binS));
        int start = tested - Scalar.Ceiling(GainMemoryS / binS);
        double kept = 1 - Scalar.Min(1, binS / GainMemoryS);
        double sunkSumM = 0, intensitySum = 0, dimM = 0, brightM = 0, aboveM = 0, lowestM = Scalar.Missing;
        int lastUndimmed = start, lastUnbright = start;
        for (int bin = start; bin < stretch.End && _solver.Solve(occultation.TimeS(bin), dopplerMPerS[bin]); bin++)
        {
            double sunkM = aboveM - _solver.ImpactHeightM;
            double intensity = Scalar.Square(occultation.First.SnrTenths[bin]);
            aboveM = _solver.ImpactHeightM;
            lowestM = Scalar.Min(lowestM, aboveM);
            if (lowestM < LayersTopM && dimM <= LargestExcessM && aboveM - lowestM > CrossingRiseM)
            {
                return stretch.End;
            }

            if (bin == start || intensity == 0 || !occultation.First.IsMeasured(bin))
            {
                continue;
            }

            if (bin >= tested && intensitySum > 0)
            {
                double litM = intensity * sunkSumM / intensitySum;
                dimM = Scalar.Max(0, dimM + sunkM - AllowedRatio * litM);
                brightM = Scalar.Max(0, brightM + litM - AllowedRatio * sunkM);
            }

            lastUndimmed = dimM == 0 ? bin : lastUndimmed;
            lastUnbright = brightM == 0 ? bin : lastUnbright;
            if (dimM == 0 && brightM == 0)
            {
                sunkSumM = kept * sunkSumM + sunkM;
                intensitySum = kept * intensitySum + intensity;
            }
        }

        int last = dimM > LargestExcessM ? lastUndimmed
            : brightM > LargestExcessM && lowestM > LayersTopM ? lastUnbright : stretch.End;
        return last == stretch.End ? last : Scalar.Max(start + 1, last - Scalar.Round(MarginS / binS));
    }

    private static bool SignalGoesOn(Occultation occultation, SignalScreen stretch)
    {
        double faintestTenths = CarrierSamples.TenthsPerVv * Scalar.Max(
            LaterShare * stretch.FreeSpaceSnrVv, LaterInNoises / Scalar.Sqrt(occultation.Header.SampleIntervalS));
        int lit = 0;
        for (int bin = stretch.End; bin < occultation.First.Count; bin++)
        {
            lit += occultation.First.SnrTenths[bin] > faintestTenths ? 1 : 0;
        }

        return lit * occultation.BinS > LaterS;
    }
}
