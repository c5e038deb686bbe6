using System.Runtime.InteropServices;
using System.Text;

namespace Edge.Cli.Outputs;

/// <summary>Makes files survive a loss of power. .NET cannot open a folder, so this calls the system.</summary>
internal static class Disk
{
    private const int ReadOnly = 0;
    private const int AccessDenied = 13;
    private const int CannotSync = 22;
    private const int ReadOnlyFileSystem = 30;

    /// <summary>Syncs the files, and then each folder above them, since any of those may be new too.</summary>
    /// <exception cref="IOException">The disk has not taken them.</exception>
    public static void Sync(IEnumerable<string> files)
    {
        string[] real =
            [.. files.Where(file => File.Exists(file) && !ExistingFile.IsStream(file)).Select(file => ExistingFile.Target(file))];
        foreach (string path in real.Concat(OperatingSystem.IsWindows() ? [] : real.SelectMany(Above).Distinct()))
        {
            Sync(path);
        }
    }

    private static string[] Above(string path) => Path.GetDirectoryName(path) is string folder ? [folder, .. Above(folder)] : [];

    private static void Sync(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            using FileStream file = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            file.Flush(flushToDisk: true);
            return;
        }

        int descriptor = open(Encoding.UTF8.GetBytes(path + '\0'), ReadOnly);
        int error = descriptor < 0 || fsync(descriptor) < 0 ? Marshal.GetLastPInvokeError() : 0;
        _ = close(descriptor);
        if (error is not (0 or AccessDenied or CannotSync or ReadOnlyFileSystem))
        {
            throw new IOException($"it cannot be synced to the disk: {Marshal.GetPInvokeErrorMessage(error)}");
        }
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int fsync(int descriptor);

    [DllImport("libc")]
    private static extern int close(int descriptor);
}
