using Edge.Receivers;

namespace Edge.Replay.Inspection;

/// <summary>
/// A maker's settings, as the pages of docs/receivers give them, by what each is for. Each has a line for a command.
/// </summary>
internal sealed record ReceiverSetup
{
    private static readonly ReceiverSetup NovAtel = new()
    {
        ObservationMessages = ["RANGE", "RANGECMP", "RANGECMP2"],
        UnreadMessages = ["RANGECMP3", "RANGECMP4", "RANGECMP5"],
        HighestBaud = 460_800,
        Observations = "LOG COM2 RANGECMPB ONTIME 0.02",
        Rate = "LOG COM2 RANGECMPB ONTIME 0.02",
        Ephemerides = "LOG COM2 RAWEPHEMB ONNEW\nLOG COM2 GALINAVEPHEMERISB ONNEW",
        Mask = "ELEVATIONCUTOFF ALL -30",
        Baud = "SERIALCONFIG COM2 460800 N 8 1 N OFF",
        SecondCarrierHint = " The receiver's model must allow a second carrier.",
        LeanerHint = " Log RANGECMP2B alone, and use a model or channel configuration without other systems.",
    };

    private static readonly ReceiverSetup Septentrio = new()
    {
        ObservationMessages = ["MeasEpoch"],
        UnreadMessages = ["Meas3Ranges"],
        HighestBaud = 921_600,
        Observations = "setDataInOut, COM2, , SBF\nsetSBFOutput, Stream1, COM2, MeasEpoch, msec20",
        Rate = "setSBFOutput, Stream1, COM2, MeasEpoch, msec20",
        SecondCarrier = "setSignalTracking, GPSL1CA+GPSL2PY+GPSL2C+GALL1BC+GALE5a",
        Ephemerides = "setSBFOutput, Stream2, COM2, GPSNav+GALNav, OnChange\nexeSBFOnce, COM2, GPSNav+GALNav",
        Mask = "setElevationMask, Tracking, -30",
        Dynamics = "setReceiverDynamics, High, Unlimited",
        Baud = "setCOMSettings, COM2, baud921600, bits8, No, bit1, none",
        Systems = "setSatelliteTracking, GPS+GALILEO",
    };

    private static readonly ReceiverSetup Ublox = new()
    {
        ObservationMessages = ["RXM-RAWX"],
        UnreadMessages = ["RXM-RAW"],
        RateHz = 20,
        HighestBaud = 921_600,
        Observations = "CFG-UART1OUTPROT-UBX = 1\nCFG-MSGOUT-UBX_RXM_RAWX_UART1 = 1",
        Rate = "CFG-RATE-MEAS = 50\nCFG-MSGOUT-UBX_RXM_RAWX_UART1 = 1",
        SecondCarrier = "CFG-SIGNAL-GPS_L2C_ENA = 1\nCFG-SIGNAL-GAL_ENA = 1\nCFG-SIGNAL-GAL_E5B_ENA = 1",
        Ephemerides = "CFG-MSGOUT-UBX_RXM_SFRBX_UART1 = 1",
        Mask = "CFG-NAVSPG-INFIL_MINELEV = -30",
        Dynamics = "CFG-NAVSPG-DYNMODEL = 8",
        Baud = "CFG-UART1-BAUDRATE = 460800",
        Systems = "CFG-SIGNAL-GLO_ENA = 0\nCFG-SIGNAL-BDS_ENA = 0\nCFG-SIGNAL-SBAS_ENA = 0",
        FlightHint = " As sold, u-blox's receivers stop at 50 km and 500 m/s.",
    };

    public string[] ObservationMessages { get; private init; } = [];

    /// <summary>Those with observations that the payload cannot read.</summary>
    public string[] UnreadMessages { get; private init; } = [];

    public double RateHz { get; private init; } = 50;

    /// <summary>Of the receiver's port, or the payload's.</summary>
    public int HighestBaud { get; private init; }

    public string Observations { get; private init; } = "";

    public string Rate { get; private init; } = "";

    public string SecondCarrier { get; private init; } = "";

    public string Ephemerides { get; private init; } = "";

    public string Mask { get; private init; } = "";

    public string Dynamics { get; private init; } = "";

    public string Baud { get; private init; } = "";

    /// <summary>Turns the other systems off.</summary>
    public string Systems { get; private init; } = "";

    /// <summary>These three are sentences, for what no command mends.</summary>
    public string SecondCarrierHint { get; private init; } = "";

    public string LeanerHint { get; private init; } = "";

    public string FlightHint { get; private init; } = "";

    /// <summary>RINEX and the link's packets do not tell the maker, and get no settings.</summary>
    public static ReceiverSetup Of(ReceiverProtocol protocol) => protocol switch
    {
        ReceiverProtocol.NovAtel => NovAtel,
        ReceiverProtocol.Septentrio => Septentrio,
        ReceiverProtocol.Ublox => Ublox,
        _ => new(),
    };
}
