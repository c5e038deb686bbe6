using System.Diagnostics;
using Edge.Replay.Stations;

namespace Edge.Replay.Targets;

/// <summary>A running payload: bytes go in by <see cref="Write"/>, and come out in the <see cref="Inbox"/>.</summary>
internal abstract class Board : IDisposable
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    public Inbox Inbox { get; } = new();

    /// <summary>The rig started it, and it sends its start event once it listens.</summary>
    public virtual bool AnnouncesStart => true;

    /// <summary>False for one that takes all its input at once, and for which no time passes.</summary>
    public virtual bool KeepsTime => true;

    /// <summary>How much may be sent ahead of an answer, on a line with no flow control.</summary>
    public virtual int? WindowBytes => null;

    public virtual TimeSpan Now => _clock.Elapsed;

    public static void ThrowIfStopped(CancellationToken stop)
    {
        if (stop.IsCancellationRequested)
        {
            throw new TargetException("stopped on request");
        }
    }

    /// <returns>False if the board has gone, or did not take the bytes in time.</returns>
    public abstract bool Write(byte[] bytes, TimeSpan timeout);

    /// <summary>Says that an answer is now awaited.</summary>
    public virtual void Flush()
    {
    }

    /// <summary>Lets time pass with no input.</summary>
    public virtual void Wait(TimeSpan time, CancellationToken stop)
    {
        if (time > TimeSpan.Zero && KeepsTime)
        {
            stop.WaitHandle.WaitOne(time);
            ThrowIfStopped(stop);
        }
    }

    /// <summary>Ends the payload without warning, and starts it again on the same storage.</summary>
    public virtual void Restart() => throw new NotSupportedException();

    /// <summary>Cuts the power once so many more bytes have gone to storage, on a board where that can be aimed.</summary>
    public virtual void ArmPowerCut(int afterBytes)
    {
    }

    public abstract void Dispose();
}
