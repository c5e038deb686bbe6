using Edge.Numerics;

namespace Edge.Retrieval.Signal;

/// <summary>
/// The scintillation index S4: the standard deviation of the signal's intensity over its mean. It needs single samples,
/// as the fades are about as short as a bin. The median over short spans leaves out the antenna's pattern and any lone layer.
/// </summary>
internal sealed class IntensityScatter
{
    /// <summary>Straight-line heights: over the air's own ripples, and under the E layer.</summary>
    public const double BottomM = 40e3;
    public const double TopM = 95e3;

    /// <summary>A few Fresnel zones.</summary>
    private const double SpanM = 2e3;
    private const int MostSpans = 28;
    private const int FewestSamples = 8;

    /// <summary>Noise of 1 V/V in each quadrature, in a band of 1 Hz, adds this over the intensity to the square of S4.</summary>
    private const double NoisePerHz = 4;

    private readonly double[] _squares = new double[MostSpans];
    private int _spans;
    private double _spanFromM;
    private int _samples;
    private double _sum;
    private double _sumOfSquares;

    public void Clear()
    {
        _spans = 0;
        _samples = 0;
    }

    public void Add(CarrierSamples samples, int count, double lineHeightM)
    {
        if (lineHeightM is < BottomM or > TopM || _spans == MostSpans)
        {
            return;
        }

        if (_samples >= FewestSamples && Scalar.Abs(lineHeightM - _spanFromM) > SpanM)
        {
            _squares[_spans++] = Scalar.Ratio(_samples * _sumOfSquares, _sum * _sum) - 1;
            _samples = 0;
        }

        if (_samples == 0)
        {
            _spanFromM = lineHeightM;
            _sum = 0;
            _sumOfSquares = 0;
        }

        for (int i = 0; i < count; i++)
        {
            double intensity = samples.PhaseM[i] == Scalar.Missing ? 0 : Scalar.Square(samples.SnrTenths[i]);
            _sum += intensity;
            _sumOfSquares += intensity * intensity;
            _samples += intensity > 0 ? 1 : 0;
        }
    }

    /// <summary>Less what the receiver's noise gives; zero if the receiver gave no amplitude.</summary>
    public double S4(double snrVv, double intervalS) =>
        Scalar.Sqrt(Ranking.Median(_squares, _spans) - Scalar.Ratio(NoisePerHz, snrVv * snrVv * intervalS));
}
