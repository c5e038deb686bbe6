using Edge.Formats.Text;
using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>A sounding's two tables. Each column has digits to spare over what the downlink resolves.</summary>
internal static class SoundingCsv
{
    /// <summary><c>STEM.csv</c>.</summary>
    public static void WriteLevels(Stream stream, Sounding sounding) => TableWriter.Write(
        stream,
        sounding.Levels,
        ("altitude_m", "F2", level => level.AltitudeM),
        ("refractivity", "G8", level => level.Refractivity),
        ("refractivity_sigma", "G4", level => level.RefractivitySigma),
        ("dry_temperature_k", "F4", level => level.DryTemperatureK),
        ("dry_temperature_sigma_k", "G4", level => level.DryTemperatureSigmaK),
        ("dry_pressure_hpa", "G8", level => level.DryPressureHpa),
        ("latitude_deg", "F5", level => level.LatitudeDeg),
        ("longitude_deg", "F5", level => level.LongitudeDeg));

    /// <summary><c>STEM.bending.csv</c>. Only bending that is derived has the last column.</summary>
    public static void WriteBending(Stream stream, Sounding sounding) => TableWriter.Write(
        stream,
        sounding.Bending,
        [
            ("impact_parameter_m", "F2", ray => ray.ImpactParameterM),
            ("impact_height_m", "F2", ray => ray.ImpactHeightM),
            ("bending_rad", "G8", ray => ray.BendingRad),
            ("bending_sigma_rad", "G4", ray => ray.BendingSigmaRad),
            ("latitude_deg", "F5", ray => ray.LatitudeDeg),
            ("longitude_deg", "F5", ray => ray.LongitudeDeg),
            .. ProfileCsv.MarkColumn<BendingLevel>(ProfileHeading.Derived, sounding.IsCompact),
        ]);
}
