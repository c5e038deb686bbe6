using Edge.Physics.Earth;

namespace Edge.Formats.Weather;

/// <summary>A reduced Gaussian grid: each parallel has its own number of points, counted east from Greenwich.</summary>
internal sealed class ReducedGrid : ModelGrid
{
    // GRIB 1 rounds the corners to this.
    private const double RoundingDeg = 1e-3;

    private readonly GridRow[] _rows;
    private readonly Func<double, double> _rowOf;

    /// <param name="latitudesDeg">Of each row.</param>
    /// <param name="circles">How many points each row would have if it went round the Earth.</param>
    /// <param name="westDeg">The edge of the area that is stored.</param>
    /// <param name="eastDeg">Its other edge.</param>
    public ReducedGrid(double[] latitudesDeg, int[] circles, double westDeg, double eastDeg)
    {
        eastDeg = westDeg + Turn(eastDeg - westDeg);
        _rows = new GridRow[circles.Length];
        foreach ((int row, int circle) in circles.Index())
        {
            int first = (int)Math.Ceiling((westDeg - RoundingDeg) * circle / 360);
            int count = Math.Min(circle, (int)Math.Floor((eastDeg + RoundingDeg) * circle / 360) - first + 1);
            _rows[row] = new GridRow(Points, circle, first, count);
            Points += count <= MaxPoints - Points ? count : throw TooManyPoints();
        }

        _rowOf = RowFinder(latitudesDeg, Array.TrueForAll(_rows, row => row.Count == row.Circle));
        Identity = $"reduced {Points} {_rows.Length} {latitudesDeg[0]:F3} {Turn(westDeg):F3}";
    }

    public override int Points { get; }

    public override string Identity { get; }

    public override Stencil? Around(GeoPoint place)
    {
        double y = _rowOf(place.LatitudeDeg);
        if (!(y >= -Slack && y <= _rows.Length - 1 + Slack))
        {
            return null;
        }

        int row = Math.Clamp((int)y, 0, _rows.Length - 2);
        double along = Math.Clamp(y - row, 0, 1);
        Stencil? one = _rows[row].Around(place.LongitudeDeg, 1 - along);
        Stencil? other = _rows[row + 1].Around(place.LongitudeDeg, along);
        return one is not null && other is not null
            ? new Stencil([.. one.Points, .. other.Points], [.. one.Weights, .. other.Weights])
            : null;
    }

    private sealed record GridRow(int Offset, int Circle, int First, int Count)
    {
        public Stencil? Around(double longitudeDeg, double weight)
        {
            double stepDeg = 360.0 / Circle;
            double x = Turn(longitudeDeg - (First - Slack) * stepDeg) / stepDeg - Slack;
            if (Count < Circle && x > Count - 1 + Slack)
            {
                return null;
            }

            int west = Math.Clamp((int)x, 0, Count - 1);
            int east = Count == Circle ? (west + 1) % Count : Math.Min(west + 1, Count - 1);
            double across = Math.Clamp(x - west, 0, 1);
            return new Stencil([Offset + west, Offset + east], [weight * (1 - across), weight * across]);
        }
    }
}
