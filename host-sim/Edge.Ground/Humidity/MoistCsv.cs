using Edge.Formats;
using Edge.Formats.Profiles;
using Edge.Formats.Text;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;

namespace Edge.Ground.Humidity;

/// <summary>The table that <c>moist</c> writes, and the one of humidity alone that it can read.</summary>
internal static class MoistCsv
{
    private const string Altitude = "altitude_m";
    private const string VapourPressure = "vapour_pressure_hpa";

    public static void Write(Stream stream, MoistSolution profile, ObservedProfile source) => TableWriter.Write(
        stream,
        profile.Levels,
        [
            (Altitude, "G9", level => level.AltitudeM),
            ("pressure_hpa", "G7", level => level.PressureHpa.Value),
            (VapourPressure, "G6", level => level.VapourPressureHpa.Value),
            ("temperature_k", "F3", level => level.TemperatureK.Value),
            ("specific_humidity_g_kg", "G6", level => level.SpecificHumidityGPerKg.Value),
            ("relative_humidity_percent", "F2", level => level.RelativeHumidityPercent.Value),
            ("dew_point_k", "F2", level => level.DewPointK.Value),
            ("pressure_sigma_hpa", "G3", level => level.PressureHpa.Sigma),
            ("vapour_pressure_sigma_hpa", "G3", level => level.VapourPressureHpa.Sigma),
            ("temperature_sigma_k", "F3", level => level.TemperatureK.Sigma),
            ("specific_humidity_sigma_g_kg", "G3", level => level.SpecificHumidityGPerKg.Sigma),
            ("relative_humidity_sigma_percent", "F2", level => level.RelativeHumidityPercent.Sigma),
            ("dew_point_sigma_k", "F2", level => level.DewPointK.Sigma),
            ("negative_vapour", "F0", level => level.IsNegative ? 1 : 0),
            ("supersaturated", "F0", level => level.IsSupersaturated ? 1 : 0),
            .. ProfileCsv.MarkColumn<MoistLevel>(source),
        ]);

    /// <summary>Whether a table has vapour pressure but no temperature, and so is no background.</summary>
    public static bool IsHumidityAlone(ReadOnlyMemory<byte> head) =>
        TextTable.HasColumns(head, Altitude, VapourPressure) && !TextTable.HasColumns(head, Altitude, "temperature_k");

    public static Polyline ReadHumidityAlone(ReadOnlyMemory<byte> content)
    {
        Dictionary<string, double[]> columns =
            TextTable.Open(content, Altitude, VapourPressure).ReadNumbers(InputLimits.MaxSamples, Altitude, VapourPressure);
        Plausible.Heights(Altitude, columns[Altitude]);
        Plausible.Range(VapourPressure, columns[VapourPressure], -200, 200);
        return TemperatureRetrieval.Vapour(columns[Altitude].Zip(columns[VapourPressure]));
    }
}
