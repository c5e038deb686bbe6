using System;
using System.IO;
using System.IO.Ports;
using Edge.Payload;
using nanoFramework.Hardware.Esp32;

namespace Edge.Firmware.Esp32;

/// <summary>All that needs more than the core library. Only the .nfproj compiles this file, so keep it small.</summary>
internal sealed class Esp32Board : SerialLine
{
    /// <summary>UART1, which has no pins until it is given some. COM1 is the debugger's.</summary>
    private const string PortName = "COM2";

    /// <summary>Not the usual 16 and 17, which a WROVER module uses for its PSRAM.</summary>
    private const int ReceivePin = 32;
    private const int TransmitPin = 33;

    private const int BaudRate = 115200;

    /// <summary>A third of a second of a full line. The driver takes it twice, from outside the managed heap.</summary>
    private const int DriverBufferBytes = 4096;

    private readonly SerialPort _port;

    private Esp32Board()
    {
        Configuration.SetPinFunction(ReceivePin, DeviceFunction.COM2_RX);
        Configuration.SetPinFunction(TransmitPin, DeviceFunction.COM2_TX);
        _port = new SerialPort(PortName, BaudRate) { ReadBufferSize = DriverBufferBytes };
        _port.Open();

        // Out of reach, or the driver would post an event, and so allocate, for every burst of bytes.
        _port.ReceivedBytesThreshold = DriverBufferBytes + 1;
    }

    public static void Main()
    {
        try
        {
            PayloadLoop loop = new(new Esp32Board(), PayloadLoop.LargestRingBytes, new StoreFile());
            bool restarted = Sleep.GetWakeupCause() == Sleep.WakeupCause.Timer;
            loop.Payload.ReportStart(restarted ? ResetCause.Fault : ResetCause.Unknown, 0);
            loop.Run();
        }
        catch (Exception fault)
        {
            Console.WriteLine(fault.ToString());
        }

        // There is no watchdog to call on, but waking from deep sleep starts the program afresh.
        Sleep.EnableWakeupByTimer(TimeSpan.FromSeconds(5));
        Sleep.StartDeepSleep();
    }

    public override int ReadArrived(byte[] buffer, int offset, int count)
    {
        // Unlike .NET's, this Read waits for the whole count.
        int arrived = _port.BytesToRead;
        return arrived == 0 ? 0 : _port.Read(buffer, offset, arrived < count ? arrived : count);
    }

    public override void Send(byte[] frame, int length) => _port.Write(frame, 0, length);

    /// <summary>
    /// The store, on the internal flash. The interpreter's Flush does not sync, and littlefs commits a file only when it is
    /// closed, so each access opens it anew. A write also copies the rest of the file, which is why it is small.
    /// </summary>
    private sealed class StoreFile : Storage
    {
        private const string Path = "I:\\edge-ro.store";
        private const int Profiles = 16;

        public override int Size => BytesFor(Profiles);

        public override bool Read(int position, byte[] bytes, int offset, int count) => Access(false, position, bytes, offset, count);

        public override bool Write(int position, byte[] bytes, int offset, int count) => Access(true, position, bytes, offset, count);

        private bool Access(bool write, int position, byte[] bytes, int offset, int count)
        {
            try
            {
                using FileStream file = new(Path, FileMode.OpenOrCreate);
                for (file.Position = file.Length; file.Position < Size;)
                {
                    file.Write(new byte[256], 0, 256);
                }

                file.Position = position;
                if (write)
                {
                    file.Write(bytes, offset, count);
                }

                return write || file.Read(bytes, offset, count) == count;
            }
            catch (IOException)
            {
                return false;
            }
        }
    }
}
