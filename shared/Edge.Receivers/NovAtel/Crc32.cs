namespace Edge.Receivers.NovAtel;

/// <summary>
/// NovAtel's CRC: the reflected polynomial 0xEDB88320, started at zero and not inverted.
/// It is much of the work on a log, so it takes eight bytes at a step.
/// </summary>
internal sealed class Crc32
{
    private const uint Polynomial = 0xEDB88320;
    private const int Entries = 8 * 256;

    /// <summary>What <see cref="IsIntact"/> sums to. Any one flipped bit changes it.</summary>
    private const uint TableChecksum = 0xF3412880;

    /// <summary>What each byte adds when none to seven bytes follow it.</summary>
    private readonly uint[] _table = new uint[Entries];

    public Crc32() => Rebuild();

    public bool IsIntact()
    {
        uint sum = 0;
        foreach (uint entry in _table)
        {
            sum = 31 * sum + entry;
        }

        return sum == TableChecksum;
    }

    public void Rebuild()
    {
        for (int index = 0; index < _table.Length; index++)
        {
            uint crc = index < 256 ? (uint)index : _table[index - 256];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) != 0 ? (crc >> 1) ^ Polynomial : crc >> 1;
            }

            _table[index] = crc;
        }
    }

    /// <summary>Zero for bytes that end in their own CRC.</summary>
    public uint Compute(byte[] bytes, int start, int end)
    {
        uint[] table = _table;
        uint crc = 0;
        int i = start;
        for (int last = end - 8; i <= last && table.Length == Entries; i += 8)
        {
            // The test of the table's length spares a check of each index.
            uint later = table[bytes[i + 7]] ^ table[256 + bytes[i + 6]] ^ table[512 + bytes[i + 5]] ^ table[768 + bytes[i + 4]];
            crc = later ^ table[1024 + (byte)((crc >> 24) ^ bytes[i + 3])] ^ table[1280 + (byte)((crc >> 16) ^ bytes[i + 2])]
                ^ (table[1536 + (byte)((crc >> 8) ^ bytes[i + 1])] ^ table[1792 + (byte)(crc ^ bytes[i])]);
        }

        for (; i < end; i++)
        {
            crc = table[(int)(crc & 0xFF) ^ bytes[i]] ^ (crc >> 8);
        }

        return crc;
    }
}
