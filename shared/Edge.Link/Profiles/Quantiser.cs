using Edge.Numerics;

namespace Edge.Link.Profiles;

/// <summary>Turns a profile's quantities into integers, in steps well under their noise, and back.</summary>
internal static class Quantiser
{
    /// <summary>Of the logarithm: the error is at most 0.005 %.</summary>
    public const double RefractivityStep = 1e-4;

    /// <summary>Bending may be negative, so its steps are even below the knee (0.02 µrad) and relative above (0.02 %).</summary>
    private const double BendingKneeRad = 1e-4;
    private const double BendingStep = 2e-4;

    /// <summary>Sixteen steps to a doubling.</summary>
    private const double SigmaStep = 0.6931471805599453 / 16;
    private const double LeastSigma = 1e-10;

    /// <summary>A code that stands for more than this logarithm is in no sound packet.</summary>
    private const double LargestLog = 30;

    public static int FromRefractivity(double refractivity, int coarsening) =>
        Code(Scalar.Log(refractivity), RefractivityStep, coarsening);

    public static double ToRefractivity(int code, int coarsening) => Value(code, RefractivityStep, coarsening);

    public static int FromBending(double bendingRad, int coarsening)
    {
        int code = Code(Scalar.Log(1 + Scalar.Abs(bendingRad) / BendingKneeRad), BendingStep, coarsening);
        return bendingRad < 0 ? -code : code;
    }

    public static double ToBending(int code, int coarsening) =>
        code < 0 ? BendingKneeRad * (1 - Value(-code, BendingStep, coarsening)) : BendingKneeRad * (Value(code, BendingStep,
            coarsening) - 1);

    public static int FromSigma(double sigma) => Code(Scalar.Log(Scalar.Max(sigma, LeastSigma)), SigmaStep, 0);

    /// <param name="code">With a fraction, between the levels that were coded.</param>
    public static double ToSigma(double code) => Value(code, SigmaStep, 0);

    public static int Code(double log, double step, int coarsening) =>
        Scalar.Round(Scalar.Clamp(log, -LargestLog, LargestLog) / (step * (1 << coarsening)));

    public static double Value(double code, double step, int coarsening) =>
        Scalar.Exp(Scalar.Clamp(code * step * (1 << coarsening), -LargestLog, LargestLog));
}
