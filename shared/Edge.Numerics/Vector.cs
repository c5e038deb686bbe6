using System.Runtime.CompilerServices;

namespace Edge.Numerics;

/// <summary>Three components, changed in place: on nanoCLR every struct value would be a new heap object.</summary>
internal sealed class Vector
{
    public double X;
    public double Y;
    public double Z;

    public double Length => Scalar.Sqrt(Dot(this));

    public double Dot(Vector other) => X * other.X + Y * other.Y + Z * other.Z;

    public void Set(double x, double y, double z)
    {
        X = x;
        Y = y;
        Z = z;
    }

    public void Set(Vector other) => Set(other.X, other.Y, other.Z);

    /// <summary>Becomes a + factor × b. Either may be this vector.</summary>
    [MethodImpl(Scalar.Inline)]
    public void SetSum(Vector a, double factor, Vector b) => Set(a.X + factor * b.X, a.Y + factor * b.Y, a.Z + factor * b.Z);

    public void Scale(double factor) => Set(factor * X, factor * Y, factor * Z);

    public void Normalise() => Scale(Scalar.Ratio(1, Length));

    /// <summary>Turns eastward about the polar axis.</summary>
    public void Turn(double cos, double sin) => Set(cos * X - sin * Y, sin * X + cos * Y, Z);

    public void Turn(double angleRad) => Turn(Angle.Cos(angleRad), Angle.Sin(angleRad));
}
