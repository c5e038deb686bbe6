using System.Globalization;
using System.Text.RegularExpressions;
using Edge.Formats.NetCdf;
using Edge.Physics.Orbits;

namespace Edge.Formats.Recordings.Layouts;

/// <summary>
/// Tells on which Earth-fixed axes an AWS file has its transmitter. The archive's converter uses those of the moment of sending
/// if its source is a CDAAC file with txmitLR, and those of reception for CDAAC's older layout and for EUMETSAT. It does not
/// record which it did, but it names the source.
/// </summary>
internal static partial class AwsAxes
{
    private const string Doubt = "The file does not tell whether its transmitter is on the Earth's axes of sending or of reception. ";

    // CDAAC's versions begin with their year. The layout with txmitLR came with COSMIC-2.
    private const int FirstYearOfNewerLayout = 2019;

    public static bool IsDoubt(string warning) => warning.StartsWith(Doubt, StringComparison.Ordinal);

    public static (TransmitterTiming Timing, string? Warning) Of(NetCdfFile file)
    {
        string Recorded(string suffix) =>
            (file.Attribute("processing_center" + suffix) ?? file.Attribute("institution" + suffix))?.Text ?? "";
        string mission = file.Attribute("mission")?.Text ?? "";
        (bool atReception, bool sure) = Recorded("").ToLowerInvariant() switch
        {
            "edge-ro" => (false, true),
            "" when mission == "simulated" => (false, true),
            "eumetsat" => (true, true),
            "ucar" => OfCdaac(Recorded("_path"), Recorded("_version"), mission),
            _ => (false, false),
        };
        return (
            atReception ? TransmitterTiming.Retarded : TransmitterTiming.RetardedOnOwnAxes,
            sure ? null : $"{Doubt}Those of {(atReception ? "reception" : "sending")} were assumed; "
                + "if that is wrong, refractivity is off by up to 0.3 %.");
    }

    private static (bool AtReception, bool Sure) OfCdaac(string path, string version, string mission)
    {
        bool old = Year().Match($"{version} {Path.GetFileName(path)}") is { Success: true } year
            && int.Parse(year.ValueSpan, CultureInfo.InvariantCulture) < FirstYearOfNewerLayout;
        return path.Contains("atmPhs", StringComparison.Ordinal) ? (true, old)
            : NewerMission().IsMatch($"{mission} {path}") ? (false, true)
            : (old, false);
    }

    // As in 2013.3520, alone or at the end of a file's name.
    [GeneratedRegex(@"(?<=^|_)20[0-9]{2}(?=\.[0-9]{4}(?:[ _]|$))")]
    private static partial Regex Year();

    [GeneratedRegex("cosmic2|spire|geoopt|planetiq", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NewerMission();
}
