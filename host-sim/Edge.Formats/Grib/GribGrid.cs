using Edge.Formats.Weather;
using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Formats.Grib;

/// <summary>Reads the grid of a GRIB message of either edition.</summary>
internal static class GribGrid
{
    // Code table 3.1, which ecCodes gives for GRIB 1 too.
    private const int Regular = 0, Rotated = 1, Stereographic = 20, Lambert = 30, Gaussian = 40, Spectral = 50;
    private const int MostGaussianParallels = 4000;

    private static readonly string[] Keys =
    [
        "numberOfDataPoints", "Ni", "Nj", "N", "pl", "scanningMode",
        "latitudeOfFirstGridPointInDegrees", "longitudeOfFirstGridPointInDegrees",
        "latitudeOfLastGridPointInDegrees", "longitudeOfLastGridPointInDegrees",
        "latitudeOfSouthernPoleInDegrees", "longitudeOfSouthernPoleInDegrees", "angleOfRotationInDegrees",
        "LaDInDegrees", "orientationOfTheGridInDegrees", "DxInMetres", "DyInMetres", "projectionCentreFlag", "radius",
        "LoVInDegrees", "Latin1InDegrees", "Latin2InDegrees",
    ];

    /// <exception cref="InputException">The grid is of another kind, or damaged.</exception>
    public static ModelGrid Of(byte[] message)
    {
        double template = EcCodes.Decode(message, [], "gridDefinitionTemplateNumber").First("gridDefinitionTemplateNumber");
        if (template is not (Regular or Rotated or Stereographic or Lambert or Gaussian))
        {
            throw new InputException((template == Spectral
                ? "its fields are spherical harmonics"
                : $"its grid (template 3.{template}) is not regular, rotated, Gaussian, Lambert or polar stereographic")
                + ": ask for a grid of latitude and longitude");
        }

        Dictionary<string, double[]> keys = EcCodes.Decode(message, [], Keys);
        (double columns, double rows, double points) = (keys.First("Ni"), keys.First("Nj"), keys.First("numberOfDataPoints"));
        Scanning scanning = points <= ModelGrid.MaxPoints ? (Scanning)keys.First("scanningMode") : throw ModelGrid.TooManyPoints();
        GeoPoint first = new(keys.First("latitudeOfFirstGridPointInDegrees"), keys.First("longitudeOfFirstGridPointInDegrees"));
        GeoPoint last = new(keys.First("latitudeOfLastGridPointInDegrees"), keys.First("longitudeOfLastGridPointInDegrees"));
        if (template == Gaussian && keys["pl"] is [_, _, ..] circles)
        {
            return (scanning & ~Scanning.Northward) == 0 && Array.TrueForAll(circles, count => count is >= 1 and < 1e5)
                && new ReducedGrid(
                    GaussianLatitudesDeg(keys.First("N"), first, last, circles.Length),
                    Array.ConvertAll(circles, count => (int)count), first.LongitudeDeg, last.LongitudeDeg) is var reduced
                && reduced.Points == points
                ? reduced
                : throw new InputException("the rows of its reduced Gaussian grid do not add up");
        }

        if (!(columns >= 2 && rows >= 2 && columns * rows == points) || (int)scanning % 16 != 0)
        {
            throw new InputException("its grid is not a full rectangle of at least two points each way");
        }

        if (template is Stereographic or Lambert)
        {
            return OnPlane(keys, first, scanning, template == Lambert ? Cone(keys) : Plane(keys));
        }

        double[] latitudesDeg = template == Gaussian
            ? GaussianLatitudesDeg(keys.First("N"), first, last, (int)rows)
            : [.. Enumerable.Range(0, (int)rows).Select(row => double.Lerp(first.LatitudeDeg, last.LatitudeDeg, row / (rows - 1)))];
        RectangularGrid grid = RectangularGrid.OnSphere(latitudesDeg, first.LongitudeDeg, last.LongitudeDeg, (int)columns, scanning);

        // Centres disagree on the sense of a further turn about the new axis, and none of the usual models has one.
        return template != Rotated ? grid
            : keys.First("angleOfRotationInDegrees") != 0 ? throw new InputException("its grid has an angle of rotation")
            : grid.Rotated(
                new GeoPoint(keys.First("latitudeOfSouthernPoleInDegrees"), keys.First("longitudeOfSouthernPoleInDegrees")));
    }

