using System.Globalization;
using System.Text.Json;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>All of a profile but its levels, from <c>STEM.json</c> or from the same keys in a table's comment lines.</summary>
internal static class ProfileHeading
{
    /// <summary>The keys and values that mark a compact profile, whose bending was computed from refractivity.</summary>
    public const string Product = "product", Compact = "compact", BendingSource = "bending_source", Derived = "derived";

    public static bool IsOurJson(ReadOnlyMemory<byte> head) =>
        TextDecoding.ReadAll(head).AsSpan().TrimStart() is ['{', .. var rest]
        && rest.Contains("\"flag_meanings\"", StringComparison.Ordinal);

    public static ObservedProfile ReadJson(ReadOnlyMemory<byte> content)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(TextDecoding.ReadAll(content));
            JsonElement? Find(string key) =>
                document.RootElement.TryGetProperty(key, out JsonElement value) && value.ValueKind != JsonValueKind.Null
                    ? value
                    : null;
            ObservedProfile profile = new()
            {
                Format = "CSV",
                Flags = [.. Find("flags")?.EnumerateArray().Select(flag => OneLine.Of(flag.ToString(), 40)) ?? []],
            };
            return Fill(profile, key => Find(key)?.ToString(), key => Find(key)?.GetDouble());
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or FormatException)
        {
            throw new InputException("the JSON is damaged", fault);
        }
    }

    /// <summary>Adds what the profile still lacks. Failing all else, its place is that of its lowest level.</summary>
    public static ObservedProfile Fill(ObservedProfile profile, TextTable table, double lowestLatitudeDeg, double lowestLongitudeDeg)
    {
        profile = Fill(profile, table.Metadata, table.MetadataNumber);
        return profile with { Place = profile.Place ?? GeoPoint.Of(lowestLatitudeDeg, lowestLongitudeDeg) };
    }

    public static ObservedProfile Fill(ObservedProfile known, Func<string, string?> text, Func<string, double?> number) => known with
    {
        TimeUtc = known.TimeUtc ?? (text("time_utc") is string time ? IsoTime.Parse("time_utc", time) : null),
        Place = known.Place ?? GeoPoint.Of(number("latitude_deg") ?? double.NaN, number("longitude_deg") ?? double.NaN),
        AzimuthDeg = known.AzimuthDeg ?? ObservedProfile.Known(number("azimuth_deg")),
        Rising = known.Rising ?? (bool.TryParse(text("rising"), out bool rising) ? rising : null),
        RadiusOfCurvatureM = known.RadiusOfCurvatureM ?? ObservedProfile.Known(number("radius_of_curvature_m")),
        UndulationM = known.UndulationM ?? ObservedProfile.Known(number("undulation_m")),
        Transmitter = known.Transmitter ?? ObservedProfile.Known(SatelliteId.Parse(text("transmitter"))),
        Receiver = known.Receiver ?? ObservedProfile.ReceiverNumbered(number("receiver_id")),
        Quality = known.Quality ?? QualityNamed(text("quality")),
        HasDerivedBending = known.HasDerivedBending || text(BendingSource) == Derived,
    };

    private static SoundingQuality? QualityNamed(string? name) => Enum.GetValues<SoundingQuality>().Cast<SoundingQuality?>()
        .FirstOrDefault(quality => quality?.Name() == name?.ToLower(CultureInfo.InvariantCulture));
}
