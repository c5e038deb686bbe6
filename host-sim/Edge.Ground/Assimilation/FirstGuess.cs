using Edge.Ground.Forward;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Ground.Assimilation;

/// <summary>A background on the levels of the state, completed from the climatology, and how far it is its own.</summary>
internal sealed record FirstGuess(AtmosphericColumn Column, Knowledge Known)
{
    public const int UsualLevels = 60;

    private const double DepthM = 80e3;
    private const double HumidDepthM = 16e3;

    // Levels are even in ln(1 + height / this). Sixty are 300 m apart at the ground, 750 m at 10 km and 2.5 km at 50 km.
    private const double StretchM = 6.7e3;

    // The background's departure from the climatology at its top fades over this height.
    private const double FadeM = 7e3;
    private const double LapseKPerM = 6.5e-3;

    // In the logarithm, air that is given as wholly dry could never be moistened.
    private const double LeastShareOfUsualVapour = 0.02;
    private const double WeatherDepthM = 12e3;

    private bool IsClimatology => double.IsNegativeInfinity(Known.TemperatureTopM);

    /// <param name="source">Null for the climatology alone.</param>
    /// <param name="latitudeDeg">Of the profile.</param>
    /// <param name="utc">Null for the mean of the year.</param>
    /// <param name="levels">From the surface to 80 km above it.</param>
    public static FirstGuess Of(AirColumn? source, double latitudeDeg, DateTime? utc, int levels = UsualLevels)
    {
        Require.Within(latitudeDeg, -90, 90, "the latitude in degrees");
        AirColumn climate = new Climatology().At(new GeoPoint(latitudeDeg, 0), utc);
        AirColumn own = source ?? climate;
        double surfaceM = double.IsFinite(own.SurfaceAltitudeM) ? own.SurfaceAltitudeM : own.BottomM;
        Require.That(surfaceM < 40e3, $"the background does not cover the profile in height: it begins at {surfaceM:F0} m");
        double[] heightsM = [.. Enumerable.Range(0, levels).Select(level => HeightM((double)level / (levels - 1)))];
        AirLevel[] air = Array.ConvertAll(heightsM, heightM => Completed(own, climate, surfaceM + heightM));
        double[] pressureHpa = Hydrostatic(air, SurfacePressureHpa(own, climate, surfaceM), new Gravity(latitudeDeg));
        AtmosphericColumn column = new(
            latitudeDeg,
            surfaceM,
            pressureHpa,
            air.Select(level => level.TemperatureK),
            air.Zip(pressureHpa, (level, levelHpa) => MoistAir.SpecificHumidity(levelHpa, level.VapourPressureHpa)),
            heightsM.Count(heightM => heightM <= HumidDepthM));
        double humidTopM = own.Levels.Where(level => level.VapourPressureHpa >= 0).Select(level => level.AltitudeM)
            .LastOrDefault(double.NegativeInfinity);
        bool winter = utc is { Month: var month } && (latitudeDeg > 0) == (month is <= 3 or >= 10);
        return new(column, source is null
            ? new Knowledge(double.NegativeInfinity, double.NegativeInfinity, SurfacePressure: false, winter)
            : new Knowledge(own.TopM, humidTopM, own.HasPressure || own.SurfacePressureHpa > 0, winter));
    }

    /// <summary>Refuses a background that ends under the observations, which would then meet only the climatology.</summary>
    /// <param name="lowestM">The height of the lowest observation.</param>
    /// <param name="heightOf">Turns an altitude into that kind of height.</param>
    public void RequireTopAbove(double lowestM, Func<double, double> heightOf) => Require.That(
        IsClimatology || heightOf(Known.TemperatureTopM) >= lowestM,
        $"the background does not cover the profile in height: it ends at {Known.TemperatureTopM:F0} m, "
            + "under the lowest observation");

    /// <summary>What had to be taken from the climatology, in words.</summary>
    public IEnumerable<string> Notes()
    {
        if (!IsClimatology && Known.TemperatureTopM < 60e3)
        {
            yield return $"the background covers heights up to {Known.TemperatureTopM / 1e3:F0} km, "
                + "and the climatology is used above";
        }

        (bool dry, bool noPressure) = (double.IsInfinity(Known.HumidityTopM), !Known.SurfacePressure);
        if (!IsClimatology && (dry || noPressure))
        {
            string lacking = dry && noPressure ? "humidity or pressure" : dry ? "humidity" : "pressure";
            yield return $"the background has no {lacking}, so the climatology's is used, with its larger errors";
        }
    }

