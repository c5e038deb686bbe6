namespace Edge.Formats.Bufr;

/// <summary>What the writer and the reader both know of sequence 3-10-026.</summary>
internal static class OccultationSequence
{
    public const int Descriptor = 310026;

    /// <summary>Code table 0-02-020 numbers these from <see cref="FirstSystemCode"/>.</summary>
    public const string Systems = "GRECJ";

    public const int FirstSystemCode = 401;

    /// <summary>The descriptor as section 3 holds it.</summary>
    public static ReadOnlySpan<byte> DescriptorBytes => [3 << 6 | 10, 26];
}

/// <summary>Flag table 0-33-039, whose bit 1 is the most significant of 16.</summary>
[Flags]
internal enum OccultationBits
{
    None = 0,
    NonNominal = 1 << (16 - 1),
    Rising = 1 << (16 - 3),
    PhaseNonNominal = 1 << (16 - 4),
    BendingNonNominal = 1 << (16 - 5),
    RefractivityNonNominal = 1 << (16 - 6),
    MeteorologyNonNominal = 1 << (16 - 7),
}
