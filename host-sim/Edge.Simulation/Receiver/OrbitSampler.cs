using Edge.Formats;
using Edge.Formats.Recordings;

namespace Edge.Simulation.Receiver;

/// <summary>Gives a recording's orbits at any moment, whatever rate they were stored at.</summary>
internal sealed class OrbitSampler
{
    private const int Points = 6;

    /// <summary>States closer together than this would let their rounding into the polynomial's slope.</summary>
    private const double LeastSpacingS = 0.9;

    private readonly List<OrbitPoint> _states = [];
    private readonly double[] _timesS;

    public OrbitSampler(OrbitPoint[] orbit)
    {
        foreach (OrbitPoint state in orbit)
        {
            if (_states.Count == 0 || state.TimeS - _states[^1].TimeS >= LeastSpacingS)
            {
                _states.Add(state);
            }
        }

        _timesS = [.. _states.Select(state => state.TimeS)];
    }

    public double FirstS => _timesS[0];

    public double LastS => _timesS[^1];

    /// <summary>By Lagrange's polynomial through the nearest states.</summary>
    public OrbitPoint At(double timeS)
    {
        int found = Array.BinarySearch(_timesS, timeS);
        int count = Math.Min(Points, _timesS.Length);
        int first = Math.Clamp((found < 0 ? ~found : found) - count / 2, 0, _timesS.Length - count);
        Vector3D receiverM = default;
        Vector3D transmitterM = default;
        for (int i = first; i < first + count; i++)
        {
            double weight = 1;
            for (int other = first; other < first + count; other++)
            {
                weight *= other == i ? 1 : (timeS - _timesS[other]) / (_timesS[i] - _timesS[other]);
            }

            receiverM += weight * _states[i].ReceiverM;
            transmitterM += weight * _states[i].TransmitterM;
        }

        return new OrbitPoint(timeS, receiverM, transmitterM);
    }
}
