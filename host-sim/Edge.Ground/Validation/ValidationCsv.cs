using Edge.Formats.Profiles;
using Edge.Formats.Text;
using Edge.Physics.Profiles;

namespace Edge.Ground.Validation;

/// <summary>The two tables of <c>validate</c>.</summary>
internal static class ValidationCsv
{
    public const string StatisticsHeader = "region,direction,altitude_m,"
        + "refractivity_count,refractivity_mean_percent,refractivity_sd_percent,refractivity_se_percent,"
        + "dry_temperature_count,dry_temperature_mean_k,dry_temperature_sd_k,dry_temperature_se_k";

    public const string PairsHeader = PairsSignature + ",quality,flags,partner_quality,partner_flags";

    /// <summary>The columns that every version of the table starts with.</summary>
    public const string PairsSignature =
        "profile,time_utc,direction,partner,why_unpaired,latitude_deg,longitude_deg,distance_deg,hours_apart,"
        + "refractivity_rms_8_25km_percent,dry_temperature_rms_8_25km_k";

    public static void WriteStatistics(Stream stream, ValidationStatistics statistics)
    {
        static double[] Cells(Moments moments) => [moments.Count, moments.Mean, moments.StandardDeviation, moments.StandardError];
        using TableWriter table = new(stream, StatisticsHeader);
        foreach (Group group in statistics.Groups)
        {
            foreach (LevelStatistics level in statistics.Levels(group))
            {
                table.WriteRow(
                    [group.Region, group.Direction],
                    [level.AltitudeM, .. Cells(level.RefractivityPercent), .. Cells(level.TemperatureK)]);
            }
        }
    }

    public static void WritePair(TableWriter table, Match match)
    {
        (Party profile, Party? other) = (match.Profile, match.Other);
        (double refractivityPercent, double temperatureK) = match.Differences?.Rms(HeightBand.Core) ?? (double.NaN, double.NaN);
        table.WriteRow(
            [
                profile.Name,
                $"{profile.TimeUtc:yyyy-MM-ddTHH:mm:ssZ}",
                profile.Rising is bool rising ? Group.Directions[rising ? 1 : 0] : "",
                other?.Name ?? "",
                match.Reason,
            ],
            [
                profile.Place?.LatitudeDeg ?? double.NaN,
                profile.Place?.LongitudeDeg ?? double.NaN,
                other?.DistanceDeg(profile) ?? double.NaN,
                other?.HoursFrom(profile) ?? double.NaN,
                refractivityPercent,
                temperatureK,
            ],
            new[] { profile, other }.SelectMany(side => new[] { side?.Quality?.Name() ?? "", string.Join(' ', side?.Flags ?? []) }));
    }
}
