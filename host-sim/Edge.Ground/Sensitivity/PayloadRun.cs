using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Ground.Sensitivity;

/// <summary>Commands a fresh payload, plays it a recording, and decodes what comes down. Several threads call it at once.</summary>
/// <exception cref="InputException">The payload rejected the occultation.</exception>
internal delegate Sounding PayloadRun(Recording recording, PayloadCommands commands);

/// <summary>The parameters that an experiment sets, as the ground would.</summary>
internal sealed record PayloadCommands(bool SelfCalibration)
{
    public int LowestSecondCarrierM { get; init; } = ParameterLimits.Default(Parameter.LowestSecondCarrierM);

    public IEnumerable<byte[]> Frames() =>
        [Set(Parameter.SelfCalibration, SelfCalibration ? 1 : 0, 0), Set(Parameter.LowestSecondCarrierM, LowestSecondCarrierM, 1)];

    private static byte[] Set(Parameter parameter, int value, int number)
    {
        FrameWriter frame = new(new Crc16());
        frame.Begin();
        new CommandPacket { Tag = number, Opcode = Opcode.SetParameter, Key = (int)parameter, Value = value }
            .WriteCommand(frame.Body);
        frame.Seal(Apid.Command, number);
        return frame.Bytes[..frame.Length];
    }
}

internal static class PayloadRuns
{
    /// <summary>Null if the payload rejects the occultation, as it may one that was spoiled on purpose.</summary>
    public static Sounding? Try(this PayloadRun fly, Recording recording, PayloadCommands commands)
    {
        try
        {
            return fly(recording, commands);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
