using System.Runtime.CompilerServices;
using Edge.Numerics;

namespace Edge.Retrieval.Calibration;

/// <summary>
/// The cubic through the last four points of a series. Between states a second apart, it has a range to a micrometre.
/// </summary>
internal sealed class RunningCubic
{
    private const int Points = 4;

    /// <summary>Further from the points than this, the rounding of the states would show as millimetres.</summary>
    private const double ReachS = 2.5;

    private const double ClosestS = 0.1;

    /// <summary>Newest first, with Newton's divided differences on them.</summary>
    private readonly double[] _timesS = new double[Points];
    private readonly double[] _differences = new double[Points];
    private int _count;

    public void Clear() => _count = 0;

    public void Add(double timeS, double value)
    {
        if (_count > 0 && timeS < _timesS[0] + ClosestS)
        {
            return;
        }

        double olderS = timeS;
        for (int order = 0; order < Points && order <= _count; order++)
        {
            double previous = _differences[order];
            double previousS = _timesS[order];
            _differences[order] = value;
            _timesS[order] = olderS;
            value = Scalar.Ratio(value - previous, timeS - previousS);
            olderS = previousS;
        }

        _count = Scalar.Min(_count + 1, Points);
    }

    public bool Covers(double timeS) => _count == Points && timeS < _timesS[0] + ReachS && timeS > _timesS[Points - 1] - ReachS;

    [MethodImpl(Scalar.Inline)]
    public double At(double timeS) =>
        _differences[0] + (timeS - _timesS[0]) * (
            _differences[1] + (timeS - _timesS[1]) * (_differences[2] + (timeS - _timesS[2]) * _differences[3]));
}
