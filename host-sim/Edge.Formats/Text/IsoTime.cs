using System.Globalization;
using Edge.Physics;

namespace Edge.Formats.Text;

/// <summary>Reads a time that begins with its year. In any other order, day and month could change places unseen.</summary>
internal static class IsoTime
{
    /// <summary>UTC unless the text gives an offset.</summary>
    public static DateTime Parse(string key, string text) =>
        text.Length > 4 && text[..4].All(char.IsAsciiDigit) && DateTime.TryParse(
            text.Replace(" UTC", "Z", StringComparison.OrdinalIgnoreCase),
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
            out DateTime utc)
            ? utc
            : throw new InputException($"{key} is {OneLine.Quoted(text)}{Doubt(text)}; write it as 2021-03-17T07:07:12Z");

    /// <summary>Null unless the parts make a time. A leap second runs into the next minute.</summary>
    public static DateTime? FromParts(double year, double month, double day, double hour, double minute, double second) =>
        year is >= 1800 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth((int)year, (int)month)
        && hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and < 62
            ? new DateTime((int)year, (int)month, (int)day, (int)hour, (int)minute, 0, DateTimeKind.Utc)
                .AddMilliseconds(Math.Round(1e3 * second))
            : null;

    private static string Doubt(string text) => text.Split('/', '.', '-') is [{ Length: 1 or 2 }, { Length: 1 or 2 }, _, ..]
        ? ", where day and month cannot be told apart"
        : "";
}
