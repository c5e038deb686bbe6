using Edge.Numerics;

namespace Edge.Physics;

/// <summary>A vector in double precision, which <c>System.Numerics</c> lacks.</summary>
internal readonly record struct Vector3D(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public Vector3D Unit => this / Length;

    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector3D operator *(double factor, Vector3D a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Vector3D operator /(Vector3D a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    /// <summary>The record's own would print <see cref="Unit"/>, and so never end.</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");

    public static Vector3D Of(Vector vector) => new(vector.X, vector.Y, vector.Z);

    public Vector ToFlight() => new() { X = X, Y = Y, Z = Z };

    public double Dot(Vector3D other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vector3D Cross(Vector3D other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>Turns the vector eastward about the polar axis.</summary>
    public Vector3D TurnedAboutZ(double angleRad)
    {
        (double sin, double cos) = Math.SinCos(angleRad);
        return new(cos * X - sin * Y, sin * X + cos * Y, Z);
    }
}
