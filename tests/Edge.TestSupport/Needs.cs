using System.Diagnostics.CodeAnalysis;
using Edge.Formats;
using Edge.Formats.Wmo;

namespace Edge.TestSupport;

/// <summary>Skips a test. CI installs all but nanoCLR and the reference data, so there a lack fails.</summary>
internal static class Needs
{
    public static void That([DoesNotReturnIf(false)] bool met, string lack) =>
        That(met, lack, Environment.GetEnvironmentVariable("CI"));

    public static void That([DoesNotReturnIf(false)] bool met, string lack, string? ci)
    {
        Assert.True(met || string.IsNullOrEmpty(ci), $"{lack} In CI that is no reason to skip.");
        Assert.SkipUnless(met, lack);
    }

    public static void NanoClr([DoesNotReturnIf(false)] bool configured, string lack) => Assert.SkipUnless(configured, lack);

    public static void ReferenceData(string path) => Assert.SkipUnless(Path.Exists(path), $"{path} is not there.");

    public static void Linux() => That(OperatingSystem.IsLinux(), "It needs Linux.");

    public static void EcCodesLibrary() => That(EcCodes.WhyUnavailable is null, "ecCodes is not installed.");

    /// <returns>Its path.</returns>
    public static string Program(string name)
    {
        string? path = ChildProcess.Find(name);
        That(path is not null, $"{name} is not installed.");
        return path;
    }
}
