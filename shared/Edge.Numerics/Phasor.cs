namespace Edge.Numerics;

/// <summary>The point on the unit circle at a number of turns, to 1e-8, in a third of the time of a sine and a cosine.</summary>
internal sealed class Phasor
{
    public double Cos;
    public double Sin;

    public void Set(double turns)
    {
        // A short series at a quarter of the angle, then two doublings.
        double x = turns - Scalar.Round(turns);
        x = x is > 1 or < -1 ? 0 : x * (Angle.Pi / 2);
        double q = x * x;
        double sin = x * (1 - q * (1 / 6.0 - q * (1 / 120.0 - q * (1 / 5040.0 - q * (1 / 362880.0)))));
        double cos = 1 - q * (0.5 - q * (1 / 24.0 - q * (1 / 720.0 - q * (1 / 40320.0 - q * (1 / 3628800.0)))));
        double halfSin = 2 * sin * cos;
        double halfCos = 1 - 2 * sin * sin;
        Sin = 2 * halfSin * halfCos;
        Cos = 1 - 2 * halfSin * halfSin;
    }
}
