namespace Edge.Numerics;

/// <summary>A polynomial of degree five in time. Over ten minutes of any orbit it is right to under a metre.</summary>
internal sealed class Quintic
{
    public const int Terms = 6;

    private double _middleS;
    private double _perS;
    private double _c0;
    private double _c1;
    private double _c2;
    private double _c3;
    private double _c4;
    private double _c5;

    /// <summary>The coefficients are of rising powers of (time − middle) × perS.</summary>
    public void Set(double middleS, double perS, double[] coefficients)
    {
        _middleS = middleS;
        _perS = perS;
        _c0 = coefficients[0];
        _c1 = coefficients[1];
        _c2 = coefficients[2];
        _c3 = coefficients[3];
        _c4 = coefficients[4];
        _c5 = coefficients[5];
    }

    public double At(double timeS)
    {
        double x = (timeS - _middleS) * _perS;
        return _c0 + x * (_c1 + x * (_c2 + x * (_c3 + x * (_c4 + x * _c5))));
    }

    public double RateAt(double timeS)
    {
        double x = (timeS - _middleS) * _perS;
        return _perS * (_c1 + x * (2 * _c2 + x * (3 * _c3 + x * (4 * _c4 + x * 5 * _c5))));
    }

    public double AccelerationAt(double timeS)
    {
        double x = (timeS - _middleS) * _perS;
        return _perS * _perS * (2 * _c2 + x * (6 * _c3 + x * (12 * _c4 + x * 20 * _c5)));
    }
}
