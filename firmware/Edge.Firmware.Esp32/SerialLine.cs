using Edge.Payload;

namespace Edge.Firmware.Esp32;

/// <summary>One serial port: the receiver's bytes come in on it, and the downlink goes out.</summary>
public abstract class SerialLine : Downlink
{
    /// <summary>Takes what has arrived, up to <paramref name="count"/> bytes, without waiting for more.</summary>
    /// <returns>How many bytes were taken, which may be none.</returns>
    public abstract int ReadArrived(byte[] buffer, int offset, int count);
}
