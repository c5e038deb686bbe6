namespace Edge.Payload;

/// <summary>Where a payload's frames go: a serial port, a file, a test.</summary>
public abstract class Downlink
{
    /// <summary>
    /// The least <see cref="RoomBytes"/> of an idle downlink. Stored profiles are sent only while there is this much,
    /// so that they leave room for new frames.
    /// </summary>
    public const int IdleRoomBytes = 2048;

    /// <summary>
    /// How many bytes <see cref="Send"/> can take now without waiting. The payload sends no frame that does not fit: it counts
    /// it, and goes on with its work. A downlink that does not override this gets every frame, and may make the payload wait.
    /// </summary>
    public virtual int RoomBytes => int.MaxValue;

    /// <summary>Sends one whole frame. The array is the payload's, and is used again as soon as this returns.</summary>
    /// <param name="frame">The frame, from index zero.</param>
    /// <param name="length">At most 1,024.</param>
    public abstract void Send(byte[] frame, int length);
}
