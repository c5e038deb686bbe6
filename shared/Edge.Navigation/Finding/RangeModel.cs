using System.Runtime.CompilerServices;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval.Calibration;

namespace Edge.Navigation.Finding;

/// <summary>
/// A satellite's vacuum phase through the present second, as a cubic. Each second's comes from the filter's latest orbit,
/// whose position jumps a little at every update. Only its changes are joined up, so the phase never sees those jumps.
/// </summary>
internal sealed class RangeModel
{
    private readonly RunningCubic _cubic = new();
    private double _joinM;
    private int _secondS;
    private int _orbitUpdates;

    /// <summary>Leaves <paramref name="line"/> traced two seconds ahead.</summary>
    public void Renew(Sightline line, Ephemeris ephemeris, int week, int secondS)
    {
        bool follows = _cubic.Covers(secondS);
        double joinedM = follows ? JoinedAt(secondS) : 0;

        // Three of the last second's four nodes still hold, until the orbit is updated.
        bool extends = follows && secondS == _secondS + 1 && line.OrbitUpdates == _orbitUpdates;
        _secondS = secondS;
        _orbitUpdates = line.OrbitUpdates;
        if (!extends)
        {
            _cubic.Clear();
        }

        for (int nodeS = extends ? secondS + 2 : secondS - 1; nodeS <= secondS + 2; nodeS++)
        {
            line.Trace(ephemeris, week, nodeS);
            _cubic.Add(nodeS, line.VacuumPhaseM);
        }

        _joinM = follows ? joinedM - _cubic.At(secondS) : 0;
    }

    public void Clear() => _cubic.Clear();

    public double JoinedAt(double secondS) => _cubic.At(secondS) + _joinM;

    /// <summary>The receiver's clock as a satellite's code shows it, free of the ionosphere if both codes are there.</summary>
    [MethodImpl(Scalar.Inline)]
    public double CodeLessRangeM(TrackedSatellite satellite, double secondS)
    {
        double firstM = satellite.First.PseudorangeM, secondM = satellite.Second.PseudorangeM;
        return firstM == Scalar.Missing ? firstM
            : firstM - _cubic.At(secondS) + (secondM == Scalar.Missing ? 0 : satellite.IonosphereFactor * (firstM - secondM));
    }
}
