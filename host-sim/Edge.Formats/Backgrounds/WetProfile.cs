using Edge.Formats.NetCdf;
using Edge.Formats.Profiles;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Profiles;

namespace Edge.Formats.Backgrounds;

/// <summary>The temperature, pressure and humidity of CDAAC's wetPrf and wetPf2, which serve as a radiosonde's do.</summary>
internal static class WetProfile
{
    public static bool Recognises(NetCdfFile file) => file.Find("MSL_alt") is not null && file.Find("Vp") is not null;

    public static SingleColumn Read(string name, NetCdfFile file)
    {
        ProfileVariables variables = new(file, -999);
        ObservedProfile profile = ProfileNetCdf.Cdaac(variables);
        if (variables.Number("bad") > 0)
        {
            throw new InputException("the processing centre marked this profile as bad, so it is not used as a background");
        }

        int count = (int)Math.Min(variables.Count("MSL_alt"), InputLimits.MaxSamples);
        (double[] temperaturesC, double[] pressuresHpa, double[] vapoursHpa) =
            (variables.Along("Temp", count), variables.Along("Pres", count), variables.Along("Vp", count));
        Plausible.Range("Temp", temperaturesC, -200, 100);
        Plausible.Range("Pres", pressuresHpa, 0, 1200);
        AirColumn column = new(variables.Along("MSL_alt", count).Select((altitudeKm, i) =>
            new AirLevel(1e3 * altitudeKm, temperaturesC[i] + MoistAir.ZeroCelsiusK, pressuresHpa[i], Math.Max(0, vapoursHpa[i]))));
        return new SingleColumn(name, column, profile.Place, profile.TimeUtc);
    }
}
