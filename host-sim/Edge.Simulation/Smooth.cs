namespace Edge.Simulation;

/// <summary>Transitions without a kink, which would show in the Doppler.</summary>
internal static class Smooth
{
    /// <summary>The logistic function: from 0 far below zero to 1 far above it.</summary>
    public static double Step(double x) => 1 / (1 + Math.Exp(-x));

    /// <summary>The integral of <see cref="Step"/>: from 0 far below zero to x far above it.</summary>
    public static double Ramp(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));

    /// <summary>A Gaussian with a peak of 1 and a standard deviation of 1.</summary>
    public static double Bell(double x) => Math.Exp(-x * x / 2);

    /// <summary>Exactly 0 up to x = 0 and exactly 1 from x = 1, with two continuous derivatives.</summary>
    public static double Taper(double x)
    {
        x = Math.Clamp(x, 0, 1);
        return x * x * x * (10 - 15 * x + 6 * x * x);
    }
}
