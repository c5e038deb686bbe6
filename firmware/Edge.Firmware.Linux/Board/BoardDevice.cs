using Edge.Payload;

namespace Edge.Firmware.Linux.Board;

/// <summary>What the payload is doing, for a device that shows it.</summary>
internal enum Activity
{
    Idle,
    Tracking,
    Unhealthy,
}

/// <summary>A sensor or an indicator that the payload can do without. Any of its members may throw.</summary>
internal abstract class BoardDevice : IDisposable
{
    /// <summary>Called about once a second. It must not allocate.</summary>
    public abstract void Update(BoardReadings readings, Activity activity);

    public abstract void Dispose();
}
