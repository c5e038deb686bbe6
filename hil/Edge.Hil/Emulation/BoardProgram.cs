using Edge.Formats;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Replay.Targets;

namespace Edge.Hil.Emulation;

/// <summary>Puts what befalls a firmware or an emulator as a fault of its target.</summary>
internal static class BoardProgram
{
    /// <exception cref="TargetException">It is not installed.</exception>
    public static string Require(string name, string debianPackage) =>
        ChildProcess.Find(name) ?? throw new TargetException($"{name} is not installed. On Debian: apt-get install {debianPackage}");

    /// <exception cref="TargetException">It cannot be started.</exception>
    public static ChildProcess Start(string[] command)
    {
        try
        {
            return new ChildProcess(command);
        }
        catch (InputException fault)
        {
            throw new TargetException(fault.Message, fault);
        }
    }

    /// <summary>Waits for the end, and says how it came; null if the rig ended it.</summary>
    public static string? HowItEnded(this ChildProcess child)
    {
        (int status, string errors) = child.Ended.Result;

        // QEMU always warns that the board's network card has no peer.
        string? last = errors.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .LastOrDefault(line => !line.EndsWith("has no peer", StringComparison.Ordinal));
        return child.IsDisposed ? null
            : $"{child.Name} ended with status {status}{(last is null ? "" : $" ({OneLine.Of(last, 200)})")}";
    }
}
