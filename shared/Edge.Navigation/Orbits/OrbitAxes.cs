using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Orbits;

/// <summary>Up, along the track and along the orbit's normal, as Earth-fixed unit vectors.</summary>
internal sealed class OrbitAxes
{
    public readonly Vector Up = new();
    public readonly Vector Along = new();
    public readonly Vector Normal = new();

    public void Set(Vector positionM, Vector velocityMPerS)
    {
        Up.Set(positionM);
        Up.Normalise();
        Along.Set(-positionM.Y, positionM.X, 0);
        Along.SetSum(velocityMPerS, Wgs84.RotationRadPerS, Along);
        Along.SetSum(Along, -Along.Dot(Up), Up);
        Along.Normalise();
        Normal.Set(Up.Y * Along.Z - Up.Z * Along.Y, Up.Z * Along.X - Up.X * Along.Z, Up.X * Along.Y - Up.Y * Along.X);
    }

    public void Add(double up, double along, double normal, Vector sum)
    {
        sum.SetSum(sum, up, Up);
        sum.SetSum(sum, along, Along);
        sum.SetSum(sum, normal, Normal);
    }
}
