using System;
using System.IO;
using System.IO.Ports;
using Edge.Payload;
using nanoFramework.Hardware.Esp32;

namespace Edge.Firmware.Esp32;

/// <summary>All that needs more than the core library. Only the image's project compiles this file, so keep it small.</summary>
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

    /// <summary>On the internal flash.</summary>
    private sealed class StoreFile : FlashFile
    {
        private const string Path = "I:\\edge-ro.store";

        private FileStream? _file;

        protected override int OpenFile()
        {
            _file = new FileStream(Path, FileMode.OpenOrCreate);
            return (int)_file.Length;
        }

        protected override int ReadFile(int position, byte[] bytes, int offset, int count) => At(position).Read(bytes, offset, count);

        protected override void WriteFile(int position, byte[] bytes, int offset, int count) =>
            At(position).Write(bytes, offset, count);

        protected override void CloseFile()
        {
            FileStream? file = _file;
            _file = null;

            // Not Dispose, which on nanoFramework hides a failure to commit.
            file?.Close();
        }

        protected override void DeleteFile() => File.Delete(Path);

        private FileStream At(int position)
        {
            _file!.Position = position;
            return _file;
        }
    }
}
