using System.Globalization;

namespace Edge.Reports.Pages;

/// <summary>Values as a reader expects them, the same in every locale.</summary>
internal static class Words
{
    public const string Absent = "–";

    /// <summary>With a true minus sign, and none on a value that rounds to zero.</summary>
    public static string Number(double? value, int decimals = 0) => value is { } known && double.IsFinite(known)
        ? (Math.Round(known, decimals) + 0.0).ToString($"N{decimals}", CultureInfo.InvariantCulture).Replace('-', '−')
        : Absent;

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Bytes(long count) => count switch
    {
        < 10_000 => $"{Number(count)} B",
        < 1_000_000 => $"{Number(count / 1e3, 1)} kB",
        < 1_000_000_000 => $"{Number(count / 1e6, 1)} MB",
        _ => $"{Number(count / 1e9, 2)} GB",
    };

    public static string Kilometres(double lengthM) => $"{Number(lengthM / 1e3, 1)} km";

    public static string Time(DateTime time) => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    public static string Position(double latitudeDeg, double longitudeDeg) =>
        $"{Number(Math.Abs(latitudeDeg), 2)}° {(latitudeDeg < 0 ? 'S' : 'N')}, "
        + $"{Number(Math.Abs(longitudeDeg), 2)}° {(longitudeDeg < 0 ? 'W' : 'E')}";
}
