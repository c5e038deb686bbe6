namespace Edge.Firmware.Linux.Store;

/// <summary>What a run leaves in the store's header for the next.</summary>
/// <param name="Boot">The kernel's identifier of the boot in which it ran.</param>
/// <param name="Stopped">Whether it came to a clean stop.</param>
internal sealed record RunNote(Guid Boot, bool Stopped)
{
    public const int Bytes = 17;

    private const byte RunningMark = (byte)'R';
    private const byte StoppedMark = (byte)'S';

    /// <returns>Null if no run has left one.</returns>
    public static RunNote? Parse(ReadOnlySpan<byte> bytes) =>
        bytes[0] == 0 ? null : new RunNote(new Guid(bytes[1..Bytes], bigEndian: true), bytes[0] == StoppedMark);

    public byte[] ToBytes() => [Stopped ? StoppedMark : RunningMark, .. Boot.ToByteArray(bigEndian: true)];
}
