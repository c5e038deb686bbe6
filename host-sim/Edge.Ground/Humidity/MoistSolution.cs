using Edge.Physics.Air;

namespace Edge.Ground.Humidity;

/// <param name="Levels">Rising: those of the profile that the outside source serves.</param>
/// <param name="Method">In one sentence, with where the integral of pressure starts.</param>
/// <param name="Warnings">A line each.</param>
internal sealed record MoistSolution(IReadOnlyList<MoistLevel> Levels, string Method, IReadOnlyList<string> Warnings);

/// <summary>A value and its standard deviation.</summary>
internal readonly record struct Estimate(double Value, double Sigma);

/// <summary>The air at one level. Relative humidity and dew point are over liquid water.</summary>
internal sealed record MoistLevel(
    double AltitudeM,
    Estimate Refractivity,
    Estimate PressureHpa,
    Estimate TemperatureK,
    Estimate VapourPressureHpa,
    Estimate SpecificHumidityGPerKg,
    Estimate RelativeHumidityPercent)
{
    /// <summary>NaN unless there is vapour.</summary>
    public Estimate DewPointK
    {
        get
        {
            const double StepK = 0.01;
            double dewPointK = VapourPressureHpa.Value > 0 ? MoistAir.DewPointK(VapourPressureHpa.Value) : double.NaN;
            double slope = (MoistAir.SaturationHpa(dewPointK + StepK) - MoistAir.SaturationHpa(dewPointK)) / StepK;
            return new(dewPointK, VapourPressureHpa.Sigma / slope);
        }
    }

    public bool IsNegative => VapourPressureHpa.Value < 0;

    public bool IsSupersaturated => RelativeHumidityPercent.Value > 100;

    /// <param name="altitudeM">Above sea level.</param>
    /// <param name="estimate">Gives any property of the level's air with its error.</param>
    public static MoistLevel Of(double altitudeM, Func<Func<AirLevel, double>, Estimate> estimate) => new(
        altitudeM,
        estimate(air => air.Refractivity),
        estimate(air => air.PressureHpa),
        estimate(air => air.TemperatureK),
        estimate(air => air.VapourPressureHpa),
        estimate(air => 1e3 * MoistAir.SpecificHumidity(air.PressureHpa, air.VapourPressureHpa)),
        estimate(air => 100 * air.VapourPressureHpa / MoistAir.SaturationHpa(air.TemperatureK)));
}
