namespace Edge.Numerics;

/// <summary>Trigonometry from + − × ÷, for the same reason as <see cref="Scalar"/>. Angles are in radians.</summary>
internal static class Angle
{
    public const double Pi = 3.141592653589793;
    public const double Turn = 2 * Pi;
    public const double DegreesPerRadian = 180 / Pi;

    public static double Sin(double angle)
    {
        int halfTurns = Scalar.Round(angle / Pi);
        double x = Scalar.Clamp(angle - halfTurns * Pi, -2, 2);
        double square = x * x;
        double sum = 1;
        for (int n = 20; n > 0; n -= 2)
        {
            sum = 1 - sum * square / (n * (n + 1));
        }

        return (halfTurns & 1) == 0 ? x * sum : -x * sum;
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
