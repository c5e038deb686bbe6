namespace Edge.Link.Framing;

/// <summary>
/// The layout that every frame shares: the marker 0x1ACFFC1D, then a CCSDS space packet (133.0-B-2)
/// whose data field is a format version, a body, and a CRC-16 of all the packet before it.
/// </summary>
internal static class Frame
{
    public const int Marker = 0x1ACFFC1D;
    public const int MarkerBytes = 4;
    public const int PrimaryHeaderBytes = 6;
    public const int BodyOffset = MarkerBytes + PrimaryHeaderBytes + 1;
    public const int CrcBytes = 2;
    public const int OverheadBytes = BodyOffset + CrcBytes;
    public const int LongestBytes = 1024;

    public const int FormatVersion = 1;

    /// <summary>The sequence flags of a packet that stands alone.</summary>
    public const int Unsegmented = 3;

    public const int SequenceMask = 0x3FFF;

    /// <summary>These read a whole frame that begins at index zero.</summary>
    public static Apid ApidOf(byte[] frame) => (Apid)(WordAt(frame, MarkerBytes) & 0x7FF);

    public static int SequenceCountOf(byte[] frame) => WordAt(frame, MarkerBytes + 2) & SequenceMask;

    public static int LengthOf(byte[] frame) => WordAt(frame, MarkerBytes + 4) + BodyOffset;

    public static int CrcOf(byte[] frame, int length) => WordAt(frame, length - CrcBytes);

    public static bool IsProfile(Apid apid) => apid is Apid.Profile or Apid.CompactProfile;

    private static int WordAt(byte[] frame, int offset) => (frame[offset] << 8) | frame[offset + 1];
}
