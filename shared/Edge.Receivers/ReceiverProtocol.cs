namespace Edge.Receivers;

/// <summary>The makers' binary protocols: NovAtel OEM4 to OEM7, Septentrio's SBF and u-blox's UBX.</summary>
internal enum ReceiverProtocol
{
    None = 0,
    NovAtel = 1,
    Septentrio = 2,
    Ublox = 3,
}
