using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Wave;

/// <summary>
/// Takes the received field from time to impact parameter, where rays do not cross, with one Fourier transform.
/// There its amplitude is level down to the surface's shadow, and the slope of its phase is the bending.
/// </summary>
internal sealed class CanonicalTransform(OccultationGeometry geometry)
{
    public const int Length = 8192;

    /// <summary>The impact heights that the transform holds: this range about this middle.</summary>
    private const double RangeM = 21e3;
    private const double MiddleM = 9.5e3;
    private const double BinM = RangeM / Length;

    /// <summary>The rest of the transform stays empty, so that the deepest signal is not taken for the highest.</summary>
    private const double FilledShare = 0.92;

    /// <summary>The record fades in and out over these angles, some kilometres of straight-line height.</summary>
    private const double TopTaperRad = 1.5e-3;
    private const double BottomTaperRad = 7e-4;

    /// <summary>The sampling must keep apart rays that are this far apart in impact parameter.</summary>
    private const double NarrowestBandM = 4e3;

    /// <summary>
    /// Where the amplitude is under this share of its neighbours', the phase is more noise than ray, and counts for less.
    /// </summary>
    private const double FadeShare = 0.5;

    private readonly Fourier _fourier = new(Length);
    private readonly ReferenceRay _ray = new(geometry);
    private readonly FieldInterpolator _field = new();
    private readonly Phasor _phasor = new();
    private double _stepRad;

    /// <summary>Of the band that was last measured.</summary>
    public double BendingRad { get; private set; }

    public double Power { get; private set; }

    /// <summary>The local spectral width: the spread of bending in the band, noise included.</summary>
    public double WidthRad { get; private set; }

    /// <summary>
    /// About the most bending with which a ray arrived by a sample, which may be past the last that was transformed.
    /// </summary>
    public double BendingAtSample(int sample, int start, int end, double impactHeightM) =>
        _ray.FirstRad + (_ray.LastRad - _ray.FirstRad) * (sample - start) / (end - start)
        + (impactHeightM - MiddleM) * _ray.BendingPerM.At(_ray.LastRad);

    /// <param name="record">Repaired, and ordered from the top down.</param>
    /// <param name="start">The first sample to use.</param>
    /// <param name="end">One past the last.</param>
    /// <param name="header">For the carrier and the clock.</param>
    /// <param name="driftMPerS">Taken off the Doppler.</param>
    /// <returns>False if the record is too sparse, or the geometry too curved.</returns>
    public bool Apply(FieldRecord record, int start, int end, OccultationHeader header, double driftMPerS)
    {
        double wavelengthM = header.FirstWavelengthM;
        double sampleS = record.Stride * header.SampleIntervalS;
        double firstS = record.FirstSample * header.SampleIntervalS + start * sampleS;
        if (!_ray.Fit(MiddleM, firstS, firstS + (end - 1 - start) * sampleS)
            || (_ray.LastRad - _ray.FirstRad) * NarrowestBandM > wavelengthM * (end - start))
        {
            return false;
        }

        _stepRad = wavelengthM / RangeM;
        int filled = Scalar.Min(Scalar.Floor((_ray.LastRad - _ray.FirstRad) / _stepRad), (int)(FilledShare * Length));
        double perSampleS = 1 / sampleS;
        double perWavelengthM = 1 / wavelengthM;
        double fadeIn = _stepRad / TopTaperRad;
        double fadeOut = _stepRad / BottomTaperRad;
        _field.Begin(record, start, end, wavelengthM);
        for (int i = 0; i < filled; i++)
        {
            double angleRad = _ray.FirstRad + i * _stepRad;
            double timeS = _ray.TimeS.At(angleRad) - firstS;
            _field.MoveTo(record, timeS * perSampleS);
            _phasor.Set((_field.SmoothPhaseM - driftMPerS * timeS - _ray.ExcessPhaseM.At(angleRad)) * perWavelengthM);
            double edge = Scalar.Min(1, Scalar.Min(i * fadeIn, (filled - i) * fadeOut));
            double taper = edge * edge * (3 - 2 * edge);
            _fourier.Real[i] = (float)(taper * (_field.Real * _phasor.Cos - _field.Imaginary * _phasor.Sin));
            _fourier.Imaginary[i] = (float)(taper * (_field.Real * _phasor.Sin + _field.Imaginary * _phasor.Cos));
        }

        for (int i = filled; i < Length; i++)
        {
            _fourier.Real[i] = 0;
            _fourier.Imaginary[i] = 0;
        }

        _fourier.Transform();
        return true;
    }

