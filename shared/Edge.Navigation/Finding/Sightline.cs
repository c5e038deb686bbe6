using Edge.Navigation.Ephemerides;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Finding;

/// <summary>The line from a transmitter to the antenna at one moment, by an ephemeris and the filter's orbit.</summary>
internal sealed class Sightline(OrbitFilter orbit)
{
    public readonly Vector ReceiverM = new();

    private readonly TransmitterState _transmitter = new();
    private readonly VacuumPath _path = new();
    private readonly StraightLine _line = new();

    /// <summary>Where the signal left, on the Earth-fixed axes of its reception.</summary>
    public Vector TransmitterM => _path.EmissionM;

    /// <summary>What the phase would be with no air and a perfect receiver clock.</summary>
    public double VacuumPhaseM => _path.PhaseM;

    /// <summary>Of the lowest point between the satellites.</summary>
    public double HeightM => Wgs84.RoughHeightM(_line.ReceiverLegM > 0 ? _line.PerigeeM : ReceiverM);

    /// <summary>The sine of the transmitter's angle above the receiver's horizontal.</summary>
    public double ElevationSine => -Scalar.Ratio(_line.ReceiverLegM, ReceiverM.Length);

    public int OrbitUpdates => orbit.Updates;

    public void Trace(Ephemeris ephemeris, int week, double secondS)
    {
        orbit.Predict(week, secondS, ReceiverM);
        ephemeris.Evaluate(week, secondS, _transmitter);
        _path.Trace(ReceiverM, _transmitter);
        _line.Join(ReceiverM, _path.EmissionM);
    }
}
