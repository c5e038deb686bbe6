namespace Edge.Receivers.NovAtel;

/// <summary>
/// NovAtel's CRC: the reflected polynomial 0xEDB88320, started at zero and not inverted.
/// It is much of the work on a log, so it takes four bytes at a step.
/// </summary>
internal sealed class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    /// <summary>What <see cref="IsIntact"/> sums to. Any one flipped bit changes it.</summary>
    private const uint TableChecksum = 0xEE874880;

    /// <summary>What each byte adds when none, one, two or three bytes follow it.</summary>
    private readonly uint[] _table = new uint[4 * 256];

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
        for (int last = end - 4; i <= last; i += 4)
        {
            crc = table[768 + ((int)(crc & 0xFF) ^ bytes[i])] ^ table[512 + ((int)((crc >> 8) & 0xFF) ^ bytes[i + 1])]
                ^ table[256 + ((int)((crc >> 16) & 0xFF) ^ bytes[i + 2])] ^ table[(int)(crc >> 24) ^ bytes[i + 3]];
        }

        for (; i < end; i++)
        {
            crc = table[(int)(crc & 0xFF) ^ bytes[i]] ^ (crc >> 8);
        }

        return crc;
    }
}
