using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Simulation.Geometry;
using MathNet.Numerics;
using MathNet.Numerics.Interpolation;
using MathNet.Numerics.RootFinding;

namespace Edge.Simulation.Media;

/// <summary>A moist neutral atmosphere in hydrostatic balance. Altitudes are above sea level.</summary>
internal sealed class SimulatedAir
{
    private const double DryGasConstantJPerKgK = 287.05;
    private const double DryCoefficientKPerHpa = 77.6;
    private const double WetCoefficientK2PerHpa = 3.73e5;
    private const double VapourLightness = 1 - 0.622;
    private const double TruthTopM = 80e3;

    private readonly double[] levelsM;
    private readonly double latitudeDeg;
    private readonly Moisture moisture;
    private readonly Func<double, double> temperatureK;
    private readonly CubicSpline logPressure;

    /// <param name="levelsM">Where the hydrostatic equation is solved.</param>
    /// <param name="humidity">Relative, at sea level.</param>
    /// <param name="temperatureK">A smooth function of altitude.</param>
    public SimulatedAir(double[] levelsM, double latitudeDeg, double seaLevelHpa, double humidity, Func<double, double> temperatureK)
        : this(levelsM, latitudeDeg, seaLevelHpa, new Moisture(humidity, []), temperatureK)
    {
    }

    private SimulatedAir(
        double[] levelsM, double latitudeDeg, double seaLevelHpa, Moisture moisture, Func<double, double> temperatureK)
    {
        this.levelsM = levelsM;
        this.latitudeDeg = latitudeDeg;
        this.moisture = moisture;
        this.temperatureK = temperatureK;
        double[] pressuresHpa = HydrostaticPressuresHpa(seaLevelHpa);
        logPressure = CubicSpline.InterpolateNaturalSorted(levelsM, Array.ConvertAll(pressuresHpa, Math.Log));
    }

    /// <summary>The drawn layers, then the scenario's own.</summary>
    public IReadOnlyList<MoistLayer> Layers => moisture.Layers;

    /// <summary>The climate of the place and season, with seeded weather, gravity waves and layers.</summary>
    public static SimulatedAir Of(Scenario scenario, double[] levelsM, double latitudeDeg, int dayOfYear)
    {
        var weather = new Draws(scenario.Seed, DrawStream.Weather);
        var climate = new Climate(latitudeDeg, dayOfYear, weather);
        var waves = new WaveTrain(2.5e3, 15e3, new Draws(scenario.Seed, DrawStream.GravityWaves));
        double amplitudeK = scenario.GravityWaveK / WaveEnvelope(30e3);
        double seaLevelHpa = weather.Uniform(1002, 1018);
        double Kelvin(double altitudeM) =>
            climate.TemperatureK(altitudeM) + amplitudeK * WaveEnvelope(altitudeM) * waves.At(altitudeM)
            - (scenario.Tropopause?.CoolingKAt(altitudeM) ?? 0) + scenario.WarmLayers.Sum(layer => layer.WarmingKAt(altitudeM));

        SimulatedAir Unlayered() => new(Levels.UpTo(levelsM[^1]), latitudeDeg, seaLevelHpa, scenario.Humidity, Kelvin);
        MoistLayer[] layers = [.. scenario.LayerStrength > 0 ? DrawnLayers.Of(scenario, Unlayered()) : [], .. scenario.Layers];
        if (scenario.BoundaryLayerTop is { } top)
        {
            layers = [.. layers, Unlayered().DryAirAbove(top, scenario.Humidity, layers)];
        }

        return new(levelsM, latitudeDeg, seaLevelHpa, new Moisture(scenario.Humidity, layers), Kelvin);
    }

    public double TemperatureK(double altitudeM) => temperatureK(altitudeM);

    public double PressureHpa(double altitudeM) => Math.Exp(logPressure.Interpolate(altitudeM));

    public double VapourPressureHpa(double altitudeM) => VapourPressureHpa(altitudeM, temperatureK(altitudeM));

    /// <summary>In N-units (Smith and Weintraub).</summary>
    public double Refractivity(double altitudeM) => Refractivity(altitudeM, moisture.RelativeHumidity(altitudeM));

