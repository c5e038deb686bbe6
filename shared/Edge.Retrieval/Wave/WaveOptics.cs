using Edge.Retrieval.Bending;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Numerics;
using Edge.Retrieval.Quality;

namespace Edge.Retrieval.Wave;

/// <summary>Puts the bending from the transformed field in place of that from Doppler, where rays cross (Rocken et al. 1997, 2.2.1).</summary>
internal sealed class WaveOptics(OccultationGeometry geometry, IonosphereCorrection ionosphere, int levels)
{
    /// <summary>Between these impact heights wave optics gives way to geometric optics.</summary>
    public const double BlendBottomM = 11.5e3;
    public const double BlendTopM = 13.5e3;

    /// <summary>The record is taken from the ray of this impact height on, and for at least so many samples.</summary>
    private const double RecordTopM = 19e3;
    private const int FewestSamples = 128;

    /// <summary>The amplitude here is the measure of the rest.</summary>
    private const double LitBottomM = 10e3;

    /// <summary>At the edge of a shadow the amplitude is a half. The phase is bent for a little way above it.</summary>
    private const double EdgeAmplitude = 0.55;
    private const double EdgeMarginM = 100;

    /// <summary>A band this dark, over this depth, has lost its rays, and so would spoil all below it.</summary>
    private const double DarkAmplitude = 0.3;
    private const double DeepestDarkM = 250;

    /// <summary>The record's tail is noise below this many times the amplitude that noise alone shows, or this share of free space.</summary>
    private const double NoiseMargin = 1.5;
    private const double FaintestShare = 0.03;

    /// <summary>A width well under this is mostly noise, which averages away over a level; one above it is all error.</summary>
    private const double IncoherentWidthRad = 0.012;

    /// <summary>Where the amplitude is off, so is the bending: by this share for each unit.</summary>
    private const double ErrorPerAmplitude = 0.06;

    private readonly CanonicalTransform _transform = new(geometry);
    private readonly float[] _bendingRad = new float[levels];
    private readonly float[] _amplitude = new float[levels];
    private readonly float[] _widthRad = new float[levels];

    /// <summary>The levels that a grid of a given size has under the top of the blend.</summary>
    public static int LevelsFor(int gridLevels) => gridLevels / 8;

    /// <param name="occultation">With its field recorded.</param>
    /// <param name="profile">For the direction, the drift and the signal's strength.</param>
    /// <param name="grid">The levels.</param>
    /// <param name="bending">Corrected, by geometric optics; it is carried down.</param>
    /// <returns>False if the record does not allow it, and nothing was changed.</returns>
    public bool Extend(Occultation occultation, Profile profile, ImpactGrid grid, GridSeries bending)
    {
        int end = grid.LevelOver(BlendTopM);
        if (occultation.Field is not { } record || bending.Start >= end || !Transform(occultation, record, profile, grid, bending))
        {
            return false;
        }

        Measure(grid, end);
        int start = FindBottom(grid, end);
        if (start > bending.Start + Scalar.Round(1e3 / grid.StepM) || start >= grid.LevelOver(LitBottomM))
        {
            return false;
        }

        for (int level = start; level < end; level++)
        {
            double heightM = grid.HeightM(level);
            double waveRad = _bendingRad[level] + ionosphere.ModelledCorrectionRad(heightM);
            double geometricShare = level < bending.Start ? 0 : Scalar.Ramp(heightM, BlendBottomM, BlendTopM);
            bending.Values[level] = (float)(geometricShare > 0 ? waveRad + geometricShare * (bending.Values[level] - waveRad) : waveRad);
        }

        bending.Start = start;
        return true;
    }

    /// <summary>Puts the errors that the spectral width and the amplitude show in place of those of the rays.</summary>
    public void DescribeErrors(ImpactGrid grid, GridSeries bending, NoiseProfile noise)
    {
        for (int node = Scalar.Max(0, noise.Grid.LevelOver(grid.HeightM(bending.Start)) - 1); noise.Grid.HeightM(node) < BlendBottomM; node++)
        {
            double heightM = noise.Grid.HeightM(node);
            int first = Scalar.Max(bending.Start, grid.LevelOver(heightM - 0.6 * noise.Grid.StepM));
            int end = Scalar.Max(first + 4, grid.LevelOver(heightM + 0.6 * noise.Grid.StepM));
            double squares = 0;
            for (int level = first; level < end; level++)
            {
                double widthRad = _widthRad[level];
                squares += Scalar.Square(widthRad * widthRad / (widthRad + IncoherentWidthRad) / Scalar.Max(1e-3, _bendingRad[level]))
                    + Scalar.Square(ErrorPerAmplitude * (_amplitude[level] - 1.0));
            }

            noise.SetByWaveOptics(node, Scalar.Sqrt(squares / (end - first)));
        }
    }

    /// <summary>Drops the tail in which there is only noise, half a second at a time.</summary>
    private static int TrimNoise(FieldRecord record, int start, int end, double intervalS, double freeSpaceVv)
    {
        const int Block = 32;
        double faintestTenths = 10 * Scalar.Min(NoiseMargin * 1.25 / Scalar.Sqrt(intervalS), FaintestShare * freeSpaceVv);
        for (int last = end; last - Block >= start; last -= Block)
        {
            int sum = 0;
            for (int i = last - Block; i < last; i++)
            {
                sum += record.SnrTenths[i];
            }

            if (sum > Block * faintestTenths)
            {
                return Scalar.Min(end, last + 3 * Block);
            }
        }

        return start;
    }

    private bool Transform(Occultation occultation, FieldRecord record, Profile profile, ImpactGrid grid, GridSeries bending)
    {
        if (record.Count < FewestSamples)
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
        end = FieldRepair.Repair(record, start, end, Scalar.Abs(sampleS), Earth.LightSpeedMPerS / header.FirstFrequencyHz);
        end = TrimNoise(record, start, end, header.SampleIntervalS, profile.Diagnostics.FirstSnrVv);
        return end - start >= FewestSamples && _transform.Apply(record, start, end, header, profile.Diagnostics.DriftMPerS);
    }

    private void Measure(ImpactGrid grid, int end)
    {
        int litStart = grid.LevelOver(LitBottomM);
        double lit = 0;
        for (int level = 0; level < end; level++)
        {
            double heightM = grid.HeightM(level);
            _transform.Measure(heightM - 0.5 * grid.StepM, heightM + 0.5 * grid.StepM);
            _bendingRad[level] = (float)_transform.BendingRad;
            _widthRad[level] = (float)_transform.WidthRad;
            _amplitude[level] = (float)Scalar.Sqrt(_transform.Power);
            lit += level < litStart ? 0 : _amplitude[level] / (double)(end - litStart);
        }

        for (int level = 0; level < end; level++)
        {
            _amplitude[level] = (float)Scalar.Min(10, Scalar.Ratio(_amplitude[level], lit));
        }
    }

    /// <summary>The level at which a step from light to shadow best fits the amplitude.</summary>
    private int FindBottom(ImpactGrid grid, int end)
    {
        int bottom = end;
        double sum = 0;
        double best = 0;
        int dark = 0;
        for (int level = end - 1; level >= 0 && dark * grid.StepM < DeepestDarkM; level--)
        {
            sum += _amplitude[level] - EdgeAmplitude;
            dark = _amplitude[level] < DarkAmplitude ? dark + 1 : 0;
            if (sum > best)
            {
                best = sum;
                bottom = level;
            }
        }

        return bottom + Scalar.Round(EdgeMarginM / grid.StepM);
    }
}
