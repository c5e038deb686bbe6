using Edge.Formats.Inspection;
using Edge.Physics.Earth;
using Edge.Replay.Inspection;
using Edge.Reports.Pages;
using Edge.Reports.Plots;
using Edge.Retrieval.Geometry;

namespace Edge.Reports.Inspection;

/// <summary>The plots of a log against time, and its ground track.</summary>
internal static class InspectionFigures
{
    private static readonly Point Break = new(double.NaN, double.NaN);

    public static Html Satellites(SkyTally sky)
    {
        IReadOnlyList<SkyCount> counts = sky.Counts.Kept;
        (string unit, double unitS) = UnitFor(counts[^1].LoggedS);
        Line Curve(string name, string colour, float width, Func<SkyCount, int> value) =>
            new(name, colour, [.. counts.Select(count => new Point(count.LoggedS / unitS, value(count)))], width);
        return Chart.Figure("Satellites of GPS and Galileo at once", "The number of satellites against time.", () => new Chart(
            Axis.Linear($"Time logged ({unit})", [0, counts[^1].LoggedS / unitS]),
            Axis.Linear("Satellites", [0, Math.Max(7, sky.Most.Tracked + 1)]),
            [
                Curve("Tracked", Palette.Grid, 7, count => count.Tracked),
                Curve("With two carriers", Palette.PaleOrange, 3.5f, count => count.Paired),
                Curve("With two carriers and an ephemeris", Palette.Blue, 1.2f, count => count.Usable),
            ])
        { Width = 1100, Height = 220 });
    }

    public static IEnumerable<Html> Orbit(OrbitWatch orbit, IEnumerable<LimbEvent> found)
    {
        IReadOnlyList<OrbitRow> rows = orbit.Rows.Kept;
        (string unit, double unitS) = UnitFor(rows.Max(row => row.GpsS) - rows[0].GpsS);
        double Time(double gpsS) => (gpsS - rows[0].GpsS) / unitS;
        Html Figure(string caption, string quantity, Func<string, IEnumerable<double>, Axis> scale, IEnumerable<Point> series)
        {
            Point[] points = [.. series];
            return Chart.Figure(caption, $"{quantity} against time.", () => new Chart(
                Axis.Linear($"Time since the first orbit ({unit})", rows.Select(row => Time(row.GpsS))),
                scale(quantity, points.Select(point => point.Y)),
                [new Line("", Palette.Blue, points, 1.2f)])
            { Height = 260 });
        }

        yield return Figure("Height above the ellipsoid", "Height (km)", Axis.Linear,
            rows.Select(row => new Point(Time(row.GpsS), Wgs84.RoughHeightM(row.PositionM.ToFlight()) / 1e3)));

        // The first guess, at 50 m/s, would flatten the rest.
        yield return Figure("Uncertainty of the velocity", "Sigma (mm/s)", (name, _) => Axis.Logarithmic(name, [0.1, 100]),
            rows.Select(row => new Point(Time(row.GpsS), 1e3 * row.VelocitySigmaMPerS)));
        if (orbit.Fixes.Count > 0)
        {
            yield return Figure("The receiver's own fix against the orbit", "Distance (m)",
                (name, values) => Axis.Linear(name, values.Append(0)),
                orbit.Fixes.Kept.Select(fix => new Point(Time(fix.GpsS), fix.DistanceM)));
        }

        Triangles Marks(string name, bool rising) =>
            new(name, Palette.Vermilion, [.. found.Where(each => each.Place?.Rising == rising)
            .Select(each => WorldMap.Project(each.Place!.LatitudeDeg, each.Place.LongitudeDeg))], Up: rising, Filled: true,
                Size: 10);
        yield return Chart.Figure("Ground track and occultations", "A map of the ground track and the occultations.", () =>
            WorldMap.Of([new Line("Ground track", Palette.Blue, [.. Track(rows)], 1.2f), Marks("Rising", true),
                Marks("Setting", false)]));
    }

    private static (string Name, double LengthS) UnitFor(double spanS) =>
        spanS < 300 ? ("s", 1) : spanS < 4 * 3600 ? ("min", 60) : ("h", 3600);

    /// <summary>Broken at the date line, and wherever the rows are too far apart for a straight line.</summary>
    private static IEnumerable<Point> Track(IEnumerable<OrbitRow> rows)
    {
        GeoPoint? last = null;
        foreach (GeoPoint place in rows.Select(row => GeoPoint.Under(row.PositionM.Unit)))
        {
            if (last is { } before && (Math.Abs(place.LongitudeDeg - before.LongitudeDeg) > 180 || place.DistanceDeg(before) > 25))
            {
                yield return Break;
            }

            yield return WorldMap.Project(place.LatitudeDeg, place.LongitudeDeg);
            last = place;
        }
    }
}
