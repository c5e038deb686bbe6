using Edge.Physics.Profiles;

namespace Edge.TestSupport;

/// <summary>A profile as three arrays, to build one or to assert on it.</summary>
internal static class ProfileColumns
{
    public static ObservedProfile Join(double[] altitudeM, double[] refractivity, double[] dryTemperatureK) => new()
    {
        Format = "test",
        Levels = [.. altitudeM.Select((z, i) => new RefractivityLevel(z, refractivity[i], dryTemperatureK[i]))],
    };

    public static double[] AltitudesM(this ObservedProfile profile) => [.. profile.Levels.Select(level => level.AltitudeM)];

    public static double[] Refractivities(this ObservedProfile profile) => [.. profile.Levels.Select(level => level.Refractivity)];

    public static double[] DryTemperaturesK(this ObservedProfile profile) =>
        [.. profile.Levels.Select(level => level.DryTemperatureK)];
}
