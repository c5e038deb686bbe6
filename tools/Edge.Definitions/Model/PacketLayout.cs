namespace Edge.Definitions.Model;

/// <summary>
/// A stretch of a packet. One with variants goes on in the variant whose conditions hold, and any other ends in the CRC.
/// </summary>
internal sealed record PacketLayout(string Name, string? Description, params PacketEntry[] Entries)
{
    /// <summary>All must hold.</summary>
    public FieldMatch[] When { get; init; } = [];

    /// <summary>
    /// The variant is for packets of which its conditions do not all hold. It comes after the one for which they do.
    /// </summary>
    public bool Negated { get; init; }

    public PacketLayout[] Variants { get; init; } = [];
}

/// <param name="Field">One that comes earlier in the packet.</param>
/// <param name="Value">Raw.</param>
internal sealed record FieldMatch(PacketField Field, long Value);

internal abstract record PacketEntry;

internal sealed record PacketField(string Name, FieldType Type, string? Description) : PacketEntry
{
    /// <summary>The packets of an earlier release end before it.</summary>
    public bool IsAddition { get; init; }

    /// <summary>Of a command's field: the operator cannot change it.</summary>
    public long? Fixed { get; init; }

    /// <summary>Of a command's field. One that is neither fixed nor has a default must be given.</summary>
    public long? Default { get; init; }

    public FieldMatch Is(long value) => new(this, value);
}

/// <summary>All the bytes up to the CRC.</summary>
/// <param name="Name">Of those bytes as one field.</param>
/// <param name="Description">What they hold.</param>
/// <param name="Groups">Their structure, if it can be described, for a reader that can follow it.</param>
internal sealed record PacketTail(string Name, string Description, params EntryGroup[] Groups) : PacketEntry;

/// <summary>Whole bytes that are there only if a flag is set, or as many times as a count says.</summary>
internal sealed record EntryGroup(string Name, params PacketEntry[] Entries) : PacketEntry
{
    public PacketField? If { get; init; }

    public PacketField? Times { get; init; }
}

/// <summary>A number that is worked out from flags, the most significant first.</summary>
internal sealed record FlagGroup(PacketField Whole, PacketField[] Flags);

/// <param name="Name">As the operator sees it.</param>
/// <param name="Description">What it does.</param>
/// <param name="Fields">The opcode, the key and the value.</param>
internal sealed record Telecommand(string Name, string? Description, params PacketField[] Fields)
{
    /// <summary>Why the operator should confirm it, if so.</summary>
    public string? Hazard { get; init; }
}
