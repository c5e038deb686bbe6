using System.Runtime;
using Edge.Firmware.CortexM7.Boards;
using Edge.Firmware.CortexM7.Boards.Mps2;
using Edge.Firmware.CortexM7.Boards.Nucleo;
using Edge.Firmware.CortexM7.Core;
using Internal.Runtime;

namespace Edge.Firmware.CortexM7;

/// <summary>
/// What start-up and the vector table call. Both boards are linked from one compiled object,
/// so the machine code that the emulator tests is the code that the real board runs.
/// </summary>
internal static unsafe class EntryPoints
{
    /// <summary>A static reference would need the collector's start-up code. Objects never move, so the address will do.</summary>
    private static nint _loopAddress;

#pragma warning disable CS8500 // Pointers to a reference, for the reason above.
    private static BareLoop Loop
    {
        get
        {
            nint address = _loopAddress;
            return *(BareLoop*)&address;
        }

        set => _loopAddress = *(nint*)&value;
    }
#pragma warning restore CS8500

    [RuntimeExport("main_mps2_an500")]
    public static void MainMps2An500()
    {
        StartRuntime();
        Run(new Mps2An500());
    }

    [RuntimeExport("main_nucleo_h743zi")]
    public static void MainNucleoH743Zi()
    {
        NucleoH743Zi.MendAxiSram();
        StartRuntime();
        Run(new NucleoH743Zi());
    }

    [RuntimeExport("on_link")]
    public static void OnLink() => Loop.Ports.OnLink();

    [RuntimeExport("on_receiver")]
    public static void OnReceiver() => Loop.Ports.OnReceiver();

    [RuntimeExport("on_tick")]
    public static void OnTick(uint interruptedAddress) => Loop.OnTick(interruptedAddress);

    private static void StartRuntime()
    {
        Image* image = Image.Get();
        Processor.TrapDivisionByZero();
        MemoryProtection.Enable(image);
        Heap.Prepend((byte*)image->FastHeapStart, (byte*)image->FastHeapEnd);
        Heap.Prepend((byte*)image->SecondHeapStart, (byte*)image->SecondHeapEnd);
        Heap.Prepend((byte*)image->HeapStart, (byte*)image->HeapEnd);
    }

    private static void Run(BareBoard board)
    {
        Loop = new BareLoop(board);
        Loop.Run();
    }
}
