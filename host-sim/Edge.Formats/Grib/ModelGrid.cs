using Edge.Formats.Wmo;
using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Formats.Grib;

/// <summary>The four points around a place, as positions among a field's values, with their bilinear weights.</summary>
internal sealed record Stencil(int[] Points, double[] Weights);

/// <summary>Finds a place on a regular, rotated or polar stereographic grid, in whatever order its points are stored.</summary>
internal sealed class ModelGrid
{
    private const int Regular = 0, Rotated = 1, Stereographic = 20;

    // In steps. The corners of a grid are given only to a millionth of a degree.
    private const double Slack = 1e-3;

    private static readonly string[] Keys =
    [
        "gridDefinitionTemplateNumber", "numberOfDataPoints", "Ni", "Nj", "scanningMode",
        "latitudeOfFirstGridPointInDegrees", "longitudeOfFirstGridPointInDegrees",
        "latitudeOfLastGridPointInDegrees", "longitudeOfLastGridPointInDegrees",
        "latitudeOfSouthernPoleInDegrees", "longitudeOfSouthernPoleInDegrees", "angleOfRotationInDegrees",
        "LaDInDegrees", "orientationOfTheGridInDegrees", "DxInMetres", "DyInMetres", "projectionCentreFlag", "radius",
    ];

    private readonly int _columns;
    private readonly int _rows;
    private readonly Scanning _scanning;
    private readonly bool _wraps;

    // A place in steps from the first point, along the two directions of scanning.
    private readonly Func<GeoPoint, (double Column, double Row)> _locate;

    /// <exception cref="InputException">The grid is of another kind, or damaged.</exception>
    public ModelGrid(byte[] message)
    {
        Dictionary<string, double[]> keys = EcCodes.Decode(message, [], Keys);
        double template = keys.First("gridDefinitionTemplateNumber");
        if (template is not (Regular or Rotated or Stereographic))
        {
            throw new InputException(
                $"its grid (template 3.{template}) is not regular, rotated or polar stereographic: ask for latitude and longitude");
        }

        (double columns, double rows) = (keys.First("Ni"), keys.First("Nj"));
        if (!(columns >= 2 && rows >= 2 && columns * rows == keys.First("numberOfDataPoints"))
            || keys.First("scanningMode") % 16 != 0)
        {
            throw new InputException("its grid is not a full rectangle of at least two points each way");
        }

        (_columns, _rows, _scanning) = ((int)columns, (int)rows, (Scanning)keys.First("scanningMode"));
        GeoPoint first = new(keys.First("latitudeOfFirstGridPointInDegrees"), keys.First("longitudeOfFirstGridPointInDegrees"));
        if (template == Stereographic)
        {
            _locate = OnPlane(keys, first);
            return;
        }

        (Func<GeoPoint, (double, double)> onSphere, _wraps) = OnSphere(keys, first);
        Func<GeoPoint, GeoPoint> rotate = template == Rotated ? Rotation(keys) : place => place;
        _locate = place => onSphere(rotate(place));
    }

    /// <summary>Flag table 3.4.</summary>
    [Flags]
    private enum Scanning
    {
        Westward = 128,
        Northward = 64,
        ByColumn = 32,
        BackAndForth = 16,
    }

    public int Points => _columns * _rows;

    private int Eastward => _scanning.HasFlag(Scanning.Westward) ? -1 : 1;

    /// <summary>Null outside the grid.</summary>
    public Stencil? Around(GeoPoint place)
    {
        (double x, double y) = _locate(place);
        int lastColumn = _wraps ? _columns : _columns - 1;
        if (!(x >= -Slack && x <= lastColumn + Slack && y >= -Slack && y <= _rows - 1 + Slack))
        {
            return null;
        }

        (int column, int row) = (Math.Clamp((int)x, 0, lastColumn - 1), Math.Clamp((int)y, 0, _rows - 2));
        (double across, double along) = (Math.Clamp(x - column, 0, 1), Math.Clamp(y - row, 0, 1));
        int next = (column + 1) % _columns;
        return new Stencil(
            [Point(column, row), Point(next, row), Point(column, row + 1), Point(next, row + 1)],
            [(1 - across) * (1 - along), across * (1 - along), (1 - across) * along, across * along]);
    }

