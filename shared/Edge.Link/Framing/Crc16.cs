namespace Edge.Link.Framing;

/// <summary>
/// The CRC of CCSDS: polynomial 0x1021, started at 0xFFFF, neither reflected nor inverted.
/// Every byte of the link passes through it, so it takes four at a step, unless it must save memory.
/// </summary>
internal sealed class Crc16
{
    /// <summary>What <see cref="IsIntact"/> sums to. Any one flipped bit changes it.</summary>
    private const int TableChecksum = 0x2B6000;
    private const int SmallTableChecksum = 0xFE7800;

    private const int SmallTableEntries = 256;

    /// <summary>What each byte adds when none, one, two or three bytes follow it.</summary>
    private readonly ushort[] _table;

    /// <param name="isSmall">It then takes one byte at a step, with a quarter of the table.</param>
    public Crc16(bool isSmall = false)
    {
        _table = new ushort[isSmall ? SmallTableEntries : 4 * SmallTableEntries];
        Rebuild();
    }

    public bool IsIntact()
    {
        int sum = 0;
        foreach (ushort entry in _table)
        {
            sum = (31 * sum + entry) & 0xFFFFFF;
        }

        return sum == (_table.Length == SmallTableEntries ? SmallTableChecksum : TableChecksum);
    }

    public void Rebuild()
    {
        for (int index = 0; index < _table.Length; index++)
        {
            int crc = index < 256 ? index << 8 : _table[index - 256];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc & 0x8000) != 0 ? (crc << 1) ^ 0x1021 : crc << 1;
            }

            _table[index] = (ushort)(crc & 0xFFFF);
        }
    }

    /// <summary>Zero for bytes that end in their own CRC.</summary>
    public int Compute(byte[] bytes, int start, int end)
    {
        ushort[] table = _table;
        int crc = 0xFFFF;
        int i = start;
        for (int last = table.Length == SmallTableEntries ? -1 : end - 4; i <= last; i += 4)
        {
            crc = table[768 + ((crc >> 8) ^ bytes[i])] ^ table[512 + ((crc & 0xFF) ^ bytes[i + 1])]
                ^ table[256 + bytes[i + 2]] ^ table[bytes[i + 3]];
        }

        for (; i < end; i++)
        {
            crc = table[(crc >> 8) ^ bytes[i]] ^ ((crc & 0xFF) << 8);
        }

        return crc;
    }
}
