using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace Edge.TestSupport;

/// <summary>A moist atmosphere integrated upward from the sea in steps of 10 m. It uses none of the product's physics.</summary>
internal sealed class TrueAir
{
    private const double StepM = 10;
    private const int Steps = 8000;

    private readonly LinearSpline _temperatureK;
    private readonly double[] _pressureHpa = new double[Steps + 1];
    private readonly double[] _dryPressureHpa = new double[Steps + 1];

    private TrueAir(double latitudeDeg, double[] knotsKm, double[] temperaturesK, Func<double, double, double> vapourHpa)
    {
        LatitudeDeg = latitudeDeg;
        _temperatureK = LinearSpline.InterpolateSorted(Array.ConvertAll(knotsKm, km => 1e3 * km), temperaturesK);
        Vapour = altitudeM => vapourHpa(altitudeM, Temperature(altitudeM));
        double Slope(double altitudeM, double pressureHpa) =>
            -Gravity(altitudeM) * pressureHpa / (287.05 * Temperature(altitudeM) / (1 - 0.378 * Vapour(altitudeM) / pressureHpa));
        _pressureHpa[0] = 1010;
        for (int i = 0; i < Steps; i++)
        {
            double middleHpa = _pressureHpa[i] + StepM / 2 * Slope(i * StepM, _pressureHpa[i]);
            _pressureHpa[i + 1] = _pressureHpa[i] + StepM * Slope((i + 0.5) * StepM, middleHpa);
        }

        _dryPressureHpa[Steps] = _pressureHpa[Steps];
        for (int i = Steps - 1; i >= 0; i--)
        {
            double refractivity = (Refractivity(i * StepM) + Refractivity((i + 1) * StepM)) / 2;
            _dryPressureHpa[i] = _dryPressureHpa[i + 1] + StepM * Gravity((i + 0.5) * StepM) * refractivity / (77.6 * 287.05);
        }
    }

    /// <summary>The US standard atmosphere's temperature, and vapour that is still 0.03 hPa at 15 km.</summary>
    public static TrueAir Temperate { get; } = new(
        45,
        [0, 11, 20, 32, 47, 51, 71, 80],
        [288.15, 216.65, 216.65, 228.65, 270.65, 270.65, 214.65, 196.65],
        (z, _) => 12 * Math.Exp(-z / 2500));

    /// <summary>A tropopause between whole kilometres, a moist layer, and humidity that follows saturation.</summary>
    public static TrueAir Tropical { get; } = new(
        5,
        [0, 3, 16.5, 26, 48, 80],
        [301, 284, 193, 222, 270, 190],
        (z, kelvin) => (0.8 * Math.Exp(-Math.Pow(z / 11e3, 2)) + 0.15 * Math.Exp(-Math.Pow((z - 3e3) / 700, 2))) * Bolton(kelvin));

    public static TrueAir Polar { get; } =
        new(-78, [0, 1, 9, 25, 50, 80], [250, 256, 210, 200, 255, 220], (z, _) => 0.8 * Math.Exp(-z / 1800));

    public double LatitudeDeg { get; }

    public Func<double, double> Vapour { get; }

    public static TrueAir Named(string name) =>
        name switch { nameof(Temperate) => Temperate, nameof(Tropical) => Tropical, _ => Polar };

    /// <summary>Saturation over water by Bolton (1980), which is within 0.4 % of Goff and Gratch from −30 to 35 °C.</summary>
    public static double Bolton(double kelvin) => 6.112 * Math.Exp(17.67 * (kelvin - 273.15) / (kelvin - 29.65));

    public static double[] Heights(double bottomM, double stepM, double topM) => Generate.LinearRange(bottomM, stepM, topM);

    public double Temperature(double altitudeM) => _temperatureK.Interpolate(altitudeM);

    public double Pressure(double altitudeM) => _pressureHpa[Step(altitudeM)];

    public double Refractivity(double altitudeM) =>
        77.6 * Pressure(altitudeM) / Temperature(altitudeM) + 3.73e5 * Vapour(altitudeM) / Math.Pow(Temperature(altitudeM), 2);

    public double DryTemperature(double altitudeM) => 77.6 * _dryPressureHpa[Step(altitudeM)] / Refractivity(altitudeM);

    private static int Step(double altitudeM)
    {
        Assert.Equal(0, altitudeM % StepM);
        return (int)(altitudeM / StepM);
    }

    /// <summary>WGS 84: Somigliana's formula and its series in height.</summary>
    private double Gravity(double altitudeM)
    {
        double sineSquare = Math.Pow(double.SinPi(LatitudeDeg / 180), 2);
        double radii = altitudeM / 6378137;
        return 9.7803253359 * (1 + 0.00193185265241 * sineSquare) / Math.Sqrt(1 - 0.00669437999014 * sineSquare)
            * (1 - 2 * (1 + 0.00335281 * (1 - 2 * sineSquare) + 0.00344979) * radii + 3 * radii * radii);
    }
}