    /// <summary>Measures the band between two impact heights, which must be some bins apart.</summary>
    public void Measure(double bottomM, double topM)
    {
        int first = Scalar.Round((bottomM - MiddleM) / BinM);
        int end = Scalar.Round((topM - MiddleM) / BinM);
        float[] real = _fourier.Real;
        float[] imaginary = _fourier.Imaginary;

        // Each bin times the conjugate of the next turns by the share of the transform at which its ray arrived.
        double sumRe = 0, sumIm = 0, power = 0;
        for (int bin = first; bin < end; bin++)
        {
            double re = real[bin & (Length - 1)], im = imaginary[bin & (Length - 1)];
            double nextRe = real[(bin + 1) & (Length - 1)], nextIm = imaginary[(bin + 1) & (Length - 1)];
            sumRe += re * nextRe + im * nextIm;
            sumIm += im * nextRe - re * nextIm;
            power += 0.5 * (re * re + im * im + nextRe * nextRe + nextIm * nextIm);
        }

        double coherent = Scalar.Sqrt(sumRe * sumRe + sumIm * sumIm);
        double radPerTurn = Length * _stepRad / Angle.Turn;
        Power = power / (end - first);
        WidthRad = radPerTurn * Scalar.Sqrt(2 - 2 * Scalar.Ratio(coherent, power));

        double turn = Angle.Atan2(-sumIm, -sumRe) + Angle.Pi;
        turn += MeanDeparture(first, end, Scalar.Ratio(sumRe, coherent), Scalar.Ratio(sumIm, coherent));
        double referenceRad = Scalar.Clamp(_ray.FirstRad + turn * radPerTurn, _ray.FirstRad, _ray.LastRad);
        double aboveM = 0.5 * (bottomM + topM) - MiddleM;
        BendingRad = referenceRad + aboveM * (_ray.BendingPerM.At(referenceRad) + 0.5 * aboveM * _ray.BendingPerM2);
    }

    /// <summary>
    /// The mean weighted by power is drawn towards wherever the noise came in. The plain mean of the turns is not:
    /// it is the change of phase across the band. This is the second less the first.
    /// </summary>
    private double MeanDeparture(int first, int end, double meanCos, double meanSin)
    {
        float[] real = _fourier.Real;
        float[] imaginary = _fourier.Imaginary;
        double perFade = Scalar.Ratio(1, Scalar.Square(FadeShare * FadeShare * Power));
        double sum = 0;
        double weights = 0;
        for (int bin = first; bin < end; bin++)
        {
            double re = real[bin & (Length - 1)], im = imaginary[bin & (Length - 1)];
            double nextRe = real[(bin + 1) & (Length - 1)], nextIm = imaginary[(bin + 1) & (Length - 1)];
            double turnRe = re * nextRe + im * nextIm;
            double turnIm = im * nextRe - re * nextIm;
            double weight = Scalar.Min(1, (turnRe * turnRe + turnIm * turnIm) * perFade);
            sum += weight * Angle.Atan2(turnIm * meanCos - turnRe * meanSin, turnRe * meanCos + turnIm * meanSin);
            weights += weight;
        }

        return Scalar.Ratio(sum, weights);
    }
}
