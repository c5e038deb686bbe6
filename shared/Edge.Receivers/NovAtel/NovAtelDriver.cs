using Edge.Receivers.Decoding;
using static Edge.Receivers.Decoding.ByteFields;

namespace Edge.Receivers.NovAtel;

/// <summary>The binary logs of NovAtel's OEM4 to OEM7 (OEM7 Commands and Logs Reference Manual).</summary>
internal sealed class NovAtelDriver(DriverOutput output, Crc32 crc) : ReceiverDriver(ReceiverProtocol.NovAtel, leadBytes: 10)
{
    public const int FirstByte = 0xAA;

    public const int GpsEphem = 7;
    public const int RawEphem = 41;
    public const int Range = 43;
    public const int RangeCmp = 140;
    public const int BestXyz = 241;
    public const int GalEphemeris = 1122;
    public const int RangeCmp2 = 1273;
    public const int GalINavEphemeris = 1309;

    /// <summary>The marker's third byte. Only inertial logs have the short header.</summary>
    private const int LongHeader = 0x12;
    private const int ShortHeader = 0x13;
    private const int LongHeaderBytes = 28;
    private const int ShortHeaderBytes = 12;
    private const int CrcBytes = 4;

    /// <summary>Bits of the message type: a reply to a command, a format other than binary, or the second antenna.</summary>
    private const int NotOurs = 0xE1;

    /// <summary>
    /// Below COARSEADJUSTING the time is unknown or typed in. From there on it is the satellites', to some milliseconds.
    /// </summary>
    private const int LeastTimeStatus = 80;

    /// <summary>One kind of log may fall this far behind another in the receiver's queue.</summary>
    private const int LongestLagMs = 1000;

    private readonly NovAtelRanges _ranges = new(output);
    private readonly NovAtelEphemerides _ephemerides = new(output);
    private int _epochId;
    private int _epochWeek;
    private int _epochMs;

    public override bool IsMarker(byte[] bytes, int at) => bytes[at + 1] == 0x44 && bytes[at + 2] is LongHeader or ShortHeader;

    public override int LengthOf(byte[] bytes, int at) =>
        bytes[at + 2] == ShortHeader ? ShortHeaderBytes + bytes[at + 3] + CrcBytes
        : bytes[at + 3] >= LongHeaderBytes ? bytes[at + 3] + Word(bytes, at + 8) + CrcBytes
        : 0;

    public override bool IsSound(byte[] bytes, int at, int end) => crc.Compute(bytes, at, end) == 0;

    public override int IdOf(byte[] bytes, int at) => Word(bytes, at + 4);

    public override bool Decode(int id, byte[] bytes, int at, int end)
    {
        if (bytes[at + 2] != LongHeader || (bytes[at + 6] & NotOurs) != 0)
        {
            return false;
        }

        int week = Word(bytes, at + 14), timeMs = Integer(bytes, at + 16);
        if (bytes[at + 13] < LeastTimeStatus || week == 0 || timeMs is < 0 or > FullWeek.LengthMs)
        {
            return false;
        }

        int body = at + bytes[at + 3], length = end - CrcBytes - body;
        double secondS = timeMs / 1000.0;
        return id switch
        {
            Range or RangeCmp or RangeCmp2 => length >= 4 && ReadEpoch(id, week, timeMs, bytes, body, length),
            BestXyz => length >= 32 && HasSolution(bytes, body) && output.DeliverPosition(week, secondS, bytes, body + 8),
            RawEphem => _ephemerides.ReadRaw(bytes, body, length, week),
            GpsEphem => _ephemerides.ReadGps(bytes, body, length, week),
            GalINavEphemeris => _ephemerides.ReadGalileo(bytes, body, length, week, secondS),
            GalEphemeris => _ephemerides.ReadOldGalileo(bytes, body, length, week, secondS),
            _ => false,
        };
    }

    /// <summary>The status is SOL_COMPUTED, and the type is not NONE.</summary>
    private static bool HasSolution(byte[] bytes, int body) => Integer(bytes, body) == 0 && Integer(bytes, body + 4) != 0;

    private bool ReadEpoch(int id, int week, int timeMs, byte[] bytes, int body, int length)
    {
        double lagMs = (double)(_epochWeek - week) * FullWeek.LengthMs + _epochMs - timeMs;
        if (lagMs == 0 || (id != _epochId && lagMs is > 0 and <= LongestLagMs))
        {
            return false;
        }

        output.Epoch.Begin(week, timeMs / 1000.0);
        int count = Integer(bytes, body);
        bool whole = count >= 0 && id switch
        {
            Range => _ranges.ReadFull(bytes, body + 4, length - 4, count),
            RangeCmp => _ranges.ReadCompressed(bytes, body + 4, length - 4, count),
            _ => count <= length - 4 && _ranges.ReadBlocks(bytes, body + 4, body + 4 + count),
        };
        if (whole)
        {
            _epochId = id;
            _epochWeek = week;
            _epochMs = timeMs;
            output.DeliverEpoch();
        }

        return whole;
    }
}
