namespace Edge.Payload;

/// <summary>Where a payload's frames go: a serial port, a file, a test.</summary>
public abstract class Downlink
{
    /// <summary>Sends one whole frame. The array is the payload's, and is used again as soon as this returns.</summary>
    /// <param name="frame">The frame, from index zero.</param>
    /// <param name="length">At most 1,024.</param>
    public abstract void Send(byte[] frame, int length);
}
