using Edge.Physics.Air;

namespace Edge.Formats.Weather;

/// <summary>Turns a model's measure of humidity into vapour pressure.</summary>
internal static class ModelHumidity
{
    /// <summary>Never negative, though packing can leave a model's humidity so.</summary>
    public static double VapourPressureHpa(FieldLabel label, double value, AirLevel air) => Math.Max(0, label.Quantity switch
    {
        Quantity.SpecificHumidity => MoistAir.VapourPressureHpa(air.PressureHpa, value),
        Quantity.DewPoint => MoistAir.SaturationHpa(value),
        Quantity.DewPointDepression => MoistAir.SaturationHpa(air.TemperatureK - value),
        _ => value / 100 * SaturationHpa(label.Centre, air.TemperatureK),
    });

    // In the cold these two centres give relative humidity over ice, and each passes from water to ice in its own way.
    private static double SaturationHpa(int centre, double temperatureK) => centre switch
    {
        FieldLabel.Ncep => MoistAir.MixedSaturationHpa(temperatureK, widthK: 20, power: 1),
        FieldLabel.Ecmwf => MoistAir.MixedSaturationHpa(temperatureK, widthK: 23, power: 2),
        _ => MoistAir.SaturationHpa(temperatureK),
    };
}
