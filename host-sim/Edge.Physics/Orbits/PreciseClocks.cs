using Edge.Navigation;
using Edge.Retrieval.Geometry;
using MathNet.Numerics.Interpolation;

namespace Edge.Physics.Orbits;

/// <summary>
/// Satellites' clocks at any moment, by natural cubic splines, so that their rates have no steps.
/// No spline spans a gap or two files: each day's solution has its own datum, and clocks jump between them.
/// </summary>
internal sealed class PreciseClocks
{
    private const int LeastPoints = 4;

    private readonly Dictionary<SatelliteId, List<ClockRun>> _runs = [];

    public IReadOnlyCollection<SatelliteId> Satellites => _runs.Keys;

    /// <summary>Takes all that one file has of a satellite. A step longer than its median is a gap.</summary>
    public void Add(SatelliteId satellite, IEnumerable<(double GpsS, double BiasS)> series)
    {
        (double GpsS, double BiasS)[] points = [.. series.DistinctBy(point => point.GpsS).OrderBy(point => point.GpsS)];
        double usualStepS = points.Zip(points.Skip(1), (a, b) => b.GpsS - a.GpsS).Order().ElementAtOrDefault((points.Length - 2) / 2);
        for (int first = 0, end = 1; end <= points.Length; end++)
        {
            if (end < points.Length && points[end].GpsS - points[end - 1].GpsS < 1.5 * usualStepS)
            {
                continue;
            }

            if (end - first >= LeastPoints)
            {
                double startS = points[first].GpsS;
                _runs.TryAdd(satellite, []);
                _runs[satellite].Add(new ClockRun(startS, points[end - 1].GpsS - startS, CubicSpline.InterpolateNaturalSorted(
                    Array.ConvertAll(points[first..end], point => point.GpsS - startS),
                    Array.ConvertAll(points[first..end], point => point.BiasS * Wgs84.LightSpeedMPerS))));
            }

            first = end;
        }
    }

    /// <summary>The one unbroken curve that covers a span of time; null if there is none.</summary>
    public ClockRun? Covering(SatelliteId satellite, int week, double firstS, double lastS) =>
        _runs.GetValueOrDefault(satellite)?.Find(run => run.IntoS(week, firstS) >= 0 && run.IntoS(week, lastS) <= run.LengthS);
}

/// <summary>How far a clock is ahead, times the speed of light, without the periodic relativistic term.</summary>
internal sealed record ClockRun(double StartGpsS, double LengthS, CubicSpline Spline)
{
    public double IntoS(int week, double secondS) => week * GpsWeek.LengthS - StartGpsS + secondS;

    public double ClockM(int week, double secondS) => Spline.Interpolate(IntoS(week, secondS));

    public double RateMPerS(int week, double secondS) => Spline.Differentiate(IntoS(week, secondS));
}
