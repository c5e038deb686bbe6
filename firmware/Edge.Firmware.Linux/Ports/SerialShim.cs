using System.IO.Ports;
using System.Runtime.InteropServices;
using Edge.Firmware.Linux.Posix;
using Microsoft.Win32.SafeHandles;

namespace Edge.Firmware.Linux.Ports;

/// <summary>
/// System.IO.Ports calls a small native library that comes only as a shared object. The published program carries it as a resource
/// and loads it from memory, so that one file is all that a board needs.
/// </summary>
internal static class SerialShim
{
    private const string Name = "libSystem.IO.Ports.Native";

    private static readonly Lazy<nint> Library = new(() =>
    {
        NativeLibrary.SetDllImportResolver(typeof(SerialPort).Assembly, (name, _, _) => name == Name ? Library!.Value : 0);
        return Load();
    });

    /// <summary>Call before a port is opened.</summary>
    public static void Install() => _ = Library.Value;

    /// <returns>Zero leaves the search to the runtime, which looks beside the program.</returns>
    private static nint Load()
    {
        using Stream? resource = typeof(SerialShim).Assembly.GetManifestResourceStream(Name);
        if (resource is null)
        {
            return 0;
        }

        using Descriptor memory = new(Libc.CreateInMemory(Name, 0), Name);
        using (FileStream copy = new(new SafeFileHandle(memory.Number, ownsHandle: false), FileAccess.Write))
        {
            resource.CopyTo(copy);
        }

        return NativeLibrary.TryLoad($"/proc/self/fd/{memory.Number}", out nint library) ? library : 0;
    }
}
