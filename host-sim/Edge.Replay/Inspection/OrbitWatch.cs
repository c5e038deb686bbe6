using Edge.Formats.Inspection;
using Edge.Navigation;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Physics;

namespace Edge.Replay.Inspection;

/// <summary>
/// Reads the flight filter's orbit at round times. Each row is predicted at the last update before its time, and is written
/// once the log has reached that time, so no later data are in it.
/// </summary>
internal sealed class OrbitWatch(InspectionTables tables)
{
    private const double StepS = 10;

    /// <summary>A receiver keeps its epochs this near to the round second, and such an epoch counts as on it.</summary>
    private const double SameMomentS = 1e-3;

    private readonly Queue<OrbitRow> _predicted = [];
    private readonly Vector _positionM = new();
    private readonly Vector _velocityMPerS = new();
    private OrbitFilter? _filter;
    private int _updates;
    private double _updatedGpsS;
    private double _squaresM2;

    public Thinned<OrbitRow> Rows { get; } = new();

    public OrbitRow? FirstSettled { get; private set; }

    public OrbitRow? Last { get; private set; }

    /// <summary>How far the receiver's own solution is from the filter's antenna.</summary>
    public Thinned<(double GpsS, double DistanceM)> Fixes { get; } = new();

    public double? FixRmsM => Fixes.Count == 0 ? null : Math.Sqrt(_squaresM2 / Fixes.Count);

    public bool HasOrbit => _filter?.Status is OrbitStatus.Settling or OrbitStatus.Settled;

    public void Add(Sky sky, OrbitFilter filter)
    {
        _filter = filter;
        double nowS = GpsWeek.SecondsFrom(0, sky.Week, sky.SecondS - filter.ClockAheadS);
        WriteUntil(nowS - SameMomentS);
        if (!HasOrbit)
        {
            _predicted.Clear();
        }
        else if (filter.Updates != _updates)
        {
            (_updates, _updatedGpsS) = (filter.Updates, nowS);
            Predict(filter, nowS);
        }

        WriteUntil(nowS + SameMomentS);
    }

    /// <param name="week">Of the solution.</param>
    /// <param name="secondS">Its time.</param>
    /// <param name="isStamp">Whether that is by the receiver's clock, and not true GPS time.</param>
    /// <param name="fixM">Earth-fixed.</param>
    public void Compare(int week, double secondS, bool isStamp, Vector fixM)
    {
        double gpsS = GpsWeek.SecondsFrom(0, week, secondS);
        if (_filter?.Status == OrbitStatus.Settled && gpsS - _updatedGpsS is > OrbitArc.FirstS and < OrbitArc.LastS)
        {
            _filter.Predict(week, secondS - (isStamp ? _filter.ClockAheadS : 0), _positionM);
            double distanceM = (Vector3D.Of(fixM) - Vector3D.Of(_positionM)).Length;
            _squaresM2 += distanceM * distanceM;
            Fixes.Add((gpsS, distanceM));
        }
    }

    private void Predict(OrbitFilter filter, double nowS)
    {
        _predicted.Clear();
        for (double gpsS = StepS * Math.Ceiling((nowS - SameMomentS) / StepS); gpsS <= nowS + OrbitArc.LastS; gpsS += StepS)
        {
            int week = (int)(gpsS / GpsWeek.LengthS);
            filter.PredictCentre(week, gpsS - week * GpsWeek.LengthS, _positionM, _velocityMPerS);
            _predicted.Enqueue(new OrbitRow(
                gpsS, Vector3D.Of(_positionM), Vector3D.Of(_velocityMPerS), filter.Status == OrbitStatus.Settled,
                    filter.VelocitySigmaMPerS));
        }
    }

    private void WriteUntil(double gpsS)
    {
        while (_predicted.TryPeek(out OrbitRow? row) && row.GpsS <= gpsS)
        {
            if (_predicted.Dequeue().GpsS != Last?.GpsS)
            {
                tables.Write(Last = row);
                Rows.Add(row);
                FirstSettled ??= row.Settled ? row : null;
            }
        }
    }
}
