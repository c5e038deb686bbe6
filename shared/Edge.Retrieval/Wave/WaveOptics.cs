using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Quality;

namespace Edge.Retrieval.Wave;

/// <summary>
/// Puts the bending from the transformed field in place of that from Doppler, where rays cross (Rocken et al. 1997, 2.2.1).
/// </summary>
internal sealed class WaveOptics(OccultationGeometry geometry, IonosphereCorrection ionosphere, int levels)
{
    /// <summary>Between these impact heights wave optics gives way to geometric optics.</summary>
    public const double BlendBottomM = 11.5e3;
    public const double BlendTopM = 13.5e3;

    /// <summary>The amplitude here is the measure of the rest.</summary>
    private const double LitBottomM = 10e3;

    /// <summary>At the edge of a shadow the amplitude is a half. The phase is bent for a little way above it.</summary>
    private const double EdgeAmplitude = 0.55;
    private const double EdgeMarginM = 100;

    /// <summary>A band this dark, over this depth, has lost its rays, and so would spoil all below it.</summary>
    private const double DarkAmplitude = 0.3;
    private const double DeepestDarkM = 250;

    /// <summary>
    /// In a narrower fade, noise can add a cycle to the phase, which is 3 mrad in one level. So many each side bridge it.
    /// </summary>
    private const int FadeLevels = 3;

    /// <summary>A width well under this is mostly noise, which averages away over a level; one above it is all error.</summary>
    private const double IncoherentWidthRad = 0.012;

    /// <summary>Where the amplitude is off, so is the bending: by this share for each unit.</summary>
    private const double ErrorPerAmplitude = 0.1;

    /// <summary>The profile ends where the error, averaged over some depth, is this share of the bending.</summary>
    private const double LargestError = 0.12;
    private const double ErrorMemoryM = 400;

    /// <summary>Wave optics is not used if it ends this far above the rays.</summary>
    private const double LargestShortfallM = 1e3;

    /// <summary>A node's error is the mean over this many node spacings each way, and over at least so many levels.</summary>
    private const double NodeReach = 0.6;
    private const int FewestNodeLevels = 4;

    /// <summary>
    /// In moist air that varies along the ray, one band's rays can differ by this much, but not by more than their bending.
    /// </summary>
    private const double WidestSpreadRad = 0.02;

    /// <summary>The amplitude's flicker is its mean departure under this impact height, and over at least this depth.</summary>
    private const double FlickerTopM = 7e3;
    private const double ShallowestFlickerM = 2e3;

    /// <summary>These only keep the errors finite. Bending is several times the first at all these heights.</summary>
    private const double LeastBendingRad = 1e-3;
    private const double LargestAmplitude = 10;

    private readonly FieldStretch _stretch = new(geometry);
    private readonly CanonicalTransform _transform = new(geometry);
    private readonly float[] _bendingRad = new float[levels];
    private readonly float[] _relativeAmplitude = new float[levels];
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
        if (occultation.Field is not { } record || bending.Start >= end
            || !_stretch.Select(occultation, record, profile, grid, bending)
            || !_transform.Apply(record, _stretch.Start, _stretch.End, occultation.Header, profile.Diagnostics.DriftMPerS))
        {
            return false;
        }

        Measure(grid, end);
        int start = FindBottom(grid, end);
        if (start > bending.Start + Scalar.Round(LargestShortfallM / grid.StepM) || start >= grid.LevelOver(LitBottomM))
        {
            return false;
        }

        for (int level = start; level < end; level++)
        {
            double heightM = grid.HeightM(level);
            double waveRad = BridgeFade(level, start, end) + ionosphere.ModelledCorrectionRad(heightM);
            double geometricShare = level < bending.Start ? 0 : Scalar.Ramp(heightM, BlendBottomM, BlendTopM);
            bending.Values[level] =
                (float)(geometricShare > 0 ? waveRad + geometricShare * (bending.Values[level] - waveRad) : waveRad);
        }

