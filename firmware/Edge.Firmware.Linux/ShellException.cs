using System.Runtime.InteropServices;

namespace Edge.Firmware.Linux;

/// <summary>A file, port or device that cannot be used. The message is the one line that the user sees.</summary>
internal sealed class ShellException(string name, string cause) : Exception($"{name}: {cause}")
{
    public string Cause => cause;

    /// <summary>For the system call that has just failed.</summary>
    public static ShellException FromErrno(string name) => new(name, Marshal.GetLastPInvokeErrorMessage());
}
