using System.Globalization;

namespace Edge.Firmware.Linux.Board;

/// <summary>An I2C bus and an address on it, or a GPIO chip and one of its lines.</summary>
internal sealed record DeviceAddress(int Controller, int Number)
{
    /// <summary>Reads two numbers with a colon between them, such as <c>1:0x40</c> or <c>0:17</c>.</summary>
    public static DeviceAddress? Parse(string text) =>
        text.Split(':') is [string first, string second] && ParseNumber(first) is { } controller && ParseNumber(second) is { } number
            ? new DeviceAddress(controller, number)
            : null;

    public override string ToString() => $"{Controller}:{Number}";

    private static int? ParseNumber(string text)
    {
        bool hex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        NumberStyles style = hex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        return ushort.TryParse(text.AsSpan(hex ? 2 : 0), style, CultureInfo.InvariantCulture, out ushort value) ? value : null;
    }
}
