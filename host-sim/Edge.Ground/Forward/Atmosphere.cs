using Edge.Ground.Forward.Differentiation;

namespace Edge.Ground.Forward;

/// <summary>Air that varies with height only: an <see cref="AtmosphericColumn"/> or a <see cref="RefractivityProfile"/>.</summary>
public abstract class Atmosphere
{
    private protected Atmosphere()
    {
    }

    /// <summary>The numbers that derivatives are taken by. Each kind of atmosphere says what they are.</summary>
    public abstract IReadOnlyList<double> State { get; }

    /// <summary>The altitude of each level above sea level, m, rising.</summary>
    public abstract IReadOnlyList<double> AltitudeM { get; }

    /// <summary>Its layers of super-refraction, from the lowest up.</summary>
    public IReadOnlyList<Duct> Ducts => Curve.Ducts;

    internal RefractivityCurve Curve => field ??= CurveOf(Active.Constants(State));

    /// <summary>The impact parameter, m, of the ray whose tangent point is at an altitude: n·r.</summary>
    /// <param name="radiusM">Of sea level, from the centre of curvature.</param>
    /// <param name="altitudeM">Above sea level.</param>
    public double ImpactParameterM(double radiusM, double altitudeM) => Curve.ImpactParameterM(radiusM, altitudeM);

    internal abstract RefractivityCurve CurveOf(Active[] state);
}
