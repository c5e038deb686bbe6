using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>
/// <c>STEM.json</c>: all of a sounding but its levels. Every key is always there, with null for what is not known.
/// </summary>
internal static class SoundingJson
{
    public const int FormatVersion = 1;

    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void Write(Stream stream, Sounding sounding, SoundingOrigin? origin = null)
    {
        using (Utf8JsonWriter json = new(stream, Options))
        {
            json.WriteStartObject();
            json.WriteNumber("format_version", FormatVersion);
            WriteVerdict(json, sounding);
            WritePlace(json, sounding.Place);
            WriteExtent(json, sounding);
            WriteLayers(json, sounding.FindTropopause(), sounding.FindBoundaryLayer());
            WriteDiagnostics(json, sounding.Diagnostics);
            json.WriteString("source", origin?.Source);
            json.WriteString("layout", origin?.Layout);
            json.Number("receiver_bytes", origin?.ReceiverBytes);
            json.Strings("warnings", origin?.Warnings ?? []);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public static string Name(this SoundingQuality quality) => quality.ToString().ToLowerInvariant();

    public static string IsoTime(DateTime utc) => utc.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture);

    private static void WriteVerdict(Utf8JsonWriter json, Sounding sounding)
    {
        string[] reasons =
            [.. sounding.Flags.Where(flag => flag.Effect == SoundingQuality.Rejected).Select(flag => flag.Meaning)];
        json.WriteString("time_utc", IsoTime(sounding.TimeUtc));
        json.WriteString("transmitter", sounding.Transmitter.ToString());
        json.WriteNumber("receiver_id", sounding.ReceiverId);
        json.WriteNumber("occultation_number", sounding.OccultationNumber);
        json.WriteString("mode", sounding.Mode);
        if (sounding.IsCompact)
        {
            json.WriteString(ProfileHeading.Product, ProfileHeading.Compact);
            json.WriteString(ProfileHeading.BendingSource, ProfileHeading.Derived);
        }

        json.WriteString("quality", sounding.Quality.Name());
        json.WriteString("reason", reasons.Length > 0 ? string.Join(' ', reasons) : null);
        json.Strings("flags", sounding.Flags.Select(flag => flag.Name));
        json.WriteStartObject("flag_meanings");
        foreach (SoundingFlag flag in sounding.Flags)
        {
            json.WriteString(flag.Name, flag.Meaning);
        }

        json.WriteEndObject();
    }

    private static void WritePlace(Utf8JsonWriter json, SoundingPlace? place)
    {
        json.Number("latitude_deg", place?.LatitudeDeg);
        json.Number("longitude_deg", place?.LongitudeDeg);
        json.Number("azimuth_deg", place?.AzimuthDeg);
        json.OrNull("rising", place?.Rising, json.WriteBooleanValue);
        json.Number("radius_of_curvature_m", place?.RadiusOfCurvatureM);
        json.Vector("centre_of_curvature_m", place?.CentreOfCurvatureM);
        json.Number("undulation_m", place?.UndulationM);
        json.Vector("receiver_position_m", place?.Receiver.PositionM);
        json.Vector("receiver_velocity_m_per_s", place?.Receiver.VelocityMPerS);
        json.Vector("transmitter_position_m", place?.Transmitter.PositionM);
        json.Vector("transmitter_velocity_m_per_s", place?.Transmitter.VelocityMPerS);
    }

    private static void WriteExtent(Utf8JsonWriter json, Sounding sounding)
    {
        json.WriteNumber("levels", sounding.Levels.Count);
        json.WriteNumber("bending_levels", sounding.Bending.Count);
        json.Number("lowest_altitude_m", sounding.Levels is [var lowest, ..] ? lowest.AltitudeM : null);
        json.Number("highest_altitude_m", sounding.Levels is [.., var highest] ? highest.AltitudeM : null);
        json.WriteNumber("packet_bytes", sounding.Packet.Length);
    }

    private static void WriteLayers(Utf8JsonWriter json, TropopauseLevel? tropopause, BoundaryLayer? boundaryLayer)
    {
        json.Number("tropopause_altitude_m", tropopause?.AltitudeM);
        json.Number("tropopause_temperature_k", tropopause is null ? null : Math.Round(tropopause.TemperatureK, 2));
        json.Number("boundary_layer_altitude_m", boundaryLayer?.AltitudeM);
        json.Number("boundary_layer_gradient_per_km", boundaryLayer is null ? null : Math.Round(boundaryLayer.GradientPerKm, 1));
    }

    private static void WriteDiagnostics(Utf8JsonWriter json, SoundingDiagnostics? diagnostics)
    {
        foreach ((string name, Func<SoundingDiagnostics, double> value) in DiagnosticFields.All)
        {
            json.Number(name, diagnostics is null ? null : value(diagnostics));
        }

        foreach ((string name, double value) in DiagnosticFields.Of(diagnostics?.Trust))
        {
            json.Number(name, value);
        }
    }

    // JSON has no NaN.
    private static void Number(this Utf8JsonWriter json, string name, double? value) =>
        json.OrNull(name, double.IsFinite(value ?? double.NaN) ? value : null, json.WriteNumberValue);

    private static void Vector(this Utf8JsonWriter json, string name, Vector3D? value) =>
        json.OrNull(name, double.IsFinite(value?.Length ?? double.NaN) ? value : null, vector =>
        {
            json.WriteStartArray();
            Array.ForEach([vector.X, vector.Y, vector.Z], json.WriteNumberValue);
            json.WriteEndArray();
        });

    private static void OrNull<T>(this Utf8JsonWriter json, string name, T? value, Action<T> write)
        where T : struct
    {
        json.WritePropertyName(name);
        if (value is T known)
        {
            write(known);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private static void Strings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (string value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }
}
