using Edge.Formats.NetCdf;
using Edge.Formats.Profiles;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Formats.Radiosondes;

/// <summary>A data product of GRUAN, the reference network of radiosondes: one ascent in netCDF, second by second.</summary>
internal static class Gruan
{
    public static bool Recognises(NetCdfFile file) =>
        file.Find("press") is { Shape.Count: 1 } && file.Find("temp") is not null && file.Find("time") is not null;

    public static Ascent Read(string name, NetCdfFile file)
    {
        NetCdfVariable time = file.Require("time");
        int count = time.Count <= InputLimits.MaxSamples
            ? (int)time.Count
            : throw new InputException($"the sounding is past the limit of {InputLimits.MaxSamples:N0} levels");
        ProfileVariables variables = new(file);
        double First(string variable) => variables.Along(variable, count).FirstOrDefault(double.IsFinite, double.NaN);
        string? Unit(string variable) => file.Find(variable)?.Attribute("units")?.Text;
        Ascent ascent = new()
        {
            Station = variables.Text("g.General.SiteName|g.Site.Name") is string site ? OneLine.Of(site, 60) : name,
            Place = GeoPoint.Of(First("lat"), First("lon")),
            TimeUtc = CfTime.Scale(time)(First("time")),
        };
        (double[] pressuresHpa, double[] temperaturesK) = (variables.Along("press", count), variables.Along("temp", count));
        Plausible.Range("press", pressuresHpa, 0, 1200);
        Plausible.Range("temp", temperaturesK, 100, 400);

        // The RS92 product has humidity as a fraction, and the RS41 product in per cent.
        double[] humidities = variables.Along("rh", count);
        double percentPerUnit = Unit("rh") == "1" ? 100 : 1;
        ascent.Levels.AddRange(GeopotentialHeightsM(file, variables, count, ascent.Place).Select((heightM, i) => new SondeLevel(
            pressuresHpa[i], heightM, temperaturesK[i] - MoistAir.ZeroCelsiusK, double.NaN, percentPerUnit * humidities[i])));
        return ascent;
    }

    // The variable alt is geometric in some products and geopotential in others.
    private static double[] GeopotentialHeightsM(NetCdfFile file, ProfileVariables variables, int count, GeoPoint? place) =>
        variables.Has("geopot|alt_gph") || file.Find("alt")?.Attribute("standard_name")?.Text == "geopotential_height"
            ? variables.Along("geopot|alt_gph|alt", count)
            : Array.ConvertAll(
                variables.Along("alt_amsl|alt", count), new Gravity(place?.LatitudeDeg ?? Gravity.UsualLatitudeDeg)
                    .GeopotentialHeightM);
}
