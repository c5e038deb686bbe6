using Edge.Numerics;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Levels from the surface up, even in the square of the impact parameter, on which the Abel integral is a convolution.
/// The bending above its top adds less than 0.02 K to the temperature at 35 km.
/// </summary>
internal sealed class ImpactGrid
{
    private const double SpanM = 112e3;

    public int Count;
    public double RadiusM;

    /// <summary>The spacing at the surface. It is under 2 % smaller at the top.</summary>
    public double StepM;

    private double _stepInRadii;

    public void Lay(double radiusM, int count)
    {
        Count = count;
        RadiusM = radiusM;
        StepM = SpanM / count;
        _stepInRadii = StepM / radiusM;
    }

    /// <summary>R √(1 + 2x) − R as a series, which is right to a millimetre and needs no root.</summary>
    public double HeightM(int level)
    {
        double x = level * _stepInRadii;
        return RadiusM * x * (1 - x * (0.5 - x * (0.5 - x * (0.625 - x * 0.875))));
    }

    /// <summary>The level, with its fraction, at an impact height.</summary>
    public double Position(double heightM) => heightM * (1 + 0.5 * heightM / RadiusM) / StepM;

    /// <summary>The lowest level at or over an impact height; <see cref="Count"/> if there is none.</summary>
    public int LevelOver(double heightM) => Scalar.Clamp(Scalar.Ceiling(Position(heightM)), 0, Count);
}
