using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Simulation;

namespace Edge.Retrieval.Tests;

/// <summary>Copies of a recording with a fault that the simulator does not make.</summary>
internal static class Spoiling
{
    /// <summary>Adds a function of time to both phases.</summary>
    public static Recording WithPhase(this Recording recording, Func<double, double> addedM) => recording with
    {
        First = recording.First.WithPhase((phaseM, i) => phaseM + addedM(recording.TimesS[i])),
        Second = recording.Second.WithPhase((phaseM, i) => phaseM + addedM(recording.TimesS[i])),
    };

    public static CarrierTrack WithPhase(this CarrierTrack track, Func<double, int, double> phaseM) =>
        track with { ExcessPhaseM = [.. track.ExcessPhaseM.Select(phaseM)] };

    /// <summary>Changes a carrier's phase while the ray is between two impact heights. The scenario must have no gaps.</summary>
    public static CarrierTrack Between(
        this CarrierTrack track, SimulatedOccultation simulated, double bottomM, double topM, Func<double, double> change) =>
        track.WithPhase((phaseM, i) =>
            simulated.Clean.First.ImpactHeightM[i] is double heightM && heightM >= bottomM
                && heightM < topM ? change(phaseM) : phaseM);

    public static Recording Without(this SimulatedOccultation simulated, double bottomM, double topM) => simulated.Recording with
    {
        First = simulated.Recording.First.Between(simulated, bottomM, topM, _ => double.NaN),
        Second = simulated.Recording.Second.Between(simulated, bottomM, topM, _ => double.NaN),
    };

    /// <summary>Changes both phases by a function of the ray's impact height.</summary>
    public static Recording WithPhaseByHeight(this SimulatedOccultation simulated, Func<double, double> addedM) =>
        simulated.Recording
        .WithPhase(timeS => addedM(simulated.Clean.First.ImpactHeightM[(int)Math.Round(timeS * simulated.Scenario.SampleRateHz)]));

    public static Recording WithOrbit(this Recording recording, Func<OrbitPoint, OrbitPoint> change) =>
        recording with { Orbit = [.. recording.Orbit.Select(change)] };

    /// <summary>Stamps every orbit state later than it was, those that go with raw phase too.</summary>
    public static Recording WithOrbitsLate(this Recording recording, double lateS) =>
        recording.WithOrbit(point => point with { TimeS = point.TimeS + lateS }) with
        {
            Raw = recording.Raw is { } raw
                ? raw with { Epochs = [.. raw.Epochs.Select(epoch => epoch with { TimeS = epoch.TimeS + lateS })] }
                : null,
        };

    public static Recording WithReceiver(this Recording recording, Func<OrbitPoint, Vector3D> positionM) =>
        recording.WithOrbit(point => point with { ReceiverM = positionM(point) });
}
