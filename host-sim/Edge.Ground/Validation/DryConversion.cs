using Edge.Ground.Humidity;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;

namespace Edge.Ground.Validation;

/// <summary>Puts any source in the terms of an occultation: refractivity and dry temperature (Rocken et al. 1997, 5.3).</summary>
internal static class DryConversion
{
    /// <summary>A guess at the top's temperature counts as forgotten where refractivity is this many times the top's.</summary>
    private const double ForgettingRatio = 30;

    /// <summary>In warmer air below this height, humidity cannot be left out of refractivity.</summary>
    private const double HighestMoistM = 10e3;
    private const double ColdestMoistK = 235;

    /// <summary>
    /// Refractivity is the profile's own, or else inverted from its bending; with neither, there are no levels. Dry temperature
    /// is its own; failing that, it is integrated here, and left out near the top.
    /// </summary>
    public static RefractivityLevel[] Levels(ObservedProfile profile)
    {
        (IReadOnlyList<RefractivityLevel> levels, double topM) =
            profile.Levels.Count >= 2 ? new BendingInversion(profile.Levels, double.PositiveInfinity) : BendingInversion.Of(profile);
        if (levels.Count < 2)
        {
            return [];
        }

        double[] temperatureK = [.. levels.Select(level =>
            level.DryTemperatureK > 0 ? level.DryTemperatureK : DryTemperatureK(level.DryPressureHpa, level.Refractivity))];
        if (!temperatureK.Any(kelvin => kelvin > 0))
        {
            RefractivityInterpolator column =
                new(levels, new MoistSettings { LatitudeDeg = profile.Place?.LatitudeDeg ?? Gravity.UsualLatitudeDeg });
            Polyline pressureHpa = new Descent(column, column.OwnTop(), Closures.Dry).PressureHpa;
            temperatureK = [.. levels.Select(level => level.Refractivity >= ForgettingRatio * levels[^1].Refractivity
                ? DryTemperatureK(pressureHpa.Exponential(level.AltitudeM), level.Refractivity)
                : double.NaN)];
        }

        return [.. levels.Select((level, index) => level with { DryTemperatureK = temperatureK[index] })
            .Where(level => level.AltitudeM <= topM)];
    }

    /// <summary>On the column's own levels above the ground. Where its humidity ends in moist air, those levels are NaN.</summary>
    /// <exception cref="InputException">It has no pressure.</exception>
    public static RefractivityLevel[] Levels(AirColumn column, double latitudeDeg)
    {
        AirLevel[] levels = [.. column.Levels.Select(level => column.At(level.AltitudeM))
            .Where(level => level.PressureHpa > 0 && !(level.AltitudeM < column.SurfaceAltitudeM))];
        if (levels.Length < 2)
        {
            throw new InputException("it has no pressure, and so gives no refractivity to compare with");
        }

        bool hasHumidity = column.HasHumidity;
        Gravity gravity = new(latitudeDeg);
        var dry = new RefractivityLevel[levels.Length];
        double excessHpa = 0;
        for (int index = levels.Length - 1; index >= 0; index--)
        {
            AirLevel air = levels[index];
            excessHpa += index + 1 < levels.Length ? ExcessHpa(air, levels[index + 1], gravity) : 0;
            bool unknown =
                hasHumidity && air is { VapourPressureHpa: double.NaN, AltitudeM: < HighestMoistM, TemperatureK: > ColdestMoistK };
            double refractivity = unknown ? double.NaN : air.Refractivity;
            dry[index] = new(air.AltitudeM, refractivity, DryTemperatureK(air.PressureHpa + excessHpa, refractivity));
        }

        return dry;
    }

    private static double DryTemperatureK(double dryPressureHpa, double refractivity) =>
        dryPressureHpa > 0 ? MoistAir.DryCoefficient * dryPressureHpa / refractivity : double.NaN;

    /// <summary>
    /// What a layer weighs beyond its true weight when all its refractivity is taken for dry air. Adding this to the source's
    /// own pressure is the same as integrating refractivity, and does not suffer from coarse levels.
    /// </summary>
    private static double ExcessHpa(AirLevel lower, AirLevel upper, Gravity gravity)
    {
        double PerM(AirLevel air) => air.VapourPressureHpa > 0
            ? gravity.MPerS2(air.AltitudeM) * air.VapourPressureHpa / (MoistAir.DryGasConstant * air.TemperatureK)
                * (MoistAir.WetCoefficient / (MoistAir.DryCoefficient * air.TemperatureK) + 1 - MoistAir.MassRatio)
            : 0;
        (double below, double above) = (PerM(lower), PerM(upper));
        bool exponential = below > 0 && above > 0 && Math.Abs(below / above - 1) > 1e-6;
        return (upper.AltitudeM - lower.AltitudeM) * (exponential ? (below - above) / Math.Log(below / above) : (below + above) / 2);
    }
}
