using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Orbits;

/// <summary>The range that an ephemeris gives to one satellite, and whether the ray is clear of the air.</summary>
internal sealed class LineOfSight
{
    /// <summary>Below the F2 peak, the ionosphere bends the two carriers apart by more than their combination takes out.</summary>
    private const double LowestRayM = 350e3;

    /// <summary>The unit vector from the transmitter to the receiver.</summary>
    public readonly Vector Line = new();

    private readonly TransmitterState _transmitter = new();
    private readonly VacuumPath _path = new();
    private readonly Vector _lowestM = new();

    /// <summary>With the transmitter's clock.</summary>
    public double RangeM => _path.PhaseM;

    public Vector EmissionM => _path.EmissionM;

    public double SinElevation { get; private set; }

    public bool IsClear => SinElevation >= 0 || Wgs84.RoughHeightM(_lowestM) > LowestRayM;

    /// <summary>The ionosphere-free combination; missing if either is, or is past belief.</summary>
    public static double Combine(TrackedSatellite satellite, double firstM, double secondM) =>
        IsMeasured(firstM) && IsMeasured(secondM) ? firstM + satellite.IonosphereFactor * (firstM - secondM) : Scalar.Missing;

    public static double CodeM(TrackedSatellite satellite) =>
        Combine(satellite, satellite.First.PseudorangeM, satellite.Second.PseudorangeM);

    public static bool IsMeasured(double rangeM) => rangeM is > -1e11 and < 1e11;

    public void Trace(Ephemeris ephemeris, int week, double secondS, Vector antennaM)
    {
        ephemeris.Evaluate(week, secondS, _transmitter);
        _path.Trace(antennaM, _transmitter);
        Line.SetSum(antennaM, -1, _path.EmissionM);
        Line.Normalise();
        SinElevation = -Scalar.Ratio(Line.Dot(antennaM), antennaM.Length);
        _lowestM.SetSum(antennaM, -Line.Dot(antennaM), Line);
    }
}
