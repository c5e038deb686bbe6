using Edge.Hil.Emulation;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>Enough of GDB's remote protocol to stop the core and upset it, so that the flight image needs no test hooks.</summary>
internal sealed class GdbStub(ControlSocket socket)
{
    public const int StackPointer = 13;
    public const int ProgramCounter = 15;

    private const int RegisterDigits = 8;

    public void Halt()
    {
        socket.Write("\u0003");
        Receive();
    }

    /// <summary>Lets a halted core run until it comes to an address.</summary>
    public void RunTo(uint address)
    {
        Expect($"Z1,{address:x},2");
        Resume();
        Receive();
        Expect($"z1,{address:x},2");
    }

    public void Resume() => Send("c");

    public uint GetRegister(int number) =>
        BitConverter.ToUInt32(Convert.FromHexString(Ask("g").AsSpan(number * RegisterDigits, RegisterDigits)));

    public void SetRegister(int number, uint value) => Expect("G" + Ask("g")
        .Remove(number * RegisterDigits, RegisterDigits)
        .Insert(number * RegisterDigits, Convert.ToHexString(BitConverter.GetBytes(value))));

    public uint ReadWord(uint address) => BitConverter.ToUInt32(Convert.FromHexString(Ask($"m{address:x},4")));

    /// <summary>Overwrites code. QEMU loads the image again at a reset, which mends it.</summary>
    public void Patch(uint address, params ushort[] instructions) =>
        Expect($"M{address:x},{2 * instructions.Length:x}:{Convert.ToHexString([.. instructions.SelectMany(BitConverter.GetBytes)])}");

    private void Expect(string request) => Assert.Equal("OK", Ask(request));

    private string Ask(string request)
    {
        Send(request);
        return Receive();
    }

    private void Send(string request)
    {
        socket.Write($"${request}#{request.Sum(character => character) & 0xFF:x2}");
        socket.ReadUntil('+');
    }

    private string Receive()
    {
        socket.ReadUntil('$');
        string reply = socket.ReadUntil('#');
        socket.Write("+");
        return reply;
    }
}
