using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Signal;

/// <summary>
/// Blanks the bins of a carrier that hold noise, and finds the stretch that is worth retrieving
/// (de Groot 2008, 4.3; Rocken et al. 1997, 5.3.1).
/// </summary>
internal sealed class SignalScreen
{
    /// <summary>Phase as rough as this belongs to a signal of about 10 V/V at 50 Hz; pure noise is twice as rough, or more.</summary>
    private const double RoughestM = 0.02;

    /// <summary>Of the amplitude above the atmosphere. Defocusing alone does not dim a single ray this much.</summary>
    private const double FaintestShare = 0.04;

    private const double FastestDopplerMPerS = 400;

    /// <summary>In straight-line height. A longer hole splits the signal; a shorter run is luck, not signal.</summary>
    private const double LongestHoleM = 9e3;
    private const double ShortestRunM = 2e3;
    private const int ShortestRunBins = 4;

    /// <summary>The stretch that is kept is the one that covers most of this band of straight-line height.</summary>
    private const double BandBottomM = 0;
    private const double BandTopM = 60e3;

    /// <summary>Free space is the mean of every few bins above this straight line, or else of the highest few.</summary>
    private const double FreeSpaceBottomM = 40e3;
    private const int FreeSpaceStride = 4;
    private const int FewestFreeSpaceBins = 4;

    /// <summary>Under this straight line the first carrier's roughness is the air's own fine structure, and no burst.</summary>
    private const double FirstBurstsBottomM = 20e3;

    public readonly BurstList Bursts = new();

    /// <summary>The stretch runs from this bin up to, and without, <see cref="End"/>.</summary>
    public int Start { get; private set; }

    public int End { get; private set; }

    public double FreeSpaceSnrVv { get; private set; }

    /// <summary>Blanks bad bins, then finds the stretch between two bins.</summary>
    /// <returns>Whether there is one.</returns>
    public bool Screen(Occultation occultation, OccultationGeometry geometry, PhaseBins bins, int start, int end)
    {
        bins.Gaps.Extract(bins);
        FreeSpaceSnrVv = MeasureFreeSpace(occultation, geometry, bins, start, end);
        int burstsEnd = bins == occultation.First ? occultation.BinUnder(geometry, FirstBurstsBottomM) : end;
        Bursts.Extract(bins, burstsEnd, occultation.BinS);
        Blank(occultation, geometry, bins);
        FindStretch(occultation, geometry, bins, start, end);
        return End > Start;
    }

    /// <summary>Gives up the bins from one on, and any blank ones just above it.</summary>
    public void EndAt(PhaseBins bins, int end)
    {
        End = end;
        while (End > Start + 1 && bins.StepM[End - 1] == Scalar.Missing)
        {
            End--;
        }
    }

    public int CountSlips(PhaseBins bins, int end)
    {
        int slips = 0;
        for (int bin = Start; bin < Scalar.Min(end, End); bin++)
        {
            slips += bins.Slips[bin];
        }

        return slips;
    }

    public int CountGaps(PhaseBins bins, int end)
    {
        int gaps = 0;
        for (int bin = Start + 1; bin < Scalar.Min(end, End); bin++)
        {
            gaps += !bins.IsMeasured(bin) && bins.IsMeasured(bin - 1) ? 1 : 0;
        }

        return gaps;
    }

    private static double HeightM(Occultation occultation, OccultationGeometry geometry, int bin) =>
        geometry.LineHeight.At(occultation.TimeS(bin));

    private static double MeasureFreeSpace(Occultation occultation, OccultationGeometry geometry, PhaseBins bins, int start, int end)
    {
        double sum = 0;
        int count = 0;
        for (int bin = start;
            bin < end && (count < FewestFreeSpaceBins || HeightM(occultation, geometry, bin) > FreeSpaceBottomM);
            bin += FreeSpaceStride)
        {
            if (bins.StepM[bin] != Scalar.Missing && bins.SnrTenths[bin] > 0)
            {
                sum += bins.SnrTenths[bin];
                count++;
            }
        }

        return Scalar.Ratio(1 / CarrierSamples.TenthsPerVv * sum, count);
    }

    private void Blank(Occultation occultation, OccultationGeometry geometry, PhaseBins bins)
    {
        int roughest = Scalar.Round(RoughestM / PhaseBins.RoughnessUnitM);
        int faintest = Scalar.Round(CarrierSamples.TenthsPerVv * FaintestShare * FreeSpaceSnrVv);
        double longestStepM = FastestDopplerMPerS * occultation.BinS;
        double timeS = occultation.TimeS(0);
        double binS = occultation.TimeS(1) - timeS;
        float[] stepsM = bins.StepM;
        bool lastWasNoise = false;
        for (int bin = 0; bin < bins.Count; bin++, timeS += binS)
        {
            int snr = bins.SnrTenths[bin];
            double stepM = stepsM[bin];
            bool noise = bins.Roughness[bin] != PhaseBins.Invented && (bins.Roughness[bin] > roughest || (snr > 0 && snr < faintest));
            if (noise || lastWasNoise || stepM > longestStepM || stepM < -longestStepM
                || timeS < geometry.EarliestS || timeS > geometry.LatestS)
            {
                stepsM[bin] = Scalar.Missing;
            }

            // A step spans two bins, so noise spoils its neighbours too.
            if (noise && bin > 0)
            {
                stepsM[bin - 1] = Scalar.Missing;
            }

            lastWasNoise = noise;
        }
    }

    private void FindStretch(Occultation occultation, OccultationGeometry geometry, PhaseBins bins, int start, int end)
    {
        Start = 0;
        End = 0;
        double bestCoverM = 0;
        int stretchStart = -1;
        double lastBottomM = 0;
        int runStart = start;
        for (int bin = start; bin <= end; bin++)
        {
            if (bin < end && bins.StepM[bin] != Scalar.Missing)
            {
                continue;
            }

            if (bin >= runStart + ShortestRunBins
                && HeightM(occultation, geometry, runStart) - HeightM(occultation, geometry, bin) > ShortestRunM)
            {
                bool split = stretchStart < 0 || lastBottomM - HeightM(occultation, geometry, runStart) > LongestHoleM;
                stretchStart = split ? runStart : stretchStart;
                lastBottomM = HeightM(occultation, geometry, bin);
                double coverM =
                    Scalar.Min(HeightM(occultation, geometry, stretchStart), BandTopM) - Scalar.Max(lastBottomM, BandBottomM);
                if (coverM > 0 && coverM >= bestCoverM)
                {
                    bestCoverM = coverM;
                    Start = stretchStart;
                    End = bin;
                }
            }

            runStart = bin + 1;
        }
    }
}
