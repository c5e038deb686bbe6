using Edge.Link.Control;
using Edge.Link.Framing;

namespace Edge.Payload.Input;

/// <summary>Turns commands into frames for a <see cref="FlightPayload"/>, which answers each on its downlink.</summary>
/// <param name="line">Takes the frames: a serial port to the payload, or a <see cref="PayloadLine"/>.</param>
public sealed class CommandFramer(Downlink line)
{
    private readonly UplinkWriter _writer = new(line);
    private readonly CommandPacket _command = new();

    /// <summary>Sends any command, by the numbers in the link's description.</summary>
    /// <returns>The tag that its answer will carry.</returns>
    public int Send(int opcode, int key, int value)
    {
        _command.Tag = (_command.Tag + 1) & 0xFFFF;
        _command.Opcode = (Opcode)opcode;
        _command.Key = key;
        _command.Value = value;
        _command.WriteCommand(_writer.Begin());
        _writer.Send(Apid.Command);
        return _command.Tag;
    }

    /// <summary>Asks again for every profile that waits in the store.</summary>
    /// <inheritdoc cref="Send" path="/returns"/>
    public int ResendAll() => Send((int)Opcode.Resend, CommandPacket.AllProfiles, 0);

    /// <summary>
    /// Frees a profile's place in the store. Call it once the profile is safe elsewhere, and not from within the payload's
    /// own <see cref="Downlink.Send"/>.
    /// </summary>
    /// <param name="frame">The profile's frame as the payload sent it, from index zero.</param>
    /// <param name="length">Its length.</param>
    /// <inheritdoc cref="Send" path="/returns"/>
    public int Acknowledge(byte[] frame, int length) =>
        Send((int)Opcode.Acknowledge, Frame.SequenceCountOf(frame), Frame.CrcOf(frame, length));

    /// <summary>Whether a frame that the payload sent is a profile, full or compact, and no other telemetry.</summary>
    public static bool IsProfile(byte[] frame) => Frame.IsProfile(Frame.ApidOf(frame));
}
