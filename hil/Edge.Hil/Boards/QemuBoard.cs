using Edge.Formats;
using Edge.Hil.Emulation;

namespace Edge.Hil.Boards;

/// <summary>An emulated MPS2-AN500 that runs an image. A write waits while the firmware's ring is full.</summary>
internal sealed class QemuBoard : StreamBoard
{
    public const string Program = "qemu-system-arm";

    /// <summary>
    /// While the core is awake, its clock counts instructions, 4 ns each, which is about a real board's pace.
    /// On the host's clock, a busy host would set off the watchdog.
    /// </summary>
    public const int UsualShift = 2;

    private readonly ControlSocket _monitorSocket = new();
    private readonly QemuMailbox? _mailbox;
    private readonly ChildProcess _qemu;
    private readonly Task _listening;

    /// <param name="imagePath">An ELF file.</param>
    /// <param name="shift">An instruction takes two to this power of nanoseconds.</param>
    /// <param name="usesMailbox">Whether input goes through shared memory, which is far quicker than the UART.</param>
    /// <param name="moreArguments">For QEMU.</param>
    public QemuBoard(string imagePath, int shift = UsualShift, bool usesMailbox = false, params string[] moreArguments)
    {
        try
        {
            _mailbox = usesMailbox ? new QemuMailbox() : null;

            // The multiplexer is there for its buffer, which makes input six times as fast. No byte is its escape character.
            _qemu = BoardProgram.Start(
            [
                Program, "-machine", "mps2-an500", "-nodefaults", "-display", "none", "-icount", $"shift={shift}",
                "-chardev", "stdio,id=uart,signal=off,mux=on", "-echr", "256", "-serial", "chardev:uart",
                "-qmp", _monitorSocket.Address, "-kernel", imagePath, .. _mailbox?.Arguments ?? [], .. moreArguments,
            ]);
        }
        catch
        {
            _monitorSocket.Dispose();
            _mailbox?.Dispose();
            throw;
        }

        Monitor = new QemuMonitor(_monitorSocket);
        _listening = Listen(buffer => _qemu.Output.Read(buffer), _qemu.HowItEnded);
    }

    public QemuMonitor Monitor { get; }

    public override void Restart() => Monitor.PressReset();

    public override void Dispose()
    {
        _qemu.Dispose();
        _listening.Wait();
        _monitorSocket.Dispose();
        _mailbox?.Dispose();
    }

    protected override void WriteBlocking(byte[] bytes)
    {
        if (_mailbox is null)
        {
            _qemu.Input.Write(bytes);
        }
        else
        {
            _mailbox.Write(bytes);
        }
    }
}