        bending.Start = start;
        return true;
    }

    /// <summary>Puts the errors that the spectral width and the amplitude show in place of those of the rays.</summary>
    public void DescribeErrors(ImpactGrid grid, GridSeries bending, NoiseProfile noise)
    {
        int lowest = Scalar.Max(0, noise.Grid.LevelOver(grid.HeightM(bending.Start)) - 1);
        int blendEnd = grid.LevelOver(BlendTopM);
        for (int node = lowest; noise.Grid.HeightM(node) < BlendTopM; node++)
        {
            double heightM = noise.Grid.HeightM(node);
            int first = Scalar.Max(bending.Start, grid.LevelOver(heightM - NodeReach * noise.Grid.StepM));
            int end = Scalar.Max(first + FewestNodeLevels, grid.LevelOver(heightM + NodeReach * noise.Grid.StepM));
            end = Scalar.Min(end, blendEnd);
            double squares = 0;
            for (int level = first; level < end; level++)
            {
                squares += Scalar.Square(WidthError(level)) + Scalar.Square(ErrorPerAmplitude * (_relativeAmplitude[level] - 1.0));
                squares += Scalar.Square(CutError(grid.HeightM(level), _bendingRad[level], Scalar.Square(_relativeAmplitude[level])));
            }

            double error = Scalar.Sqrt(squares / (end - first));
            if (heightM < BlendBottomM)
            {
                noise.SetByWaveOptics(node, error);
            }
            else
            {
                // A filled gap or a burst of noise rings through the transform, which the rays' own errors do not show.
                noise.AddByWaveOptics(node, error * Scalar.Ramp(heightM, BlendTopM, BlendBottomM));
            }
        }

        int top = Scalar.Max(grid.LevelOver(FlickerTopM), bending.Start + grid.LevelOver(ShallowestFlickerM));
        double flicker = 0;
        for (int level = bending.Start; level < top; level++)
        {
            flicker += Scalar.Abs(_relativeAmplitude[level] - 1.0);
        }

        noise.Flicker = flicker / (top - bending.Start);
        noise.DuctImpactM = DuctEdge.Find(_transform, grid, _bendingRad, bending.Start);
    }

    /// <summary>A level's bending, which in a fade gives way to the mean of its neighbours', weighted by their power.</summary>
    private double BridgeFade(int level, int start, int end)
    {
        double own = Scalar.Ramp(_relativeAmplitude[level], DarkAmplitude, EdgeAmplitude);
        double sumRad = 0;
        double power = 0;
        for (int near = Scalar.Max(start, level - FadeLevels); own < 1 && near < Scalar.Min(end, level + FadeLevels + 1); near++)
        {
            sumRad += Scalar.Square(_relativeAmplitude[near]) * _bendingRad[near];
            power += Scalar.Square(_relativeAmplitude[near]);
        }

        return own * _bendingRad[level] + (1 - own) * Scalar.Ratio(sumRad, power);
    }

    /// <summary>
    /// The power that a band lacks may have come after the record's end or in a gap, if that is near. As a share of the bending.
    /// </summary>
    private double CutError(double heightM, double bendingRad, double power)
    {
        double spareRad = _transform.BendingAtSample(_stretch.WholeEnd, _stretch.Start, _stretch.End, heightM) - bendingRad;
        double spreadRad = Scalar.Clamp(bendingRad, LeastBendingRad, WidestSpreadRad);
        double lackingShare = Scalar.Max(0, 1 - power) * Scalar.Ramp(spareRad, spreadRad, spreadRad / 2);

        // Rays that came later are bent more than any in the record, and at most by the widest spread.
        return lackingShare * 0.5 * (Scalar.Max(0, spareRad) + spreadRad) / Scalar.Max(LeastBendingRad, bendingRad);
    }

    /// <summary>As a share of the bending.</summary>
    private double WidthError(int level)
    {
        double widthRad = _widthRad[level];
        return widthRad * widthRad / (widthRad + IncoherentWidthRad) / Scalar.Max(LeastBendingRad, _bendingRad[level]);
    }

    private void Measure(ImpactGrid grid, int end)
    {
        int litStart = grid.LevelOver(LitBottomM);
        double lit = 0;
        float[] rawAmplitude = _relativeAmplitude;
        for (int level = 0; level < end; level++)
        {
            double heightM = grid.HeightM(level);
            _transform.Measure(heightM - 0.5 * grid.StepM, heightM + 0.5 * grid.StepM);
            _bendingRad[level] = (float)_transform.BendingRad;
            _widthRad[level] = (float)_transform.WidthRad;
            rawAmplitude[level] = (float)Scalar.Sqrt(_transform.Power);
            lit += level < litStart ? 0 : rawAmplitude[level] / (double)(end - litStart);
        }

        for (int level = 0; level < end; level++)
        {
            _relativeAmplitude[level] = (float)Scalar.Min(LargestAmplitude, Scalar.Ratio(rawAmplitude[level], lit));
        }
    }

    /// <summary>
    /// The level at which a step from light to shadow best fits the amplitude, above any band that is dark or incoherent.
    /// </summary>
    private int FindBottom(ImpactGrid grid, int end)
    {
        int bottom = end;
        double sum = 0;
        double best = 0;
        double error = 0;
        int dark = 0;
        for (int level = end - 1; level >= 0 && dark * grid.StepM < DeepestDarkM && error < LargestError; level--)
        {
            sum += _relativeAmplitude[level] - EdgeAmplitude;
            error += (WidthError(level) - error) * grid.StepM / ErrorMemoryM;
            dark = _relativeAmplitude[level] < DarkAmplitude ? dark + 1 : 0;
            if (sum > best)
            {
                best = sum;
                bottom = level;
            }
        }

        return bottom + Scalar.Round(EdgeMarginM / grid.StepM);
    }
}
