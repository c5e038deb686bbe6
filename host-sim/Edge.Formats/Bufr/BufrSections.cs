using System.Buffers.Binary;
using Edge.Physics;

namespace Edge.Formats.Bufr;

/// <summary>What the sections of a BUFR message say of it, which takes no tables to read.</summary>
internal sealed class BufrSections
{
    private const int IndicatorBytes = 8, EndBytes = 4;

    private readonly byte[] _message;
    private readonly int _masterTablesAt;

    /// <exception cref="InputException">The lengths of the sections do not add up.</exception>
    public BufrSections(byte[] message)
    {
        _message = message;
        bool old = message[IndicatorBytes - 1] < 4;
        ReadOnlyMemory<byte> rest = message.AsMemory()[IndicatorBytes..^EndBytes];
        ReadOnlySpan<byte> identification = Take(ref rest, leastBytes: 17).Span;
        int centre = old ? identification[5] : BinaryPrimitives.ReadUInt16BigEndian(identification[4..]);
        int subCentre = old ? identification[4] : BinaryPrimitives.ReadUInt16BigEndian(identification[6..]);
        int missing = old ? byte.MaxValue : ushort.MaxValue;
        (Centre, SubCentre) = (centre == missing ? null : centre, subCentre == missing ? null : subCentre);
        (Category, LocalSubCategory) = (identification[old ? 8 : 10], identification[old ? 9 : 12]);
        _masterTablesAt = IndicatorBytes + (old ? 10 : 13);
        if (identification[old ? 7 : 9] >= 0x80)
        {
            Take(ref rest, leastBytes: 4);
        }

        ReadOnlySpan<byte> description = Take(ref rest, leastBytes: 9).Span;
        (Subsets, IsCompressed) = (BinaryPrimitives.ReadUInt16BigEndian(description[4..]), (description[6] & 0x40) != 0);
        Descriptors = new int[(description.Length - 7) / 2];
        for (int i = 0; i < Descriptors.Length; i++)
        {
            (int high, int low) = (description[7 + 2 * i], description[8 + 2 * i]);
            Descriptors[i] = 100_000 * (high >> 6) + 1000 * (high & 63) + low;
        }

        Data = Take(ref rest, leastBytes: 4)[4..];
        if (!rest.IsEmpty)
        {
            throw Damaged();
        }
    }

    public int? Centre { get; }

    public int? SubCentre { get; }

    public int Category { get; }

    public int LocalSubCategory { get; }

    public int MasterTables => _message[_masterTablesAt];

    public int Subsets { get; }

    public bool IsCompressed { get; }

    /// <summary>Not expanded, and written as the number FXXYYY.</summary>
    public int[] Descriptors { get; }

    public ReadOnlyMemory<byte> Data { get; }

    public static InputException Damaged() => new("the BUFR message is damaged: its parts do not add up");

    /// <summary>A copy of the message that names another version of the master tables.</summary>
    public byte[] WithMasterTables(int version)
    {
        byte[] copy = [.. _message];
        copy[_masterTablesAt] = (byte)version;
        return copy;
    }

    private static ReadOnlyMemory<byte> Take(ref ReadOnlyMemory<byte> rest, int leastBytes)
    {
        int length = rest.Length < leastBytes ? 0 : (int)(BinaryPrimitives.ReadUInt32BigEndian(rest.Span) >> 8);
        ReadOnlyMemory<byte> section = length >= leastBytes && length <= rest.Length ? rest[..length] : throw Damaged();
        rest = rest[length..];
        return section;
    }
}
