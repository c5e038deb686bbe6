using System;

namespace Edge.Firmware.CortexM7.Store;

/// <summary>
/// One word of the journal: a tag (16 bits), a body, and a checksum of both (32 bits). Numbers are little-endian.
/// The tag is the number of the block that the body holds, or marks a commit.
/// </summary>
internal sealed class FlashWord(FlashDevice flash)
{
    public const int BlockBytes = ChecksumOffset - BodyOffset;

    private const int BodyOffset = 2;
    private const int ChecksumOffset = FlashDevice.WordBytes - 4;
    private const int CommitTag = 0xFFFE;
    private const int Version = 1;

    private readonly byte[] _bytes = new byte[FlashDevice.WordBytes];

    public int Tag => Get(0, 2);

    public bool IsSound => Get(ChecksumOffset, 4) == Checksum();

    /// <summary>
    /// A commit's body is the version, the run's first sector and its sectors (8 bits each), and a serial number (32).
    /// </summary>
    public bool IsCommit => Tag == CommitTag && _bytes[2] == Version && IsSound && FirstSector < flash.Sectors;

    public int FirstSector => _bytes[3];

    public int Sectors => _bytes[4];

    public int Serial => Get(5, 4);

    /// <param name="word">It wraps around the end of the flash.</param>
    public bool Read(int word) => flash.Read(Wrapped(word), _bytes);

    public void CopyBlockInto(byte[] image) => Array.Copy(_bytes, BodyOffset, image, Tag * BlockBytes, BlockBytes);

    public bool WriteBlock(int word, int block, byte[] image)
    {
        Put(0, 2, block);
        Array.Copy(image, block * BlockBytes, _bytes, BodyOffset, BlockBytes);
        return Write(word);
    }

    public bool WriteCommit(int word, int firstSector, int sectors, int serial)
    {
        for (int at = 0; at < ChecksumOffset; at++)
        {
            _bytes[at] = 0;
        }

        Put(0, 2, CommitTag);
        Put(2, 3, Version | (firstSector << 8) | (sectors << 16));
        Put(5, 4, serial);
        return Write(word);
    }

    /// <returns>Whether the word reads back as it was written.</returns>
    private bool Write(int word)
    {
        int checksum = Checksum();
        Put(ChecksumOffset, 4, checksum);
        return flash.Program(Wrapped(word), _bytes) && Read(word) && IsSound && Get(ChecksumOffset, 4) == checksum;
    }

    /// <summary>FNV-1a. Sixteen bits would pass too many torn words, and this needs no table that an upset could spoil.</summary>
    private int Checksum()
    {
        uint sum = 2166136261;
        for (int at = 0; at < ChecksumOffset; at++)
        {
            sum = (sum ^ _bytes[at]) * 16777619;
        }

        return (int)sum;
    }

    private int Wrapped(int word) => word % (flash.Sectors * flash.SectorWords);

    private int Get(int offset, int count)
    {
        int value = 0;
        for (int at = count - 1; at >= 0; at--)
        {
            value = (value << 8) | _bytes[offset + at];
        }

        return value;
    }

    private void Put(int offset, int count, int value)
    {
        for (int at = 0; at < count; at++)
        {
            _bytes[offset + at] = (byte)(value >> (8 * at));
        }
    }
}
