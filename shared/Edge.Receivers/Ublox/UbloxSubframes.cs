using Edge.Navigation;
using Edge.Numerics;
using Edge.Receivers.Broadcast;
using Edge.Receivers.Decoding;

namespace Edge.Receivers.Ublox;

/// <summary>
/// Gathers each satellite's ephemeris from RXM-SFRBX, which brings one GPS subframe or one Galileo page at a time.
/// Other navigation messages of the same length, such as CNAV and F/NAV, fail the parity or the CRC.
/// </summary>
internal sealed class UbloxSubframes(DriverOutput output)
{
    private const int SatelliteBytes = GpsLNav.Count * GpsLNav.BytesEach;
    private const int SubframeWords = 10;

    /// <summary>An I/NAV page has an even and an odd half, each padded to four words. The CRC covers these bits of them.</summary>
    private const int PageWords = 8;
    private const int OddStart = 128;
    private const int EvenBits = 114;
    private const int OddBitsWithCrc = 106;
    private const int Crc24Polynomial = 0x1864CFB;

    /// <summary>An issue's number comes round again after some hours, so older parts are not joined to new ones.</summary>
    private const double LongestGatheringS = 600;

    /// <summary>By slot: the parts, a bit for each that is held, and when the first came, in seconds since 1980.</summary>
    private readonly byte[] _parts = new byte[Gnss.Slots * SatelliteBytes];
    private readonly byte[] _heldParts = new byte[Gnss.Slots];
    private readonly double[] _beganS = new double[Gnss.Slots];

    /// <returns>Whether it was a sound part of an ephemeris.</returns>
    public bool Read(int system, int number, byte[] bytes, int at, int words, int week, double secondS)
    {
        int slot = Gnss.SlotOf(system, number);
        bool gps = system == Gnss.Gps;
        int parts = gps ? GpsLNav.Count : GalileoINav.Count;
        int part = slot == Gnss.NoSlot ? 0 : gps ? SubframeIdOf(bytes, at, words) : WordTypeOf(bytes, at, words);
        if (part < 1 || part > parts)
        {
            return false;
        }

        ForgetOldParts(slot, week, secondS);
        int start = slot * SatelliteBytes;
        if (gps)
        {
            KeepSubframe(bytes, at, start + (part - 1) * GpsLNav.BytesEach);
        }
        else
        {
            KeepWord(bytes, at, start + (part - 1) * GalileoINav.BytesEach);
        }

        _heldParts[slot] |= (byte)(1 << (part - 1));
        if (week != 0 && _heldParts[slot] == (1 << parts) - 1
            && (gps ? GpsLNav.Deliver(_parts, start, number, week, output)
                : GalileoINav.Deliver(_parts, start, number, week, output)))
        {
            _heldParts[slot] = 0;
        }

        return true;
    }

    /// <summary>Each word has 24 data bits, already upright, and then six of parity, which may still be inverted.</summary>
    /// <returns>Zero if it is no sound subframe.</returns>
    private static int SubframeIdOf(byte[] bytes, int at, int words)
    {
        if (words != SubframeWords || DataOf(bytes, at) >> 16 != GpsLNav.Preamble)
        {
            return 0;
        }

        int parity = 0;
        bool sound = true, stripped = true;
        for (int word = at; word < at + 4 * SubframeWords; word += 4)
        {
            int given = bytes[word] & 63;
            parity = GpsLNav.ParityOf(DataOf(bytes, word), parity);
            sound &= given == parity || given == (parity ^ 63);
            stripped &= given == 0;
        }

        // The receiver has checked the parity itself, and a log that was rebuilt from data bits has none.
        return sound || stripped ? (DataOf(bytes, at + 4) >> 2) & 7 : 0;
    }

    /// <returns>Zero if it is no sound, nominal page.</returns>
    private static int WordTypeOf(byte[] bytes, int at, int words)
    {
        if (words < PageWords || PageBits(bytes, at, 0, 2) != 0 || PageBits(bytes, at, OddStart, 2) != 2)
        {
            return 0;
        }

        int remainder = 0;
        for (int i = 0; i < EvenBits + OddBitsWithCrc; i++)
        {
            remainder = (remainder << 1) | PageBits(bytes, at, i < EvenBits ? i : OddStart + i - EvenBits, 1);
            remainder ^= remainder >> 24 != 0 ? Crc24Polynomial : 0;
        }

        return remainder == 0 ? PageBits(bytes, at, 2, 6) : 0;
    }

    private static int DataOf(byte[] bytes, int at) => (ByteFields.Integer(bytes, at) >> 6) & 0xFFFFFF;

    /// <summary>The bits run from the top of each little-endian word.</summary>
    private static int PageBits(byte[] bytes, int at, int bit, int bits)
    {
        int value = 0;
        for (int end = bit + bits; bit < end; bit++)
        {
            value = (value << 1) | ((bytes[at + ((bit >> 3) ^ 3)] >> (7 - (bit & 7))) & 1);
        }

        return value;
    }

    private void ForgetOldParts(int slot, int week, double secondS)
    {
        // Parts that came before the receiver knew the time count as new.
        double nowS = GpsWeek.SecondsFrom(0, week, secondS);
        bool old = _beganS[slot] != 0 && Scalar.Abs(nowS - _beganS[slot]) > LongestGatheringS;
        _heldParts[slot] = old ? (byte)0 : _heldParts[slot];
        _beganS[slot] = _heldParts[slot] == 0 || _beganS[slot] == 0 ? nowS : _beganS[slot];
    }

    private void KeepSubframe(byte[] bytes, int at, int to)
    {
        for (int i = 0; i < GpsLNav.BytesEach; i++)
        {
            _parts[to + i] = (byte)(DataOf(bytes, at + 4 * (i / 3)) >> (16 - 8 * (i % 3)));
        }
    }

    /// <summary>After each half's two flags, the even half has 14 bytes of the word and the odd half its last two.</summary>
    private void KeepWord(byte[] bytes, int at, int to)
    {
        for (int i = 0; i < GalileoINav.BytesEach; i++)
        {
            _parts[to + i] = (byte)PageBits(bytes, at, 2 + (i < 14 ? 8 * i : OddStart + 8 * (i - 14)), 8);
        }
    }
}
