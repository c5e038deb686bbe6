using System;
using Edge.Firmware.Esp32;
using Edge.Payload;

namespace Edge.Hil.NanoHarness;

/// <summary>Stands in for the ESP32's serial port, under the firmware's own loop, threads and ring.</summary>
internal sealed class ReplayLine : SerialLine
{
    /// <summary>Smaller than an occultation, as on a board without PSRAM, so that the ring fills and wraps.</summary>
    private const int RingBytes = 16 * 1024;

    /// <summary>A prime, so that reads end anywhere in a frame and in the ring.</summary>
    private const int LargestReadBytes = 997;

    private readonly byte[][] _received;
    private readonly PayloadLoop _loop;
    private int _parcel;
    private int _next;

    public ReplayLine(byte[][] received, Storage? storage)
    {
        _received = received;
        _loop = new PayloadLoop(this, RingBytes, storage) { KeepsTime = false };
    }

    public void Run()
    {
        try
        {
            _loop.Run();
        }
        finally
        {
            // After a fault, the reading thread would keep the interpreter alive.
            _loop.Stop();
        }
    }

    public override int ReadArrived(byte[] buffer, int offset, int count)
    {
        if (_parcel == _received.Length)
        {
            _loop.Stop();
            return 0;
        }

        byte[] parcel = _received[_parcel];
        count = count < LargestReadBytes ? count : LargestReadBytes;
        count = count < parcel.Length - _next ? count : parcel.Length - _next;
        Array.Copy(parcel, _next, buffer, offset, count);
        _next = (_next + count) % parcel.Length;
        _parcel += _next == 0 ? 1 : 0;
        return count;
    }

    public override void Send(byte[] frame, int length) =>
        Host.Say(Protocol.Frame, Convert.ToBase64String(frame, 0, length));
}
