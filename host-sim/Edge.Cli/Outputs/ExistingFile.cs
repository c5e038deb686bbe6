using System.Text;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Link.Framing;
using Edge.Physics;

namespace Edge.Cli.Outputs;

/// <summary>Questions about what is at a path. None throws, and none waits on a pipe.</summary>
internal static class ExistingFile
{
    // Holds any signature, and shows that a file is longer than the longest packet.
    private const int HeadBytes = 2 * Frame.LongestBytes;

    public static bool Bears(string path, ReadOnlySpan<byte> signature) => Head(path).AsSpan().IndexOf(signature) >= 0;

    public static bool Bears(string path, string signature) => Bears(path, Encoding.UTF8.GetBytes(signature));

    /// <summary>A file that no run wrote, so the user's own.</summary>
    public static bool IsForeign(string path, ReadOnlySpan<byte> signature) => File.Exists(path) && !Bears(path, signature);

    /// <summary>If so, a summary would follow what is written there.</summary>
    public static bool IsStandardOutput(string path) => Target(path) == Target("/dev/stdout");

    public static bool IsRecording(string path) => File.Exists(path) && OrElse(false, () =>
        InputItem.OnDisk(path, named: false, () => FolderWalk.OpenWithoutWaiting(path)).ReadRecording() is not null);

    /// <summary>A pipe or a device, which must be written to and never replaced. It cannot be told from an empty file.</summary>
    public static bool IsStream(string path) => File.Exists(path) && new FileInfo(Target(path)) is { Exists: false } or { Length: 0 };

    /// <summary>Where the path leads when every link is followed.</summary>
    public static string Target(string path, RealPaths? known = null) => OrElse(path, () => (known ?? new()).Of(path));

    /// <summary>The entry that writing to the path would replace: links are followed up to its folder only.</summary>
    public static string Entry(string path, RealPaths? known = null) => OrElse(path, () =>
        Path.Join((known ?? new()).Of(Path.GetDirectoryName(Path.GetFullPath(path)) ?? path), Path.GetFileName(path)));

    /// <summary>The first bytes, which are all of a packet.</summary>
    public static byte[] Head(string path) => !File.Exists(path) ? [] : OrElse([], () =>
    {
        using Stream file = FolderWalk.OpenWithoutWaiting(path);
        byte[] head = new byte[HeadBytes];
        return head[..file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    });

    private static T OrElse<T>(T fallback, Func<T> ask)
    {
        try
        {
            return ask();
        }
        catch (Exception fault) when (fault is InputException or ArgumentException || Cause.IsOfFileSystem(fault))
        {
            return fallback;
        }
    }
}
