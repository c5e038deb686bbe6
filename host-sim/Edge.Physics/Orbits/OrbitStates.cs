using Edge.Physics.Interpolation;

namespace Edge.Physics.Orbits;

/// <summary>Finds one satellite's usable states around the samples, and fits them if they can be an orbit.</summary>
internal sealed class OrbitStates(string satellite, double minRadiusM, double maxRadiusM)
{
    public const int MinStates = 4;
    public const double MaxGapS = 61;

    // Single precision and a receiver's own navigation solution both scatter by a few metres.
    private const double MaxResidualM = 25;

    // States beyond each end of the samples, which steady the fit there.
    private const int SpareStates = 2;

    public static OrbitStates Receiver { get; } = new("receiver", 6.5e6, 9e6);

    public static OrbitStates Transmitter { get; } = new("transmitter", 20e6, 50e6);

    public string Satellite => satellite;

    public OrbitFit Fit(StoredTrajectory trajectory, double fromS, double toS)
    {
        List<int> states = Complete(trajectory);
        double[] timesS = trajectory.TimesS;
        int first = Math.Max(0, Bisection.CountWhile(states, i => timesS[i] <= fromS) - 1 - SpareStates);
        int last = Bisection.CountWhile(states, i => timesS[i] < toS) + SpareStates;
        states = states[first..Math.Min(last + 1, states.Count)];
        states.RemoveAll(i => timesS[i] < fromS - MaxGapS * SpareStates || timesS[i] > toS + MaxGapS * SpareStates);
        if (states.Count < MinStates)
        {
            throw new InputException(
                $"the orbits do not cover the samples: the {satellite} has {states.Count} positions near them");
        }

        double[] stateTimesS = new double[states.Count];
        for (int k = 0; k < states.Count; k++)
        {
            stateTimesS[k] = timesS[states[k]];
            CheckState(trajectory.PositionM(states[k]), stateTimesS[k], stateTimesS[Math.Max(k - 1, 0)]);
        }

        OrbitFit fit = new(stateTimesS, k => trajectory.PositionM(states[k]));
        return fit.WorstResidualM <= MaxResidualM ? fit : throw new InputException(
            $"impossible orbit: the {satellite} jumps, and is {fit.WorstResidualM:G4} m off a smooth path at {fit.WorstTimeS:G6} s");
    }

    private List<int> Complete(StoredTrajectory trajectory)
    {
        List<int> states = new(trajectory.TimesS.Length);
        double lastS = double.NegativeInfinity;
        for (int i = 0; i < trajectory.TimesS.Length; i++)
        {
            double timeS = trajectory.TimesS[i];
            Vector3D positionM = trajectory.PositionM(i);
            if (timeS == lastS || !double.IsFinite(timeS + positionM.X + positionM.Y + positionM.Z))
            {
                continue;
            }

            lastS = timeS > lastS
                ? timeS
                : throw new InputException($"time runs backwards in the {satellite}'s orbit, at state {i + 1}");
            states.Add(i);
        }

        return states.Count > 0 ? states : throw new InputException($"the {satellite}'s orbit is missing");
    }

    private void CheckState(Vector3D positionM, double timeS, double previousS)
    {
        double radiusM = positionM.Length;
        if (radiusM < minRadiusM || radiusM > maxRadiusM)
        {
            throw new InputException(
                $"impossible orbit: at {timeS:G6} s the {satellite} is {radiusM / 1e3:G6} km from the Earth's centre, "
                + $"not {minRadiusM / 1e3} to {maxRadiusM / 1e3} km");
        }

        if (timeS - previousS > MaxGapS)
        {
            throw new InputException(
                $"the orbits do not cover the samples: the {satellite} has no position from {previousS:G6} to {timeS:G6} s");
        }
    }
}
