using Edge.Physics;

namespace Edge.Formats;

/// <summary>What a file may hold. docs/formats.md states the same figures.</summary>
internal static class InputLimits
{
    public const int MaxFileBytes = 64 << 20;
    public const int MaxSamples = 200_000;
    public const int MaxSignals = 16;
    public const double MinDurationS = 5;
    public const double MaxDurationS = 600;

    /// <summary>In one file of precise orbits or clocks. A day of 130 satellites every 5 s is 2.2 million.</summary>
    public const int MaxPreciseRecords = 5_000_000;

    public static InputException TooManyRecords() =>
        new($"the file is past the limit of {MaxPreciseRecords / 1_000_000} million records");

    public static InputException TooLarge(string what) => new($"{what} is past the limit of {MaxFileBytes >> 20} MiB unpacked");
}
