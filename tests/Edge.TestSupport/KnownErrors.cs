using Edge.Physics.Profiles;

namespace Edge.TestSupport;

/// <summary>A reference and soundings whose differences are known exactly.</summary>
internal static class KnownErrors
{
    private static readonly Sounding Template = Flight.Replay(Flight.Preset("setting").Recording);

    /// <summary>Exponential and linear, so that interpolation between its few levels is exact.</summary>
    public static ObservedProfile Exact(double bottomM = 0, double topM = 60e3) =>
        ProfileColumns.Join(
            [bottomM, topM], [Refractivity(bottomM), Refractivity(topM)], [TemperatureK(bottomM), TemperatureK(topM)]);

    /// <summary>Levels 200 m apart, off <see cref="Exact"/> by a known error: so many per cent, and twice as many kelvin.</summary>
    public static Sounding OffBy(Func<double, double> error, double bottomM = 0, double topM = 40e3) => Template with
    {
        Levels =
        [
            .. Enumerable.Range(0, (int)((topM - bottomM) / 200) + 1)
                .Select(index => bottomM + 200 * index).Select(z => new RefractivityLevel(
                z, Refractivity(z) * (1 + error(z) / 100), 0.005 * Refractivity(z), TemperatureK(z) + 2 * error(z), 4, 0, 0, 0)),
        ],
    };

    private static double Refractivity(double altitudeM) => 300 * Math.Exp(-altitudeM / 7e3);

    private static double TemperatureK(double altitudeM) => 280 - altitudeM / 1e3;
}
