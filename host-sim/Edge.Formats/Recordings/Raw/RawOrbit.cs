using Edge.Physics;
using Edge.Physics.Interpolation;
using Edge.Physics.Orbits;

namespace Edge.Formats.Recordings.Raw;

/// <summary>One satellite of a raw recording at any moment: its path smoothed, and its clock interpolated.</summary>
/// <param name="Path">Earth-fixed.</param>
/// <param name="ClockM">As <see cref="ClockedPosition"/> has it.</param>
internal sealed record RawOrbit(OrbitFit Path, SlowSeries ClockM)
{
    private static readonly OrbitStates ReferenceStates = new("reference satellite", 20e6, 50e6);

    public static RawOrbit OfReceiver(Recording recording) => Of(recording, OrbitStates.Receiver, epoch => epoch.Receiver);

    public static RawOrbit OfOcculted(Recording recording) => Of(recording, OrbitStates.Transmitter, epoch => epoch.Occulted);

    public static RawOrbit OfReference(Recording recording) => Of(recording, ReferenceStates, epoch => epoch.Reference);

    private static RawOrbit Of(Recording recording, OrbitStates states, Func<RawEpoch, ClockedPosition> satellite)
    {
        RawEpoch[] epochs = recording.Raw!.Epochs;
        StoredTrajectory trajectory =
            new(OrbitFrame.EarthFixed, Array.ConvertAll(epochs, epoch => epoch.TimeS), i => satellite(epochs[i]).PositionM);
        OrbitFit path = states.Fit(trajectory, recording.TimesS[0], recording.TimesS[^1]);
        return OrbitPhysics.FrameOf(path, states.Satellite) == OrbitFrame.Inertial
            ? throw new InputException($"the {states.Satellite} moves as if on inertial axes, and raw phase needs Earth-fixed ones")
            : new(path, new SlowSeries(epochs.Select(epoch => (epoch.TimeS, satellite(epoch).ClockM))));
    }
}
