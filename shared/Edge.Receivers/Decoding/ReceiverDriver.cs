namespace Edge.Receivers.Decoding;

/// <summary>One maker's framing and messages. Each method is given the index of a message's first byte.</summary>
internal abstract class ReceiverDriver(ReceiverProtocol protocol, int leadBytes)
{
    public readonly ReceiverProtocol Protocol = protocol;

    /// <summary>How many bytes <see cref="IsMarker"/> and <see cref="LengthOf"/> need.</summary>
    public readonly int LeadBytes = leadBytes;

    /// <summary>Whether the rest of the marker follows its first byte.</summary>
    public abstract bool IsMarker(byte[] bytes, int at);

    /// <returns>With the header and the checksum; zero if no message can have this header.</returns>
    public abstract int LengthOf(byte[] bytes, int at);

    public abstract bool IsSound(byte[] bytes, int at, int end);

    public abstract int IdOf(byte[] bytes, int at);

    /// <returns>Whether the message was of use.</returns>
    public abstract bool Decode(int id, byte[] bytes, int at, int end);
}
