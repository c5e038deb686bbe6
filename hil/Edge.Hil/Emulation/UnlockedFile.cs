using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Edge.Hil.Emulation;

/// <summary>Reads a file that a running payload has locked. .NET's own opening asks for a lock too, and fails.</summary>
internal static class UnlockedFile
{
    private const int ReadOnlyCloseOnExec = 0x80000;

    public static byte[] ReadAllBytes(string path)
    {
        int number = open(Encoding.UTF8.GetBytes(path + '\0'), ReadOnlyCloseOnExec);
        using SafeFileHandle file = number >= 0 ? new(number, ownsHandle: true) : throw new IOException($"{path} cannot be opened");
        byte[] bytes = new byte[RandomAccess.GetLength(file)];
        return bytes[..RandomAccess.Read(file, bytes, 0)];
    }

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);
}
