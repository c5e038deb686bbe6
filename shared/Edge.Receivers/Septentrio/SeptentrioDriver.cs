using Edge.Receivers.Decoding;
using static Edge.Receivers.Decoding.ByteFields;

namespace Edge.Receivers.Septentrio;

/// <summary>
/// The Septentrio Binary Format (mosaic-X5 Reference Guide, chapter 4). A later revision of a block only adds fields.
/// </summary>
internal sealed class SeptentrioDriver(DriverOutput output) : ReceiverDriver(ReceiverProtocol.Septentrio, leadBytes: 8)
{
    public const int FirstByte = '$';

    public const int GalNav = 4002;
    public const int PvtCartesian = 4006;
    public const int MeasEpoch = 4027;
    public const int GpsNav = 5891;

    /// <summary>The header and the time stamp.</summary>
    private const int BodyOffset = 14;
    private const int UnknownWeek = 65535;

    private readonly SeptentrioMeasurements _measurements = new(output);
    private readonly SeptentrioEphemerides _ephemerides = new(output);

    public override bool IsMarker(byte[] bytes, int at) => bytes[at + 1] == '@';

    public override int LengthOf(byte[] bytes, int at)
    {
        int length = Word(bytes, at + 6);
        return length >= BodyOffset && (length & 3) == 0 ? length : 0;
    }

    /// <summary>The CRC has the polynomial 0x1021 and starts at zero. With so few terms, a byte's step needs no table.</summary>
    public override bool IsSound(byte[] bytes, int at, int end)
    {
        int crc = 0;
        for (int i = at + 4; i < end; i++)
        {
            int quotient = (crc >> 8) ^ bytes[i];
            quotient ^= quotient >> 4;
            crc = ((crc << 8) ^ (quotient << 12) ^ (quotient << 5) ^ quotient) & 0xFFFF;
        }

        return crc == Word(bytes, at + 2);
    }

    public override int IdOf(byte[] bytes, int at) => Word(bytes, at + 4) & 0x1FFF;

    public override bool Decode(int id, byte[] bytes, int at, int end)
    {
        int timeMs = Integer(bytes, at + 8), week = Word(bytes, at + 12);
        if (week == UnknownWeek || timeMs is < 0 or > FullWeek.LengthMs)
        {
            return false;
        }

        int body = at + BodyOffset, length = end - body;
        double secondS = timeMs / 1000.0;
        return id switch
        {
            MeasEpoch => _measurements.Read(bytes, body, end, week, secondS),
            GpsNav => _ephemerides.ReadGps(bytes, body, length, week),
            GalNav => _ephemerides.ReadGalileo(bytes, body, length, week),
            PvtCartesian => length >= 26 && HasSolution(bytes, body) && output.DeliverPosition(week, secondS, bytes, body + 2),
            _ => false,
        };
    }

    /// <summary>There is a mode, and no error.</summary>
    private static bool HasSolution(byte[] bytes, int body) => (bytes[body] & 15) != 0 && bytes[body + 1] == 0;
}