    /// <summary>What it would be with another humidity at the same pressure and temperature.</summary>
    public double Refractivity(double altitudeM, double relativeHumidity)
    {
        double kelvin = temperatureK(altitudeM);
        double wet = WetCoefficientK2PerHpa * (relativeHumidity * SaturationHpa(kelvin)) / kelvin;
        return (DryCoefficientKPerHpa * PressureHpa(altitudeM) + wet) / kelvin;
    }

    /// <summary>Dry temperature takes all refractivity for dry air, and weighs the column above each level.</summary>
    /// <param name="added">Refractivity by altitude that the truth holds besides this air's own.</param>
    public ObservedProfile Truth(double stepM = 50, Func<double, double>? added = null)
    {
        double Total(double z) => Refractivity(z) + (added?.Invoke(z) ?? 0);
        double[] weights = Array.ConvertAll(levelsM, z => AutoconvectiveLapseKPerM(z) * Total(z));
        CubicSpline column = CubicSpline.InterpolateNaturalSorted(levelsM, weights);
        double topM = levelsM[^1];
        double aboveTop = Refractivity(topM) * temperatureK(topM);

        RefractivityLevel Level(double z, double n) => new(z, n, (column.Integrate(z, topM) + aboveTop) / n);
        return new()
        {
            Format = "simulated truth",
            Levels = Array.ConvertAll(Generate.LinearRange(0, stepM, TruthTopM), z => Level(z, Total(z))),
        };
    }

    // Waves start near the tropopause, grow as the air thins, break in the mesosphere and die in the thermosphere.
    private static double WaveEnvelope(double altitudeM) =>
        Smooth.Step((altitudeM - 14e3) / 2.5e3)
        * (1 + 3 * Smooth.Step((altitudeM - 50e3) / 12e3))
        * Smooth.Step((110e3 - altitudeM) / 6e3);

    private static double SaturationHpa(double kelvin) => 6.112 * Math.Exp(17.67 * (kelvin - 273.15) / (kelvin - 29.65));

    private MoistLayer DryAirAbove(BoundaryLayerTop top, double humidity, MoistLayer[] others)
    {
        const double StepM = 5;
        const double DriestContrast = -10;
        MoistLayer Layer(double contrast) => new(top.AltitudeM, TruthTopM, contrast, top.EdgeM);
        double Miss(double contrast)
        {
            var layered = new Moisture(humidity, [.. others, Layer(contrast)]);
            double[] refractivity = Generate.LinearRangeMap(
                top.AltitudeM - top.EdgeM, StepM, top.AltitudeM + top.EdgeM, z => Refractivity(z, layered.RelativeHumidity(z)));
            return refractivity.Zip(refractivity.Skip(1), (below, above) => 1e3 * (above - below) / StepM).Min() - top.GradientNPerKm;
        }

        return Bisection.TryFindRoot(Miss, DriestContrast, 0, accuracy: 1e-4, maxIterations: 100, out double found)
            ? Layer(found)
            : throw new InputException($"this air's Humidity cannot give a BoundaryLayerTop of {top.GradientNPerKm:F0} N/km");
    }

    private double AutoconvectiveLapseKPerM(double altitudeM) =>
        Ellipsoid.GravityMPerS2(latitudeDeg, altitudeM) / DryGasConstantJPerKgK;

    private double VapourPressureHpa(double altitudeM, double kelvin) => moisture.RelativeHumidity(altitudeM) * SaturationHpa(kelvin);

    private double[] HydrostaticPressuresHpa(double seaLevelHpa)
    {
        double[] kelvin = Generate.Map(levelsM, temperatureK);
        double[] vapourHpa = Generate.Map2(levelsM, kelvin, VapourPressureHpa);
        double[] dryFallPerM = Generate.Map2(levelsM, kelvin, (z, t) => AutoconvectiveLapseKPerM(z) / t);

        // Vapour lightens the air by a share that depends on the pressure sought; each pass gains more than two digits.
        double[] pressuresHpa = Generate.Repeat(levelsM.Length, seaLevelHpa);
        for (int pass = 0; pass < 4; pass++)
        {
            double[] fallPerM = [.. dryFallPerM.Select((dry, i) => dry * (1 - VapourLightness * vapourHpa[i] / pressuresHpa[i]))];
            CubicSpline fall = CubicSpline.InterpolateNaturalSorted(levelsM, fallPerM);
            pressuresHpa = Array.ConvertAll(levelsM, z => seaLevelHpa * Math.Exp(-fall.Integrate(0, z)));
        }

        return pressuresHpa;
    }
}
