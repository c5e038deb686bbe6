namespace Edge.Numerics;

/// <summary>Trigonometry from + − × ÷, for the same reason as <see cref="Scalar"/>. Angles are in radians.</summary>
internal static class Angle
{
    public const double Pi = 3.141592653589793;
    public const double Turn = 2 * Pi;
    public const double DegreesPerRadian = 180 / Pi;

    public static double Sin(double angle)
    {
        const double Factorial11 = 39916800.0, Factorial15 = Factorial11 * 32760, Factorial19 = Factorial15 * 93024;
        int halfTurns = Scalar.Round(angle * (1 / Pi));
        double x = Scalar.Clamp(angle - halfTurns * Pi, -2, 2);

        // Taylor's series in pairs of terms, which the processor can work out side by side.
        double q = x * x, r = q * q;
        double tail = q * (1 / (Factorial11 * 156)) - 1 / Factorial11
            + r * (q * (1 / (Factorial15 * 272)) - 1 / Factorial15 + r * (q * (1 / (Factorial19 * 420)) - 1 / Factorial19));
        double sine = x + x * q * (q * (1 / 120.0) - 1 / 6.0 + r * (q * (1 / 362880.0) - 1 / 5040.0) + r * r * tail);
        return (1 - 2 * (halfTurns & 1)) * sine;
    }

    public static double Cos(double angle) => Sin(angle + Pi / 2);

    /// <summary>From −π to π; zero at the origin.</summary>
    public static double Atan2(double y, double x)
    {
        double run = Scalar.Abs(x);
        double rise = Scalar.Abs(y);
        double angle = rise > run ? Pi / 2 - Atan(Scalar.Ratio(run, rise)) : Atan(Scalar.Ratio(rise, run));
        angle = x < 0 ? Pi - angle : angle;
        return y < 0 ? -angle : angle;
    }

    private static double Atan(double slope)
    {
        // The series is quick only near zero, so measure from the nearest multiple of 22.5°.
        const double TanEighth = 0.41421356237309503;
        double origin = slope < 0.199 ? 0 : slope < 0.668 ? Pi / 8 : Pi / 4;
        double x = slope < 0.199 ? slope : slope < 0.668 ? (slope - TanEighth) / (1 + slope * TanEighth) : (slope - 1) / (slope + 1);
        double q = x * x;
        double tail = 1 / 11.0 - q * (1 / 13.0 - q * (1 / 15.0 - q * (1 / 17.0 - q * (1 / 19.0 - q * (1 / 21.0)))));
        return origin + x * (1 - q * (1 / 3.0 - q * (1 / 5.0 - q * (1 / 7.0 - q * (1 / 9.0 - q * tail)))));
    }
}