    private static double Turn(double angleDeg) => angleDeg - 360 * Math.Floor(angleDeg / 360);

    private static Func<GeoPoint, GeoPoint> Rotation(Dictionary<string, double[]> keys)
    {
        double poleLongitudeDeg = keys.First("longitudeOfSouthernPoleInDegrees");
        (double sin, double cos) = double.SinCosPi((90 + keys.First("latitudeOfSouthernPoleInDegrees")) / 180);
        GeoPoint Rotate(GeoPoint place)
        {
            Vector3D up = (place with { LongitudeDeg = place.LongitudeDeg - poleLongitudeDeg }).Up();
            return GeoPoint.Under(new Vector3D(cos * up.X + sin * up.Z, up.Y, cos * up.Z - sin * up.X));
        }

        // Centres disagree on the sense of a further turn about the new axis, and none of the usual models has one.
        return keys.First("angleOfRotationInDegrees") == 0 ? Rotate : throw new InputException("its grid has an angle of rotation");
    }

    // The steps come from the corners: those in the message are rounded, and may be missing.
    private (Func<GeoPoint, (double, double)> Locate, bool Wraps) OnSphere(Dictionary<string, double[]> keys, GeoPoint first)
    {
        double spanDeg = Turn(Eastward * (keys.First("longitudeOfLastGridPointInDegrees") - first.LongitudeDeg));
        double acrossDeg = (spanDeg < 1e-5 ? 360 : spanDeg) / (_columns - 1);
        double alongDeg = (keys.First("latitudeOfLastGridPointInDegrees") - first.LatitudeDeg) / (_rows - 1);
        bool wraps = Math.Abs(360 / acrossDeg - _columns) < 0.01;
        (double, double) Locate(GeoPoint place)
        {
            double column = Turn(Eastward * (place.LongitudeDeg - first.LongitudeDeg) + Slack * acrossDeg) / acrossDeg - Slack;
            double row = (place.LatitudeDeg - first.LatitudeDeg) / alongDeg;

            // A global grid may stop short of the pole, and then its last row serves for the cap.
            double nearestRow = Math.Clamp(row, 0, _rows - 1);
            bool inCap = wraps && 90 - Math.Abs(first.LatitudeDeg + nearestRow * alongDeg) <= Math.Abs(alongDeg);
            return (column, inCap ? nearestRow : row);
        }

        return (Locate, wraps);
    }

    private Func<GeoPoint, (double, double)> OnPlane(Dictionary<string, double[]> keys, GeoPoint first)
    {
        const int SouthPole = 128;
        int north = keys.First("projectionCentreFlag") >= SouthPole ? -1 : 1;
        double meridianDeg = keys.First("orientationOfTheGridInDegrees");
        double scaleM = keys.First("radius") * (1 + double.SinPi(Math.Abs(keys.First("LaDInDegrees")) / 180));
        (double X, double Y) Project(GeoPoint place)
        {
            double fromPoleM = scaleM * double.TanPi((90 - north * place.LatitudeDeg) / 360);
            (double sin, double cos) = double.SinCosPi((place.LongitudeDeg - meridianDeg) / 180);
            return (fromPoleM * sin, -north * fromPoleM * cos);
        }

        (double firstX, double firstY) = scaleM > 0
            ? Project(first)
            : throw new InputException("its stereographic grid is not on a sphere");
        double acrossM = Eastward * keys.First("DxInMetres");
        double alongM = (_scanning.HasFlag(Scanning.Northward) ? 1 : -1) * keys.First("DyInMetres");
        return place =>
        {
            (double x, double y) = Project(place);
            return ((x - firstX) / acrossM, (y - firstY) / alongM);
        };
    }

    private int Point(int column, int row)
    {
        (int line, int within, int length) = _scanning.HasFlag(Scanning.ByColumn) ? (column, row, _rows) : (row, column, _columns);
        return line * length + (_scanning.HasFlag(Scanning.BackAndForth) && line % 2 == 1 ? length - 1 - within : within);
    }
}
