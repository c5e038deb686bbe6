using Edge.Formats;
using Edge.Replay.Targets;

namespace Edge.Hil.Boards;

/// <summary>A board outside this process, where any read or write may block for ever.</summary>
internal abstract class StreamBoard : Board
{
    private const int GlanceMs = 100;

    public sealed override bool Write(byte[] bytes, TimeSpan timeout)
    {
        Task<bool> writing = OwnThread.Run(() => Survives(() => WriteBlocking(bytes)));
        TimeSpan deadline = Now + timeout;
        bool IsHopeless() => Inbox.ClosedBecause is not null || Now > deadline;
        while (!writing.Wait(GlanceMs))
        {
            if (IsHopeless())
            {
                return false;
            }
        }

        // The reader is about to say why a write failed.
        SpinWait.SpinUntil(() => writing.Result || IsHopeless());
        return writing.Result;
    }

    /// <summary>Disposing of the board must end it.</summary>
    protected abstract void WriteBlocking(byte[] bytes);

    /// <summary>Fills the inbox from a thread of its own.</summary>
    /// <param name="read">Gives 0 at the end.</param>
    /// <param name="whyEnded">Gives null if the rig itself ended the stream.</param>
    protected Task Listen(Func<byte[], int> read, Func<string?> whyEnded) => OwnThread.Run(() =>
    {
        byte[] buffer = new byte[4096];
        bool atEnd = Survives(() =>
        {
            for (int count = read(buffer); count > 0; count = read(buffer))
            {
                Inbox.Put(buffer.AsSpan(0, count));
            }
        });
        if (whyEnded() is string cause)
        {
            Inbox.Close(cause);
        }

        return atEnd;
    });

    /// <returns>False if the stream broke or was closed.</returns>
    protected static bool Survives(Action transfer)
    {
        try
        {
            transfer();
            return true;
        }
        catch (Exception fault)
            when (fault is IOException or InvalidOperationException or OperationCanceledException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
