using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Formats.Weather;

/// <summary>The four points around a place, as positions among a field's values, with their bilinear weights.</summary>
internal sealed record Stencil(int[] Points, double[] Weights);

/// <summary>Finds a place among the points of a model's fields.</summary>
internal abstract class ModelGrid
{
    public const int MaxPoints = 1 << 25;

    /// <summary>In steps. The corners of a grid are rounded.</summary>
    protected const double Slack = 1e-3;

    public abstract int Points { get; }

    /// <summary>The same for grids that have the same points in the same order, whatever their format.</summary>
    public abstract string Identity { get; }

    /// <summary>Null outside the grid.</summary>
    public abstract Stencil? Around(GeoPoint place);

    public static InputException TooManyPoints() => new($"the grid is past the limit of {MaxPoints:N0} points");

    /// <summary>From 0 up to 360.</summary>
    public static double Turn(double angleDeg) => angleDeg - 360 * Math.Floor(angleDeg / 360);

    /// <summary>Gives the row of a latitude, with its fraction. The last row of a global grid serves for the cap beyond it.</summary>
    protected static Func<double, double> RowFinder(double[] latitudesDeg, bool wraps)
    {
        double sign = latitudesDeg[1] > latitudesDeg[0] ? 1 : -1;
        double[] risingDeg = Array.ConvertAll(latitudesDeg, latitudeDeg => sign * latitudeDeg);
        if (!risingDeg.Zip(risingDeg.Skip(1)).All(pair => pair.First < pair.Second))
        {
            throw new InputException("the latitudes of its grid are not in order");
        }

        return latitudeDeg =>
        {
            int found = Array.BinarySearch(risingDeg, sign * latitudeDeg);
            int below = Math.Clamp(found < 0 ? ~found - 1 : found, 0, risingDeg.Length - 2);
            double stepDeg = risingDeg[below + 1] - risingDeg[below];
            double row = below + (sign * latitudeDeg - risingDeg[below]) / stepDeg;
            bool inCap = wraps && 90 - Math.Abs(risingDeg[row < 0 ? 0 : ^1]) <= stepDeg;
            return inCap ? Math.Clamp(row, 0, risingDeg.Length - 1) : row;
        };
    }
}
