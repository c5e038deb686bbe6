namespace Edge.Formats.Bufr;

/// <summary>
/// The part of a message that a variational retrieval fills. NaN is missing, and sigmas are one standard deviation.
/// </summary>
/// <param name="Levels">Rising.</param>
internal sealed record BufrMeteorology(IReadOnlyList<MeteorologyLevel> Levels)
{
    public double SurfaceGeopotentialHeightM { get; init; } = double.NaN;

    public double SurfacePressureHpa { get; init; } = double.NaN;

    public double SurfacePressureSigmaHpa { get; init; } = double.NaN;

    /// <summary>False if the retrieval did not converge, or failed its checks.</summary>
    public bool Nominal { get; init; } = true;
}

/// <summary>Specific humidity is in kg/kg.</summary>
internal readonly record struct MeteorologyLevel(
    double GeopotentialHeightM,
    double PressureHpa,
    double TemperatureK,
    double SpecificHumidity,
    double PressureSigmaHpa,
    double TemperatureSigmaK,
    double SpecificHumiditySigma);
