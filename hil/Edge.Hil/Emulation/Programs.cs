using Edge.Replay.Targets;

namespace Edge.Hil.Emulation;

/// <summary>Finds programs on the path.</summary>
internal static class Programs
{
    public static string? Find(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => Path.Join(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name))
        .FirstOrDefault(File.Exists);

    /// <exception cref="TargetException">It is not installed.</exception>
    public static string Require(string name, string debianPackage) =>
        Find(name) ?? throw new TargetException($"{name} is not installed. On Debian: apt-get install {debianPackage}");
}
