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

    public static InputException TooLarge(string what) => new($"{what} is past the limit of {MaxFileBytes >> 20} MiB unpacked");
}
