using Edge.Simulation.Receiver;

namespace Edge.Cli.Targets;

/// <summary>Whoever runs the payload. It is all that a replay on the desktop and one on a board differ in.</summary>
internal interface IPayloadTarget
{
    /// <summary>
    /// Gives one occultation to a payload that has seen no other, and returns all that it sent down.
    /// Several threads call this at once.
    /// </summary>
    byte[] Run(IReadOnlyList<TimedFrame> receiverFrames);
}
