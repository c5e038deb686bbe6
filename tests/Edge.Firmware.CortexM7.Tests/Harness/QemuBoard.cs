using System.Diagnostics;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>An emulated MPS2-AN500 that runs an image, with its UART on two streams.</summary>
internal sealed class QemuBoard : IDisposable
{
    public const string Program = "qemu-system-arm";

    /// <summary>
    /// While the core is awake, its clock counts instructions, 4 ns each, which is about a real board's pace.
    /// On the host's clock, a busy host would set off the watchdog.
    /// </summary>
    public const int UsualShift = 2;

    private readonly Process _process;

    /// <param name="imagePath">An ELF file.</param>
    /// <param name="shift">An instruction takes two to this power of nanoseconds.</param>
    /// <param name="moreArguments">For QEMU.</param>
    public QemuBoard(string imagePath, int shift = UsualShift, params string[] moreArguments)
    {
        // The multiplexer is there for its buffer, which makes input six times as fast. No byte is its escape character.
        string[] arguments =
        [
            "-machine", "mps2-an500", "-nodefaults", "-display", "none", "-icount", $"shift={shift}",
            "-chardev", "stdio,id=uart,signal=off,mux=on", "-echr", "256", "-serial", "chardev:uart",
            "-kernel", imagePath, .. moreArguments,
        ];
        _process = Process.Start(new ProcessStartInfo(Program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Complaints = _process.StandardError.ReadToEndAsync();
    }

    /// <summary>Takes bytes at any pace: a write waits while the firmware's ring is full.</summary>
    public Stream ToBoard => _process.StandardInput.BaseStream;

    public Stream FromBoard => _process.StandardOutput.BaseStream;

    /// <summary>QEMU's standard error, once it has ended.</summary>
    public Task<string> Complaints { get; }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
