using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Physics;

namespace Edge.Navigation.Tests.Orbits;

/// <summary>What the filter held just after an update, against the truth.</summary>
internal readonly record struct OrbitError(
    double SecondS, OrbitStatus Status, double PositionM, double VelocityMPerS, double SigmaMPerS);

/// <summary>Feeds a filter as the payload does, and scores each update.</summary>
internal sealed class OrbitRun : ReceiverListener
{
    private readonly EphemerisTable _ephemerides = new();
    private readonly Sky _sky = new();
    private readonly double _startGpsS;
    private readonly Func<double, (Vector3D PositionM, Vector3D VelocityMPerS)> _truth;

    /// <param name="startGpsS">From when seconds count.</param>
    /// <param name="truth">The centre of mass at a second.</param>
    public OrbitRun(double startGpsS, Func<double, (Vector3D PositionM, Vector3D VelocityMPerS)> truth) =>
        (_startGpsS, _truth, Filter) = (startGpsS, truth, new OrbitFilter(_ephemerides));

    public OrbitFilter Filter { get; }

    /// <summary>Gets each epoch, and its second, before the filter does.</summary>
    public Action<Epoch, double>? Edit { get; set; }

    public List<OrbitError> Errors { get; } = [];

    public IEnumerable<OrbitError> Settled => Errors.Where(error => error.Status == OrbitStatus.Settled);

    public static Vector3D Of(Vector vector) => new(vector.X, vector.Y, vector.Z);

    /// <summary>Notes and returns RMS errors from a second on, and that of velocity over its sigma.</summary>
    public (double PositionM, double VelocityMPerS, double OverSigma) Score(double fromS)
    {
        OrbitError[] errors = [.. Errors.Where(error => error.SecondS >= fromS)];
        (double positionM, double velocityMPerS) = (errors.Select(e => e.PositionM).Rms(), errors.Select(e => e.VelocityMPerS).Rms());
        double overSigma = errors.Select(error => error.VelocityMPerS / error.SigmaMPerS).Rms();
        Figures.Note($"{positionM:F3} m, {1e3 * velocityMPerS:F3} mm/s, {overSigma:F2} sigma; {Filter.Restarts} restarts; "
            + $"settled after {Settled.FirstOrDefault().SecondS - Errors[0].SecondS:F0} s");
        return (positionM, velocityMPerS, overSigma);
    }

    public override void OnEphemeris(Ephemeris ephemeris) => _ephemerides.Add(ephemeris);

    public override void OnEpoch(Epoch epoch)
    {
        double stampS = epoch.SecondS, secondS = epoch.Week * GpsWeek.LengthS - _startGpsS + stampS;
        Edit?.Invoke(epoch, secondS);
        int updates = Filter.Updates;
        if (_sky.Update(epoch))
        {
            Filter.Add(_sky);
        }

        if (Filter.Updates != updates)
        {
            Vector positionM = new(), velocityMPerS = new();
            Filter.PredictCentre(epoch.Week, stampS, positionM, velocityMPerS);
            (Vector3D trueM, Vector3D trueMPerS) = _truth(secondS);
            (double errorM, double errorMPerS) = ((Of(positionM) - trueM).Length, (Of(velocityMPerS) - trueMPerS).Length);
            Errors.Add(new(secondS, Filter.Status, errorM, errorMPerS, Filter.VelocitySigmaMPerS));
        }
    }
}