    /// <summary>Their sines are the roots of the Legendre polynomial of degree 2N, found by Newton's method.</summary>
    private static double[] GaussianLatitudesDeg(double parallels, GeoPoint first, GeoPoint last, int rows)
    {
        int degree = parallels is >= 1 and <= MostGaussianParallels ? 2 * (int)parallels : 0;
        int RootAt(GeoPoint corner) => (int)Math.Round((90 - corner.LatitudeDeg) / 180 * (degree + 0.5) + 0.25);
        (int from, int to) = (RootAt(first), RootAt(last));
        if (Math.Min(from, to) < 1 || Math.Max(from, to) > degree || Math.Abs(to - from) != rows - 1)
        {
            throw new InputException("the corners of its Gaussian grid do not fit its rows");
        }

        double LatitudeDeg(int root)
        {
            double x = double.CosPi((root - 0.25) / (degree + 0.5));
            for (int step = 0; step < 4; step++)
            {
                (double before, double value) = (1, x);
                for (int n = 2; n <= degree; n++)
                {
                    (before, value) = (value, ((2 * n - 1) * x * value - (n - 1) * before) / n);
                }

                x -= value * (1 - x * x) / (degree * (before - x * value));
            }

            return 180 * double.AsinPi(x);
        }

        return [.. Enumerable.Range(0, rows).Select(row => LatitudeDeg(from + row * Math.Sign(to - from)))];
    }

    private static Conic Plane(Dictionary<string, double[]> keys)
    {
        const int SouthPole = 128;
        return new Conic(
            keys.First("projectionCentreFlag") >= SouthPole ? -1 : 1, 1,
            1 + double.SinPi(Math.Abs(keys.First("LaDInDegrees")) / 180), keys.First("orientationOfTheGridInDegrees"));
    }

    // Snyder, Map Projections: A Working Manual, chapter 15. The steps are true at the standard parallels.
    private static Conic Cone(Dictionary<string, double[]> keys)
    {
        (double oneDeg, double otherDeg) = (Math.Abs(keys.First("Latin1InDegrees")), Math.Abs(keys.First("Latin2InDegrees")));
        double constant = Math.Abs(oneDeg - otherDeg) < 1e-5
            ? double.SinPi(oneDeg / 180)
            : Math.Log(double.CosPi(oneDeg / 180) / double.CosPi(otherDeg / 180)) / Math.Log(FromPole(oneDeg) / FromPole(otherDeg));
        double scale = double.CosPi(oneDeg / 180) / (constant * Math.Pow(FromPole(oneDeg), constant));
        return new Conic(keys.First("Latin1InDegrees") < 0 ? -1 : 1, constant, scale, keys.First("LoVInDegrees"));
    }

    private static double FromPole(double latitudeDeg) => double.TanPi((90 - latitudeDeg) / 360);

    private static RectangularGrid OnPlane(Dictionary<string, double[]> keys, GeoPoint first, Scanning scanning, Conic conic)
    {
        double radiusM =
            keys.First("radius") > 0 ? keys.First("radius") : throw new InputException("its projection is not of a sphere");
        double across = (scanning.HasFlag(Scanning.Westward) ? -1 : 1) * keys.First("DxInMetres") / radiusM;
        double along = (scanning.HasFlag(Scanning.Northward) ? 1 : -1) * keys.First("DyInMetres") / radiusM;
        (double firstX, double firstY) = conic.Project(first);
        (double, double) Locate(GeoPoint place)
        {
            (double x, double y) = conic.Project(place);
            return ((x - firstX) / across, (y - firstY) / along);
        }

        return new RectangularGrid(
            (int)keys.First("Ni"), (int)keys.First("Nj"), scanning, $"{conic} {firstX} {firstY} {across} {along}", Locate);
    }

    /// <summary>A conformal cone on the unit sphere. With a constant of 1 it is flat: the polar stereographic projection.</summary>
    private sealed record Conic(int North, double Constant, double Scale, double MeridianDeg)
    {
        public (double X, double Y) Project(GeoPoint place)
        {
            double fromApex = Scale * Math.Pow(FromPole(North * place.LatitudeDeg), Constant);
            (double sin, double cos) = double.SinCosPi(Constant * Math.IEEERemainder(place.LongitudeDeg - MeridianDeg, 360) / 180);
            return (fromApex * sin, -North * fromApex * cos);
        }
    }
}
