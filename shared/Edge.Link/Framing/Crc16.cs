namespace Edge.Link.Framing;

/// <summary>The CRC of CCSDS: polynomial 0x1021, started at 0xFFFF, neither reflected nor inverted.</summary>
internal sealed class Crc16
{
    /// <summary>What <see cref="IsIntact"/> sums to. Any one flipped bit changes it.</summary>
    private const int TableChecksum = 0xFE7800;

    private readonly ushort[] _table = new ushort[256];

    public Crc16() => Rebuild();

    public bool IsIntact()
    {
        int sum = 0;
        for (int index = 0; index < 256; index++)
        {
            sum = (31 * sum + _table[index]) & 0xFFFFFF;
        }

        return sum == TableChecksum;
    }

    public void Rebuild()
    {
        for (int index = 0; index < 256; index++)
        {
            int crc = index << 8;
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
        for (int i = start; i < end; i++)
        {
            crc = table[(crc >> 8) ^ bytes[i]] ^ ((crc & 0xFF) << 8);
        }

        return crc;
    }
}
