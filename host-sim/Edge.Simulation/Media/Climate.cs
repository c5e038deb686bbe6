namespace Edge.Simulation.Media;

/// <summary>Temperature by height for one latitude and season: straight segments with rounded corners.</summary>
internal sealed class Climate
{
    private const double WeatherK = 2;

    // The corners' temperatures as multiples of the terms in the constructor. Up to 120 km they are a least-squares fit to the
    // zonal means of NRLMSISE-00 (Picone, Hedin, Drob and Aikin; US Naval Research Laboratory).
    private static readonly (double HeightKm, double[] CoefficientsK)[] Corners =
    [
        (0, [299.3, -11.3, -27.8, 0.1, -2.2, -4.5, -5.6, -3.6, -3.2, 0.1, 0.2]),
        (4, [278.8, -22.1, -16.5, 2.9, -5.9, -1.6, -3.8, -2.9, -1.3, -0.1, -0.1]),
        (9, [251.8, -64.1, 29.8, 4.0, -10.1, 3.2, 0.2, -4.6, 2.3, -0.2, -0.2]),
        (13, [205.7, 31.2, -21.0, 3.4, 6.8, -19.4, 3.4, -4.0, 4.1, 0.9, 0.2]),
        (17, [193.1, 63.4, -40.7, 3.5, 13.3, -31.5, 5.9, -2.8, 4.1, 1.2, 1.1]),
        (22, [212.4, 26.0, -27.4, 4.5, 7.9, -30.4, 6.5, -0.8, 2.7, -1.6, 1.6]),
        (30, [229.5, -14.7, 7.3, -1.4, 0.9, -24.0, 6.1, 5.8, -2.9, 1.3, 0.4]),
        (40, [259.9, -21.9, 19.1, -6.5, -11.3, -6.4, -0.3, 8.2, -5.6, 4.4, -0.9]),
        (48, [271.8, -11.0, 12.0, -3.3, -2.9, -13.7, -4.4, 3.6, -2.2, 5.4, -2.6]),
        (56, [260.5, -50.9, 58.0, -1.7, -16.3, 11.0, -0.1, -1.1, -1.0, 8.8, -1.0]),
        (70, [207.1, 33.4, -13.2, -1.7, 19.1, -26.7, -5.5, 1.4, 0.3, 2.0, 1.1]),
        (86, [207.3, -54.4, 34.6, 1.1, -9.5, 72.0, 10.4, -2.7, 3.5, -26.2, -0.1]),
        (100, [145.4, 45.8, -16.2, 0.3, -6.9, -13.2, -6.4, -1.8, -4.1, 15.8, 0.3]),
        (120, [348.2, 8.8, -10.7, 0.2, -6.0, -26.4, -2.3, 5.7, -2.8, 2.1, 0.4]),
        (200, [900]),
        (900, [1000]),
    ];

    private readonly double seaLevelK;
    private readonly double[] slopesKPerKm;

    /// <param name="weather">Moves each corner by up to 2 K.</param>
    public Climate(double latitudeDeg, int dayOfYear, Draws weather)
    {
        double s = Math.Sin(double.DegreesToRadians(latitudeDeg));
        (double s2, double s3, double s4) = (s * s, s * s * s, s * s * s * s);
        (double sin, double cos) = Math.SinCos(Math.Tau * dayOfYear / 365.25);
        (double sin2, double cos2) = (2 * sin * cos, cos * cos - sin * sin);
        double[] terms = [1, s2, s4, s3, cos * s, cos * s3, cos * s4, sin * s, sin * s4, cos2 * s4, sin2 * s3];

        double[] cornersK = Array.ConvertAll(
            Corners, corner => corner.CoefficientsK.Zip(terms, (k, term) => k * term).Sum() + weather.Uniform(-WeatherK, WeatherK));
        seaLevelK = cornersK[0];
        slopesKPerKm = new double[Corners.Length - 1];
        for (int i = 0; i < slopesKPerKm.Length; i++)
        {
            slopesKPerKm[i] = (cornersK[i + 1] - cornersK[i]) / (Corners[i + 1].HeightKm - Corners[i].HeightKm);
        }
    }

    public double TemperatureK(double altitudeM)
    {
        double heightKm = altitudeM / 1e3;
        double temperatureK = seaLevelK + slopesKPerKm[0] * heightKm;
        for (int i = 1; i < slopesKPerKm.Length; i++)
        {
            // A sharper tropopause would fold the rays below it.
            double widthKm = 0.4 + 0.02 * Corners[i].HeightKm;
            double bendKPerKm = slopesKPerKm[i] - slopesKPerKm[i - 1];
            temperatureK += bendKPerKm * widthKm * Smooth.Ramp((heightKm - Corners[i].HeightKm) / widthKm);
        }

        return temperatureK;
    }
}
