using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>Tables of refractivity or of bending: ours, or anyone's with the two key columns.</summary>
internal static class ProfileCsv
{
    private const string Degraded = "degraded";

    private static readonly string[] LevelColumns =
    [
        "altitude_m", "refractivity", "refractivity_sigma", "dry_temperature_k", "dry_temperature_sigma_k", "dry_pressure_hpa",
        "latitude_deg", "longitude_deg",
    ];

    private static readonly string[] BendingColumns =
        ["impact_parameter_m", "bending_rad", "impact_height_m", "bending_sigma_rad", "latitude_deg", "longitude_deg"];

    public static bool Recognises(ReadOnlyMemory<byte> head) => HasLevels(head) || HasBending(head);

    /// <summary>A table with neither pair of key columns is refused as one of refractivity.</summary>
    /// <param name="content">The table.</param>
    /// <param name="known">What other files of the same profile have told.</param>
    public static ObservedProfile Read(ReadOnlyMemory<byte> content, ObservedProfile? known = null)
    {
        ObservedProfile profile = known ?? new ObservedProfile { Format = "CSV" };
        bool bending = HasBending(content);
        bool IsMarked(string column) => TextTable.HasColumns(content, (bending ? BendingColumns : LevelColumns)[0], column)
            && TextTable.Open(content, column).ReadNumbers(InputLimits.MaxSamples, column)[column].Any(mark => mark > 0);
        if (IsMarked(Degraded))
        {
            profile = profile with { Quality = SoundingQuality.Degraded };
        }

        profile = bending && IsMarked(ProfileHeading.Derived) ? profile with { HasDerivedBending = true } : profile;
        profile = bending ? WithBending(profile, content) : profile;
        return !bending || HasLevels(content) ? WithLevels(profile, content) : profile;
    }

    /// <summary><c>STEM.reference.csv</c>.</summary>
    public static void WriteReference(Stream stream, ObservedProfile profile) => TableWriter.Write(
        stream,
        profile.Levels,
        ("altitude_m", "G9", level => level.AltitudeM),
        ("refractivity", "G8", level => level.Refractivity),
        ("dry_temperature_k", "F4", level => level.DryTemperatureK));

    /// <summary>The last column of any table that is made from a degraded profile. Other tables have none.</summary>
    public static (string Name, string Format, Func<TRow, double> Value)[] MarkColumn<TRow>(ObservedProfile source) =>
        MarkColumn<TRow>(Degraded, source.Quality == SoundingQuality.Degraded);

    /// <summary>A column of ones, or none.</summary>
    public static (string Name, string Format, Func<TRow, double> Value)[] MarkColumn<TRow>(string name, bool applies) =>
        applies ? [(name, "F0", _ => 1)] : [];

    private static bool HasLevels(ReadOnlyMemory<byte> head) => TextTable.HasColumns(head, LevelColumns[..2]);

    private static bool HasBending(ReadOnlyMemory<byte> head) => TextTable.HasColumns(head, BendingColumns[..2]);

    private static ObservedProfile WithLevels(ObservedProfile profile, ReadOnlyMemory<byte> content)
    {
        (TextTable table, double[][] cells) = Open(content, LevelColumns);
        Plausible.Heights(LevelColumns[0], cells[0]);
        Plausible.Range(LevelColumns[1], cells[1], double.NegativeInfinity, 1000);
        profile = profile with
        {
            Levels =
            [
                .. cells[0].Select((altitudeM, i) => new RefractivityLevel(
                    altitudeM, cells[1][i], cells[2][i], cells[3][i], cells[4][i], cells[5][i], cells[6][i], cells[7][i])),
            ],
        };
        return profile.Levels is [var lowest, _, ..]
            ? ProfileHeading.Fill(profile, table, lowest.LatitudeDeg, lowest.LongitudeDeg)
            : throw new InputException("fewer than two levels have a height and a positive refractivity");
    }

    private static ObservedProfile WithBending(ObservedProfile profile, ReadOnlyMemory<byte> content)
    {
        (TextTable table, double[][] cells) = Open(content, BendingColumns);
        Plausible.Range(BendingColumns[0], cells[0], 6.2e6, 7.5e6);
        Plausible.Range(BendingColumns[1], cells[1], -0.5, 0.5);
        BendingLevel[] rays =
            [.. cells[0].Select((impactM, i) =>
                new BendingLevel(impactM, cells[2][i], cells[1][i], cells[3][i], cells[4][i], cells[5][i]))];
        if ((profile with { Bending = rays }).Bending is not [var lowest, _, ..])
        {
            throw new InputException("fewer than two levels have an impact parameter and a bending angle");
        }

        profile = ProfileHeading.Fill(profile, table, lowest.LatitudeDeg, lowest.LongitudeDeg);
        double radiusM = profile.RadiusOfCurvatureM ?? lowest.ImpactParameterM - lowest.ImpactHeightM;
        return profile with
        {
            RadiusOfCurvatureM = ObservedProfile.Known(radiusM),
            Bending = [.. rays.Select(ray =>
                double.IsNaN(ray.ImpactHeightM) ? ray with { ImpactHeightM = ray.ImpactParameterM - radiusM } : ray)],
        };
    }

    private static (TextTable Table, double[][] Cells) Open(ReadOnlyMemory<byte> content, string[] columns)
    {
        TextTable table = TextTable.Open(content, columns[..2]);
        Dictionary<string, double[]> numbers = table.ReadNumbers(InputLimits.MaxSamples, columns);
        return (table, Array.ConvertAll(columns, column => numbers[column]));
    }
}
