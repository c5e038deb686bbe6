using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using Edge.Formats.Text;
using Edge.Physics;

namespace Edge.Formats.Inputs;

/// <summary>Gets at the content of a file that may be gzipped, within the limit on size.</summary>
internal static class Unpacking
{
    public const int TarBlockBytes = 512;

    /// <summary>Without this switch, which .NET reads only once, a cut gzip stream just ends as if it were whole.</summary>
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "It must be set before anything is unpacked.")]
    public static void ReportCutStreams() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    public static bool IsGzip(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    public static bool IsTar(ReadOnlySpan<byte> head) => head.Length > 257 && head[257..].StartsWith("ustar"u8);

    public static FileStream OpenFile(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    /// <summary>The content, unzipped if it is gzip.</summary>
    public static PeekStream Open(Stream stored, int headBytes, out bool gzipped)
    {
        PeekStream content = new(stored, headBytes);
        gzipped = IsGzip(content.Head.Span);
        return gzipped ? new PeekStream(new GZipStream(content, CompressionMode.Decompress), headBytes) : content;
    }

    /// <param name="content">Read to its end.</param>
    /// <param name="expectedBytes">A guess, which saves copying when it is right.</param>
    public static ReadOnlyMemory<byte> ReadAll(Stream content, long expectedBytes)
    {
        // One byte more than is expected or allowed shows whether the end has come.
        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)Math.Clamp(expectedBytes, 0, InputLimits.MaxFileBytes) + 1);
        int length = 0;
        while (true)
        {
            length += content.ReadAtLeast(bytes.AsSpan(length), bytes.Length - length, throwOnEndOfStream: false);
            if (length < bytes.Length)
            {
                return bytes.AsMemory(0, length);
            }

            if (length > InputLimits.MaxFileBytes)
            {
                throw InputLimits.TooLarge("the file");
            }

            Array.Resize(ref bytes, Math.Min(Math.Max(4 * length, 1 << 16), InputLimits.MaxFileBytes + 1));
        }
    }

    /// <summary>Runs a read, and gives a failure of the file system or of the gzip layer as bad input.</summary>
    public static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw new InputException(CauseOf(fault), fault);
        }
    }

    private static string CauseOf(Exception fault) => fault switch
    {
        FileNotFoundException or DirectoryNotFoundException => "no such file or folder",
        UnauthorizedAccessException => "permission to read it is denied",
        InvalidDataException => "the gzip file is cut short or damaged",
        _ => $"it cannot be read: {OneLine.Of(fault.Message, 200)}",
    };
}
