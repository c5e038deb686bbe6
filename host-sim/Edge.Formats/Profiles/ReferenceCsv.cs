using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary><c>STEM.reference.csv</c>: refractivity, and dry temperature if known, by height in either order.</summary>
internal static class ReferenceCsv
{
    private const string Altitude = "altitude_m";
    private const string Refractivity = "refractivity";
    private const string DryTemperature = "dry_temperature_k";

    public static ReferenceProfile Read(ReadOnlyMemory<byte> content)
    {
        Dictionary<string, double[]> columns = TextTable
            .Open(content, Altitude, Refractivity)
            .ReadNumbers(InputLimits.MaxSamples, Altitude, Refractivity, DryTemperature);
        return ReferenceLevels.Sorted(columns[Altitude], columns[Refractivity], columns[DryTemperature])
            ?? throw new InputException("fewer than two levels have a height and a positive refractivity");
    }

    public static void Write(Stream stream, ReferenceProfile profile) => NumberTableWriter.Write(
        stream,
        Enumerable.Range(0, profile.AltitudeM.Length),
        (Altitude, "G9", i => profile.AltitudeM[i]),
        (Refractivity, "G8", i => profile.Refractivity[i]),
        (DryTemperature, "F4", i => profile.DryTemperatureK[i]));
}
