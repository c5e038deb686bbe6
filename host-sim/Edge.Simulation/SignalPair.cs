using Edge.Physics;
using Edge.Retrieval;

namespace Edge.Simulation;

/// <summary>Two carriers of one constellation.</summary>
/// <param name="System">The constellation's RINEX letter.</param>
/// <param name="FirstHz">The higher frequency.</param>
/// <param name="OrbitRadiusM">The transmitter's distance from the Earth's centre.</param>
internal sealed record SignalPair(string Name, char System, double FirstHz, double SecondHz, double OrbitRadiusM)
{
    public static SignalPair GpsL1L2 { get; } = new("GPS L1/L2", 'G', Carriers.L1Hz, Carriers.L2Hz, 26_560e3);

    public static SignalPair GpsL1L5 { get; } = GpsL1L2 with { Name = "GPS L1/L5", SecondHz = Carriers.L5Hz };

    public static SignalPair GalileoE1E5a { get; } = new("Galileo E1/E5a", 'E', Carriers.L1Hz, Carriers.L5Hz, 29_600e3);

    public static SignalPair GalileoE1E5b { get; } = GalileoE1E5a with { Name = "Galileo E1/E5b", SecondHz = 1207.14e6 };

    public static SignalPair BeiDouB1IB3I { get; } = new("BeiDou B1I/B3I", 'C', 1561.098e6, 1268.52e6, 27_906e3);

    public static SignalPair BeiDouB1CB2a { get; } =
        BeiDouB1IB3I with { Name = "BeiDou B1C/B2a", FirstHz = Carriers.L1Hz, SecondHz = Carriers.L5Hz };

    /// <param name="channel">The satellite's frequency channel, −7 to 6.</param>
    public static SignalPair Glonass(int channel) => channel is >= -7 and <= 6
        ? new($"GLONASS L1/L2, channel {channel}", 'R', 1602e6 + channel * 562.5e3, 1246e6 + channel * 437.5e3, 25_510e3)
        : throw new InputException($"the GLONASS channel is {channel}, but must be from -7 to 6");
}
