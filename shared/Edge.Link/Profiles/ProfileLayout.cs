namespace Edge.Link.Profiles;

/// <summary>What the encoder and the decoder of a profile's levels agree on.</summary>
internal static class ProfileLayout
{
    /// <summary>The most levels that a ladder may have.</summary>
    public const int MostLevels = 1024;

    public const int StepUnitM = 10;
    public const double TemperatureUnitK = 0.01;
    public const int MostCoarsening = 15;

    /// <summary>Values are coded as second differences, and sigmas as first.</summary>
    public const int ValueOrder = 2;
    public const int SigmaOrder = 1;

    /// <summary>Sigmas are coded at a series' first level, every so many from there, and at its last.</summary>
    public static int SigmaCount(int levels, int stride) => (levels + stride - 2) / stride + 1;
}
