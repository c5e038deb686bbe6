using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Formats.Weather;

/// <summary>The order in which a grid's points are stored: GRIB's flag table 3.4.</summary>
[Flags]
internal enum Scanning
{
    None = 0,
    BackAndForth = 16,
    ByColumn = 32,
    Northward = 64,
    Westward = 128,
}

/// <summary>A grid whose rows all have the same number of points.</summary>
/// <param name="columns">At least two.</param>
/// <param name="rows">At least two.</param>
/// <param name="scanning">The order of the points.</param>
/// <param name="geometry">Tells it from other grids of the same size.</param>
/// <param name="locate">Gives a place in steps from the first point, along the two directions of scanning.</param>
/// <param name="wraps">Whether the first column follows the last.</param>
internal sealed class RectangularGrid(
    int columns, int rows, Scanning scanning, string geometry, Func<GeoPoint, (double Column, double Row)> locate, bool wraps = false)
    : ModelGrid
{
    public override int Points => columns * rows;

    public override string Identity => $"{columns} {rows} {scanning & ~Scanning.Northward} {geometry}";

    /// <summary>
    /// Rows along parallels, with even steps of longitude. These come from the corners, as stated steps are rounded.
    /// </summary>
    public static RectangularGrid OnSphere(
        double[] latitudesDeg, double firstEastDeg, double lastEastDeg, int columns, Scanning scanning)
    {
        int eastward = scanning.HasFlag(Scanning.Westward) ? -1 : 1;
        double spanDeg = Turn(eastward * (lastEastDeg - firstEastDeg));
        double stepDeg = (spanDeg < 1e-5 ? 360 : spanDeg) / (columns - 1);
        bool global = Math.Abs(360 / stepDeg - columns) < 0.05;
        Func<double, double> rowOf = RowFinder(latitudesDeg, global);
        (double, double) Locate(GeoPoint place) =>
            (Turn(eastward * (place.LongitudeDeg - firstEastDeg) + Slack * stepDeg) / stepDeg - Slack, rowOf(place.LatitudeDeg));
        string corners = $"{latitudesDeg[0]:F3} {latitudesDeg[^1]:F3} {Turn(firstEastDeg):F3} {spanDeg:F3}";
        return new RectangularGrid(columns, latitudesDeg.Length, scanning, corners, Locate, global);
    }

    /// <summary>The same grid about another pole.</summary>
    public RectangularGrid Rotated(GeoPoint southPole)
    {
        (double sin, double cos) = double.SinCosPi((90 + southPole.LatitudeDeg) / 180);
        (double, double) Locate(GeoPoint place)
        {
            Vector3D up = (place with { LongitudeDeg = place.LongitudeDeg - southPole.LongitudeDeg }).Up();
            return locate(GeoPoint.Under(new(cos * up.X + sin * up.Z, up.Y, cos * up.Z - sin * up.X)));
        }

        return new RectangularGrid(
            columns, rows, scanning, $"{geometry} {southPole.LatitudeDeg} {southPole.LongitudeDeg}", Locate, wraps);
    }

    public override Stencil? Around(GeoPoint place)
    {
        (double x, double y) = locate(place);
        int lastColumn = wraps ? columns : columns - 1;
        if (!(x >= -Slack && (wraps || x <= lastColumn + Slack) && y >= -Slack && y <= rows - 1 + Slack))
        {
            return null;
        }

        (int column, int row) = (Math.Clamp((int)x, 0, lastColumn - 1), Math.Clamp((int)y, 0, rows - 2));
        (double across, double along) = (Math.Clamp(x - column, 0, 1), Math.Clamp(y - row, 0, 1));
        int next = (column + 1) % columns;
        return new Stencil(
            [Point(column, row), Point(next, row), Point(column, row + 1), Point(next, row + 1)],
            [(1 - across) * (1 - along), across * (1 - along), (1 - across) * along, across * along]);
    }

    private int Point(int column, int row)
    {
        (int line, int within, int length) = scanning.HasFlag(Scanning.ByColumn) ? (column, row, rows) : (row, column, columns);
        return line * length + (scanning.HasFlag(Scanning.BackAndForth) && line % 2 == 1 ? length - 1 - within : within);
    }
}
