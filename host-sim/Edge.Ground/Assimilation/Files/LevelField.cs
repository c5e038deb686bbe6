using Edge.Ground.Assimilation.Profiles;
using Edge.Ground.Forward;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Ground.Assimilation.Files;

/// <summary>One quantity of an analysis on its levels, as both the CSV and the netCDF file give it.</summary>
/// <param name="Units">As netCDF spells them.</param>
/// <param name="Values">NaN above the humid levels, for what exists only on them.</param>
/// <param name="StandardName">Of the CF conventions, if it has one.</param>
internal sealed record LevelField(string Name, string Units, string Meaning, double[] Values, string? StandardName = null)
{
    public string CsvName => Name + Units switch
    {
        "1" => "",
        "%" => "_percent",
        "kg kg-1" => "_kg_kg",
        _ => "_" + Units.ToLowerInvariant(),
    };

    public static LevelField[] Of(AssimilatedProfile result)
    {
        Analysis analysis = result.Analysis;
        AtmosphericColumn air = analysis.Column;
        double[] Part(StatePart part, IEnumerable<double> vector) =>
            [.. part.Of(air, vector).Concat(Enumerable.Repeat(double.NaN, air.Levels)).Take(air.Levels)];
        double[] vapourHpa = [.. air.PressureHpa.Zip(air.SpecificHumidity, MoistAir.VapourPressureHpa)];
        double[] relative = [.. vapourHpa.Zip(air.TemperatureK, (hpa, kelvin) => 100 * hpa / MoistAir.SaturationHpa(kelvin))];
        (StatePart temperature, StatePart humidity) = (StatePart.Temperature, StatePart.LogHumidity);
        return
        [
            new("altitude", "m", "height above sea level", [.. air.AltitudeM], "altitude"),
            new("pressure", "hPa", "pressure", [.. air.PressureHpa], "air_pressure"),
            new("temperature", "K", "temperature", [.. air.TemperatureK], "air_temperature"),
            new("temperature_sigma", "K", "standard uncertainty of temperature", Part(temperature, analysis.Sigmas)),
            new("specific_humidity", "kg kg-1", "specific humidity", [.. air.SpecificHumidity], "specific_humidity"),
            new("log_humidity_sigma", "1", "standard uncertainty of ln(specific humidity)", Part(humidity, analysis.Sigmas)),
            new("vapour_pressure", "hPa", "vapour pressure", vapourHpa, "water_vapor_partial_pressure_in_air"),
            new("relative_humidity", "%", "relative humidity over water", relative, "relative_humidity"),
            new("pressure_sigma", "hPa", "standard uncertainty of pressure at a fixed altitude", PressureSigmasHpa(analysis)),
            new("background_temperature", "K", "temperature of the background", [.. result.Background.TemperatureK]),
            new(
                "background_specific_humidity",
                "kg kg-1",
                "specific humidity of the background",
                [.. result.Background.SpecificHumidity]),
            new(
                "temperature_improvement",
                "%",
                "reduction of the error of temperature",
                Part(temperature, analysis.ImprovementPercent)),
            new(
                "log_humidity_improvement",
                "%",
                "reduction of the error of humidity",
                Part(humidity, analysis.ImprovementPercent)),
        ];
    }

    /// <summary>
    /// At a fixed altitude, ln p changes with ln(surface pressure), and with the level's own rise in scale heights.
    /// </summary>
    public static double[] PressureSigmasHpa(Analysis analysis)
    {
        AtmosphericColumn air = analysis.Column;
        double[,] rises = new Linearisation(air.State, air.AltitudesOf).Jacobian(), covariance = analysis.SolutionCovariance();
        Gravity gravity = new(air.LatitudeDeg);
        return
        [
            .. air.PressureHpa.Select((levelHpa, level) =>
            {
                double virtualK = MoistAir.VirtualTemperatureK(
                    1, air.TemperatureK[level], MoistAir.VapourPressureHpa(1, air.SpecificHumidity[level]));
                double perM = gravity.MPerS2(air.AltitudeM[level]) / (MoistAir.DryGasConstant * virtualK);
                double[] gradient = [.. air.State.SkipLast(1).Select((_, i) => perM * rises[level, i]), 1 / air.PressureHpa[0]];
                return levelHpa * Math.Sqrt(
                    gradient.Select((first, i) => first * gradient.Select((second, j) => second * covariance[i, j]).Sum()).Sum());
            }),
        ];
    }
}
