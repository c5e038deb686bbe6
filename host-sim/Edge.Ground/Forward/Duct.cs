namespace Edge.Ground.Forward;

/// <summary>
/// A layer of super-refraction. At −157 N-units a kilometre a ray curves as much as the Earth, and so has no tangent point.
/// Layers steeper than −150 are counted, since bending there is too sensitive to be of use.
/// </summary>
public sealed class Duct
{
    internal const double CriticalGradientPerKm = -150;

    internal Duct(double bottomM, double topM, double gradientPerKm) =>
        (BottomM, TopM, GradientPerKm) = (bottomM, topM, gradientPerKm);

    /// <summary>The altitude of its base, m.</summary>
    public double BottomM { get; }

    /// <summary>The altitude of its top, m. No ray is given a tangent point below this.</summary>
    public double TopM { get; }

    /// <summary>Its steepest gradient, N-units a kilometre.</summary>
    public double GradientPerKm { get; }

    /// <summary>Where it is and how steep, in a few words.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"super-refraction from {BottomM:F0} to {TopM:F0} m, at {GradientPerKm:F0} N-units/km");
}
