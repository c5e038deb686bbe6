using Edge.Formats.Bufr;
using Edge.Ground.Forward;
using Edge.Physics.Earth;

namespace Edge.Ground.Assimilation.Files;

internal static class AnalysisBufr
{
    /// <summary>BUFR holds pressure in steps of 0.1 hPa, so higher levels would have none.</summary>
    private const double LeastPressureHpa = 0.1;

    public static BufrMeteorology MeteorologyOf(Analysis analysis)
    {
        AtmosphericColumn air = analysis.Column;
        Gravity gravity = new(air.LatitudeDeg);
        double[] pressureSigmasHpa = LevelField.PressureSigmasHpa(analysis);
        double[] humiditySigmas = StatePart.LogHumidity.Of(air, analysis.Sigmas);
        IEnumerable<double> pressuresHpa = air.PressureHpa.TakeWhile(levelHpa => levelHpa >= LeastPressureHpa);
        IEnumerable<MeteorologyLevel> levels = pressuresHpa.Select((levelHpa, level) =>
        {
            // Above the humid levels humidity is the climatology's, and is not passed off as retrieved.
            (double humidity, double share) = level < air.HumidLevels
                ? (air.SpecificHumidity[level], humiditySigmas[level])
                : (double.NaN, 0);
            return new MeteorologyLevel(
                gravity.GeopotentialHeightM(air.AltitudeM[level]),
                levelHpa,
                air.TemperatureK[level],
                humidity,
                pressureSigmasHpa[level],
                analysis.Sigmas[level],
                humidity * share);
        });
        return new BufrMeteorology([.. levels])
        {
            SurfaceGeopotentialHeightM = gravity.GeopotentialHeightM(air.AltitudeM[0]),
            SurfacePressureHpa = air.PressureHpa[0],
            SurfacePressureSigmaHpa = analysis.Sigmas[^1],
        };
    }
}
