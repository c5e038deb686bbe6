using System.Runtime.InteropServices;

namespace Edge.Codes;

/// <summary>The functions of <c>eccodes.h</c> that we use, under their own names. C's long is as wide as a pointer.</summary>
internal static unsafe partial class Native
{
    /// <summary>Names the library's file, where the system would not find it.</summary>
    public const string PathVariable = "EDGE_RO_ECCODES";

    public const int NotFound = -10;
    public const double Missing = -1e100;

    private const string Library = "eccodes";

    // Debian has the name without a version only in its development package.
    private static readonly string[] UsualNames = ["libeccodes.so.0", Library, "/opt/homebrew/lib/libeccodes.dylib"];

    public static bool TryLoad()
    {
        string[] names = Environment.GetEnvironmentVariable(PathVariable) is { Length: > 0 } path ? [path] : UsualNames;
        foreach (string name in names)
        {
            if (NativeLibrary.TryLoad(name, typeof(Native).Assembly, null, out nint library)
                && NativeLibrary.TryGetExport(library, nameof(codes_handle_new_from_message_copy), out _))
            {
                NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (wanted, _, _) => wanted == Library ? library : 0);
                return true;
            }
        }

        return false;
    }

    [LibraryImport(Library)]
    public static partial nint codes_handle_new_from_message_copy(nint context, ReadOnlySpan<byte> message, nuint length);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint codes_handle_new_from_samples(nint context, string sample);

    [LibraryImport(Library)]
    public static partial int codes_handle_delete(nint handle);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int codes_set_long(nint handle, string key, nint value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int codes_set_double(nint handle, string key, double value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int codes_set_long_array(nint handle, string key, ReadOnlySpan<nint> values, nuint count);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int codes_set_double_array(nint handle, string key, ReadOnlySpan<double> values, nuint count);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int codes_get_size(nint handle, string key, out nuint count);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int codes_get_double_array(nint handle, string key, Span<double> values, ref nuint count);

    [LibraryImport(Library)]
    public static partial int codes_get_message(nint handle, out byte* message, out nuint length);

    [LibraryImport(Library)]
    public static partial nint codes_get_error_message(int code);
}
