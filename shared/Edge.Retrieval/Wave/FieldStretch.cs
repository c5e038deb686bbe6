using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Signal;

namespace Edge.Retrieval.Wave;

/// <summary>Chooses the part of a recorded field that goes into the transform.</summary>
internal sealed class FieldStretch(OccultationGeometry geometry)
{
    /// <summary>The record is taken from the ray of this impact height on, and for at least so many samples.</summary>
    private const double RecordTopM = 19e3;
    private const int FewestSamples = 128;

    /// <summary>
    /// The record's tail is noise below this many times the amplitude that noise alone shows, or this share of free space.
    /// </summary>
    private const double NoiseMargin = 1.5;
    private const double FaintestShare = 0.03;

    /// <summary>Noise alone has Rayleigh's mean amplitude, √(π/2), in a band of 1 Hz.</summary>
    private const double NoiseAmplitudeVv = 1.25;

    /// <summary>
    /// Defocusing dims a real signal to well under this share of free space. One that is not has a made-up amplitude.
    /// </summary>
    private const double BrightestShare = 0.9;

    /// <summary>
    /// More slips than this in the clean signal are navigation bits that the receiver did not declare. The record still has
    /// them.
    /// </summary>
    private const int MostSlips = 100;

    /// <summary>The stretch runs from this sample up to, and without, <see cref="End"/>.</summary>
    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>Where the record itself ends or has its first long gap, so that rays may be missing from here on.</summary>
    public int WholeEnd { get; private set; }

    /// <summary>Orders the record from the top down, and repairs it.</summary>
    /// <returns>Whether it has a stretch that can be transformed.</returns>
    public bool Select(Occultation occultation, FieldRecord record, Profile profile, ImpactGrid grid, GridSeries bending)
    {
        if (record.Count < FewestSamples || CountSlips(occultation.First) > MostSlips)
        {
            return false;
        }

        if (profile.Place.Rising)
        {
            record.Reverse();
        }

        OccultationHeader header = occultation.Header;
        double sampleS = record.Stride * header.SampleIntervalS;
        double firstS = record.FirstSample * header.SampleIntervalS;
        double topS = geometry.FindTimeOfRay(RecordTopM, bending.Values[grid.LevelOver(RecordTopM)], profile.Place.TimeS);
        double bottomS = profile.Place.Rising ? geometry.EarliestS : geometry.LatestS;
        int start = Scalar.Clamp(Scalar.Round((topS - firstS) / sampleS), 0, record.Count - 1);
        int end = Scalar.Clamp(Scalar.Floor((bottomS - firstS) / sampleS), start, record.Count);

        // A gap at the very start is bridged from the sample before it.
        while (start > 0 && record.SnrTenths[start] == 0)
        {
            start--;
        }

        record.StepM[start] = record.StepM[Scalar.Min(start + 1, record.Count - 1)];
        int firstGap = FindLongGap(record, start, end, Scalar.Abs(sampleS));
        end = FieldRepair.Repair(record, start, end, Scalar.Abs(sampleS), header.FirstWavelengthM);
        Start = start;
        WholeEnd = Scalar.Min(end, firstGap);
        End = TrimNoise(record, start, end, header.SampleIntervalS, profile.Diagnostics.FirstSnrVv);
        return End - Start >= FewestSamples && IsDimmed(record, Start, End, profile.Diagnostics.FirstSnrVv);
    }

    private static int FindLongGap(FieldRecord record, int start, int end, double sampleS)
    {
        // Filling restores a shorter one, even where rays cross.
        const double LongGapS = 0.2;
        for (int i = start, missing = 0; i < end; i++)
        {
            missing = record.SnrTenths[i] == 0 ? missing + 1 : 0;
            if (missing * sampleS > LongGapS)
            {
                return i + 1 - missing;
            }
        }

        return end;
    }

    /// <summary>Drops the tail in which there is only noise, a block at a time.</summary>
    private static int TrimNoise(FieldRecord record, int start, int end, double intervalS, double freeSpaceVv)
    {
        const int Block = 32;
        const int SpareBlocks = 3;
        double faintestTenths = CarrierSamples.TenthsPerVv
            * Scalar.Min(NoiseMargin * NoiseAmplitudeVv / Scalar.Sqrt(intervalS), FaintestShare * freeSpaceVv);
        for (int last = end; last - Block >= start; last -= Block)
        {
            int sum = 0;
            for (int i = last - Block; i < last; i++)
            {
                sum += record.SnrTenths[i];
            }

            if (sum > Block * faintestTenths)
            {
                return Scalar.Min(end, last + SpareBlocks * Block);
            }
        }

        return start;
    }

    private static int CountSlips(PhaseBins bins)
    {
        int slips = 0;
        for (int bin = 0; bin < bins.Count; bin++)
        {
            slips += bins.StepM[bin] == Scalar.Missing ? 0 : bins.Slips[bin];
        }

        return slips;
    }

    private static bool IsDimmed(FieldRecord record, int start, int end, double freeSpaceVv)
    {
        int sum = 0;
        for (int i = start; i < end; i++)
        {
            sum += record.SnrTenths[i];
        }

        return sum < CarrierSamples.TenthsPerVv * BrightestShare * freeSpaceVv * (end - start);
    }
}
