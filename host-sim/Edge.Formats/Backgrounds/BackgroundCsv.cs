using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Air;

namespace Edge.Formats.Backgrounds;

/// <summary>A table of temperature by height, with pressure and any one measure of humidity if they are known.</summary>
internal static class BackgroundCsv
{
    private const string Altitude = "altitude_m";
    private const string Temperature = "temperature_k";
    private const string Pressure = "pressure_hpa";

    // In order of preference.
    private static readonly Humidity[] Humidities =
    [
        new("vapour_pressure_hpa", 200, (value, _) => value),
        new("vapor_pressure_hpa", 200, (value, _) => value),
        new("specific_humidity_kg_kg", 0.1, (value, air) => MoistAir.VapourPressureHpa(air.PressureHpa, value), NeedsPressure: true),
        new("specific_humidity_g_kg", 100, (value, air) =>
            MoistAir.VapourPressureHpa(air.PressureHpa, value / 1e3), NeedsPressure: true),
        new("dew_point_k", 350, (value, _) => MoistAir.SaturationHpa(value), Lowest: 100),
        new("relative_humidity_percent", 200, (value, air) => value / 100 * MoistAir.SaturationHpa(air.TemperatureK)),
    ];

    public static bool Recognises(ReadOnlyMemory<byte> head) => TextTable.HasColumns(head, Altitude, Temperature);

    public static SingleColumn Read(string name, ReadOnlyMemory<byte> content)
    {
        TextTable table = TextTable.Open(content, Altitude, Temperature);
        Humidity humidity = Array.Find(Humidities, each => table.Has(each.Column) && (!each.NeedsPressure || table.Has(Pressure)))
            ?? Array.Find(Humidities, each => table.Has(each.Column)) ?? Humidities[0];
        if (humidity.NeedsPressure && !table.Has(Pressure))
        {
            throw new InputException($"{humidity.Column} needs the column {Pressure} too");
        }

        Dictionary<string, double[]> columns =
            table.ReadNumbers(InputLimits.MaxSamples, Altitude, Temperature, Pressure, humidity.Column);
        Plausible.Heights(Altitude, columns[Altitude]);
        Plausible.Range(Temperature, columns[Temperature], 80, 2500);
        Plausible.Range(Pressure, columns[Pressure], 0, 1200);
        Plausible.Range(humidity.Column, columns[humidity.Column], humidity.Lowest ?? -humidity.Highest, humidity.Highest);
        AirColumn column = new(columns[Altitude].Select((altitudeM, row) =>
        {
            double pressureHpa = columns[Pressure][row];
            AirLevel dry = new(altitudeM, columns[Temperature][row], pressureHpa > 0 ? pressureHpa : double.NaN, double.NaN);

            // A retrieval's noise can leave humidity below zero.
            return dry with { VapourPressureHpa = Math.Max(0, humidity.ToVapourPressureHpa(columns[humidity.Column][row], dry)) };
        }));
        return new SingleColumn(name, column);
    }

    private sealed record Humidity(
        string Column,
        double Highest,
        Func<double, AirLevel, double> ToVapourPressureHpa,
        bool NeedsPressure = false,
        double? Lowest = null);
}
