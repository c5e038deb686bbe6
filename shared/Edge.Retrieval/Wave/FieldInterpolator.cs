using Edge.Numerics;

namespace Edge.Retrieval.Wave;

/// <summary>
/// The recorded field between its samples. The field turns many times from one sample to the next,
/// so a smooth phase is taken out, what is left is interpolated, and the smooth phase is handed back beside it.
/// </summary>
internal sealed class FieldInterpolator
{
    private const int KnotSamples = 32;

    /// <summary>Lagrange's polynomial through six samples.</summary>
    private const int Reach = 3;

    public double Real;
    public double Imaginary;
    public double SmoothPhaseM;

    private readonly Phasor _phasor = new();

    /// <summary>The last samples, at their numbers modulo eight.</summary>
    private readonly double[] _real = new double[8];
    private readonly double[] _imaginary = new double[8];
    private readonly double[] _knotsM = new double[FieldRecord.Capacity / KnotSamples];
    private int _knots;
    private int _start;
    private int _count;
    private int _loaded;
    private double _phaseM;
    private double _cyclesPerM;

    /// <summary>The stretch must be unbroken, and at least 96 samples long.</summary>
    public void Begin(FieldRecord record, int start, int end, double wavelengthM)
    {
        _start = start;
        _count = end - start;
        _knots = _count / KnotSamples;
        _cyclesPerM = 1 / wavelengthM;
        _loaded = 0;
        _phaseM = 0;

        double phaseM = 0;
        for (int knot = 0, sample = start; knot < _knots; knot++)
        {
            double sumM = 0;
            for (int i = 0; i < KnotSamples; i++)
            {
                phaseM += record.StepM[sample++];
                sumM += phaseM;
            }

            _knotsM[knot] = sumM / KnotSamples;
        }
    }

    /// <param name="record">The one that was begun.</param>
    /// <param name="position">In samples from the stretch's start, and no less than last time.</param>
    public void MoveTo(FieldRecord record, double position)
    {
        int below = position < Reach - 1 ? Reach - 1 : position > _count - Reach - 1 ? _count - Reach - 1 : (int)position;
        for (; _loaded <= below + Reach; _loaded++)
        {
            _phaseM += record.StepM[_start + _loaded];
            _phasor.Set((_phaseM - SmoothAt(_loaded)) * _cyclesPerM);
            _real[_loaded & 7] = record.SnrTenths[_start + _loaded] * _phasor.Cos;
            _imaginary[_loaded & 7] = record.SnrTenths[_start + _loaded] * _phasor.Sin;
        }

        double x = Scalar.Clamp(position - below, 0, 1);
        double inner = x * (x - 1);
        double middle = inner - 2;
        double outer = inner - 6;
        double w0 = inner * middle * (x - 3) * (-1 / 120.0);
        double w1 = inner * outer * (x - 2) * (1 / 24.0);
        double w2 = middle * outer * (x - 1) * (-1 / 12.0);
        double w3 = middle * outer * x * (1 / 12.0);
        double w4 = inner * outer * (x + 1) * (-1 / 24.0);
        double w5 = inner * middle * (x + 2) * (1 / 120.0);
        int i0 = (below - 2) & 7, i1 = (below - 1) & 7, i2 = below & 7;
        int i3 = (below + 1) & 7, i4 = (below + 2) & 7, i5 = (below + 3) & 7;
        Real = w0 * _real[i0] + w1 * _real[i1] + w2 * _real[i2] + w3 * _real[i3] + w4 * _real[i4] + w5 * _real[i5];
        Imaginary = w0 * _imaginary[i0] + w1 * _imaginary[i1] + w2 * _imaginary[i2] + w3 * _imaginary[i3] + w4 * _imaginary[i4]
            + w5 * _imaginary[i5];
        SmoothPhaseM = SmoothAt(position);
    }

    /// <summary>A quadratic B-spline on the knots.</summary>
    private double SmoothAt(double position)
    {
        double place = (position + 0.5) * (1.0 / KnotSamples);
        int knot = place < 1 ? 1 : place >= _knots - 1 ? _knots - 2 : (int)place;
        double x = place - knot;
        double before = _knotsM[knot - 1];
        double here = _knotsM[knot];
        return 0.5 * (before + here) + x * (here - before + 0.5 * x * (before - 2 * here + _knotsM[knot + 1]));
    }
}