    private static double HeightM(double share) => StretchM * (Math.Pow(1 + DepthM / StretchM, share) - 1);

    private static AirLevel Nearest(AirColumn column, double altitudeM) =>
        column.At(Math.Clamp(altitudeM, column.BottomM, column.TopM));

    private static AirLevel Completed(AirColumn own, AirColumn climate, double altitudeM)
    {
        AirLevel given = Nearest(own, altitudeM), usual = Nearest(climate, altitudeM);
        double departureK = given.TemperatureK - Nearest(climate, own.TopM).TemperatureK;
        double temperatureK = altitudeM <= own.TopM
            ? given.TemperatureK + LapseKPerM * (given.AltitudeM - altitudeM)
            : usual.TemperatureK + departureK * Math.Exp((own.TopM - altitudeM) / FadeM);

        // Low down the guess keeps the climatology's relative humidity, and high up its vapour.
        double warmth = MoistAir.SaturationHpa(temperatureK) / MoistAir.SaturationHpa(usual.TemperatureK);
        double guessHpa = usual.VapourPressureHpa * Math.Pow(warmth, Math.Clamp(1 - altitudeM / WeatherDepthM, 0, 1));

        // Hygrometers read far too high in the stratosphere.
        bool measured = given.VapourPressureHpa >= 0 && altitudeM <= Math.Min(own.TopM, HumidDepthM);
        double vapourHpa = measured ? Math.Max(given.VapourPressureHpa, LeastShareOfUsualVapour * guessHpa) : guessHpa;
        return new AirLevel(altitudeM, temperatureK, double.NaN, vapourHpa);
    }

    private static double SurfacePressureHpa(AirColumn own, AirColumn climate, double surfaceM)
    {
        double UsualHpa(double altitudeM)
        {
            AirLevel near = Nearest(climate, altitudeM);
            return near.PressureHpa * Math.Exp((near.AltitudeM - altitudeM) / MoistAir.ScaleHeightM(near.TemperatureK));
        }

        AirLevel anchor = own.Levels.Prepend(Nearest(own, surfaceM)).FirstOrDefault(level => level.PressureHpa > 0);
        return !own.Covers(surfaceM) && own.SurfacePressureHpa > 0 ? own.SurfacePressureHpa
            : UsualHpa(surfaceM) * (anchor.PressureHpa > 0 ? anchor.PressureHpa / UsualHpa(anchor.AltitudeM) : 1);
    }

    private static double[] Hydrostatic(AirLevel[] air, double surfaceHpa, Gravity gravity)
    {
        double[] pressureHpa = [.. air.Select(_ => surfaceHpa)];
        double ScaleHeightM(int level) =>
            MoistAir.ScaleHeightM(
                MoistAir.VirtualTemperatureK(pressureHpa[level], air[level].TemperatureK, air[level].VapourPressureHpa));

        for (int level = 1; level < air.Length; level++)
        {
            double riseM =
                gravity.GeopotentialHeightM(air[level].AltitudeM) - gravity.GeopotentialHeightM(air[level - 1].AltitudeM);

            // A first guess serves for the humidity's part in the scale height.
            pressureHpa[level] = pressureHpa[level - 1] * Math.Exp(-riseM / ScaleHeightM(level - 1));
            pressureHpa[level] = pressureHpa[level - 1] * Math.Exp(-2 * riseM / (ScaleHeightM(level - 1) + ScaleHeightM(level)));
        }

        return pressureHpa;
    }
}

/// <summary>What a background gives of its own. The rest is climatology, with the larger errors of that.</summary>
/// <param name="TemperatureTopM">The altitude up to which it has temperature.</param>
/// <param name="HumidityTopM">The same for humidity.</param>
/// <param name="SurfacePressure">Whether it has pressure.</param>
/// <param name="Winter">Whether it is the winter half of the year there, when the climatology is poorest.</param>
internal readonly record struct Knowledge(double TemperatureTopM, double HumidityTopM, bool SurfacePressure, bool Winter);
