using Edge.Receivers;
using Edge.Receivers.NovAtel;
using Edge.Receivers.Septentrio;
using Edge.Receivers.Ublox;
using static System.FormattableString;

namespace Edge.Replay.Logs;

/// <summary>
/// The makers' names for the numbers that a <see cref="ReceiverMonitor"/> is told. The payload has no use for them.
/// </summary>
internal static class ReceiverNames
{
    public static string OfProtocol(ReceiverProtocol protocol) => protocol switch
    {
        ReceiverProtocol.NovAtel => "NovAtel",
        ReceiverProtocol.Septentrio => "Septentrio SBF",
        ReceiverProtocol.Ublox => "u-blox UBX",
        _ => "none",
    };

    /// <summary>Those that are read, and the common ones that are not. Any other goes by its number.</summary>
    public static string OfMessage(ReceiverProtocol protocol, int id) => protocol switch
    {
        ReceiverProtocol.NovAtel => NovAtelMessage(id) ?? Invariant($"message {id}"),
        ReceiverProtocol.Septentrio => SeptentrioMessage(id) ?? Invariant($"block {id}"),
        _ => UbloxMessage(id) ?? Invariant($"class 0x{id >> 8:X2}, ID 0x{id & 0xFF:X2}"),
    };

    /// <param name="system">Its letter in RINEX.</param>
    public static string OfSystem(int system) => system switch
    {
        'G' => "GPS",
        'E' => "Galileo",
        'R' => "GLONASS",
        'C' => "BeiDou",
        'J' => "QZSS",
        'S' => "SBAS",
        'I' => "NavIC",
        _ => "unknown system",
    };

    /// <summary>An unused signal with its system, such as "GLONASS L1 C/A".</summary>
    public static string OfSignal(ReceiverProtocol protocol, int system, int signal)
    {
        bool inBlock = protocol == ReceiverProtocol.NovAtel && signal >= NovAtelRanges.BlockSignalOffset;
        int number = inBlock ? signal - NovAtelRanges.BlockSignalOffset : signal;
        string? name = protocol switch
        {
            ReceiverProtocol.NovAtel => inBlock ? RangeCmp2Signal(system, number) : NovAtelSignal(system, number),
            ReceiverProtocol.Septentrio => SeptentrioSignal(number),
            _ => UbloxSignal(system, number),
        };
        return $"{OfSystem(system)} {name ?? Invariant($"signal {number}")}";
    }

    private static string? NovAtelMessage(int id) => id switch
    {
        NovAtelDriver.GpsEphem => "GPSEPHEM",
        NovAtelDriver.RawEphem => "RAWEPHEM",
        NovAtelDriver.Range => "RANGE",
        NovAtelDriver.RangeCmp => "RANGECMP",
        NovAtelDriver.BestXyz => "BESTXYZ",
        NovAtelDriver.GalEphemeris => "GALEPHEMERIS",
        NovAtelDriver.RangeCmp2 => "RANGECMP2",
        NovAtelDriver.GalINavEphemeris => "GALINAVEPHEMERIS",
        42 => "BESTPOS",
        83 => "TRACKSTAT",
        723 => "GLOEPHEMERIS",
        1696 => "BDSEPHEMERIS",
        1734 => "RANGECMP3",
        2050 => "RANGECMP4",
        2537 => "RANGECMP5",
        _ => null,
    };

    private static string? SeptentrioMessage(int id) => id switch
    {
        SeptentrioDriver.GalNav => "GALNav",
        SeptentrioDriver.PvtCartesian => "PVTCartesian",
        SeptentrioDriver.MeasEpoch => "MeasEpoch",
        SeptentrioDriver.GpsNav => "GPSNav",
        4000 => "MeasExtra",
        4004 => "GLONav",
        4007 => "PVTGeodetic",
        4017 => "GPSRawCA",
        4023 => "GALRawINAV",
        4081 => "BDSNav",
        4109 => "Meas3Ranges",
        5922 => "EndOfMeas",
        _ => null,
    };

    private static string? UbloxMessage(int id) => id switch
    {
        UbloxDriver.NavPosEcef => "NAV-POSECEF",
        UbloxDriver.RxmSfrbx => "RXM-SFRBX",
        UbloxDriver.RxmRawx => "RXM-RAWX",
        0x0107 => "NAV-PVT",
        0x0135 => "NAV-SAT",
        0x0210 => "RXM-RAW",
        0x0501 => "ACK-ACK",
        _ => null,
    };

    private static string? NovAtelSignal(int system, int signal) => (system, signal) switch
    {
        ('R' or 'J' or 'S', 0) => "L1 C/A",
        ('R', 1) => "L2 C/A",
        ('R', 5) => "L2P",
        ('R', 6) => "L3",
        ('C', 0 or 4) => "B1I",
        ('C', 1 or 5) => "B2I",
        ('C', 2 or 6) => "B3I",
        ('C', 7) => "B1C",
        ('C', 9) => "B2a",
        ('C', 11) => "B2b",
        ('J', 16) => "L1C",
        ('J', 17) => "L2C",
        ('J', 27 or 28) => "L6",
        ('J', 14) or ('S', 6) or ('I', 0) => "L5",
        _ => null,
    };

    private static string? RangeCmp2Signal(int system, int signal) => (system, signal) switch
    {
        ('R' or 'J' or 'S', 1) => "L1 C/A",
        ('R', 3) => "L2 C/A",
        ('R', 4) => "L2P",
        ('R', 6) => "L3",
        ('C', 1 or 2) => "B1I",
        ('C', 3 or 4) => "B2I",
        ('C', 13 or 16) => "B3I",
        ('C', 19) => "B1C",
        ('C', 20) => "B2a",
        ('C', 21) => "B2b",
        ('J', 3) => "L2C",
        ('J', 8) => "L1C",
        ('J', 10 or 11) => "L6",
        ('J', 4) or ('S', 2) or ('I', 1) => "L5",
        _ => null,
    };

    private static string? SeptentrioSignal(int signal) => signal switch
    {
        6 or 8 or 24 => "L1 C/A",
        7 => "L2C",
        9 => "L1P",
        10 => "L2P",
        11 => "L2 C/A",
        12 => "L3",
        13 => "B1C",
        14 => "B2a",
        15 or 25 or 26 => "L5",
        27 => "L6",
        28 => "B1I",
        29 => "B2I",
        30 => "B3I",
        32 => "L1C",
        33 => "L1S",
        34 => "B2b",
        _ => null,
    };

    private static string? UbloxSignal(int system, int signal) => (system, signal) switch
    {
        ('R' or 'J' or 'S', 0) => "L1 C/A",
        ('R', 2) => "L2 C/A",
        ('C', 0 or 1) => "B1I",
        ('C', 2 or 3) => "B2I",
        ('C', 4 or 10) => "B3I",
        ('C', 5 or 6) => "B1C",
        ('C', 7 or 8) => "B2a",
        ('J', 1) => "L1S",
        ('J', 4 or 5) => "L2C",
        ('J', 8 or 9) or ('I', 0) => "L5",
        _ => null,
    };
}
