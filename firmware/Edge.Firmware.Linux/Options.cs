using Edge.Firmware.Linux.Board;

namespace Edge.Firmware.Linux;

/// <summary>What the command line asks for. <see cref="CommandLine"/> describes each.</summary>
internal sealed record Options(string Receiver, string Downlink, int Baud, int Channels)
{
    /// <summary>The name of standard input or output.</summary>
    public const string Standard = "-";

    /// <summary>Null for <see cref="Baud"/>.</summary>
    public int? ReceiverBaud { get; init; }

    public string? Store { get; init; }

    public int StoreProfiles { get; init; }

    public string? Temperature { get; init; }

    public DeviceAddress? PowerMonitor { get; init; }

    public int ShuntMilliOhm { get; init; }

    public DeviceAddress? Led { get; init; }
}
