using Edge.Retrieval;

namespace Edge.Payload.Tracking;

/// <summary>The memory in which one occultation is tracked.</summary>
internal sealed class Channel(RetrievalMode largestMode) : Presence
{
    public readonly Occultation Occultation = new(largestMode);

    public bool HasSamples;
}

/// <summary>The fixed set of channels, and a short memory of the occultations that found them all busy.</summary>
internal sealed class Channels
{
    private const int RefusalsKept = 8;

    public readonly Channel[] All;

    private readonly Presence[] _refused = new Presence[RefusalsKept];
    private int _nextRefusal;

    public Channels(int count, RetrievalMode largestMode)
    {
        All = new Channel[count];
        for (int i = 0; i < count; i++)
        {
            All[i] = new Channel(largestMode);
        }

        for (int i = 0; i < RefusalsKept; i++)
        {
            _refused[i] = new Presence();
        }
    }

    public Channel? Find(int number)
    {
        foreach (Channel channel in All)
        {
            if (channel.Busy && channel.Number == number)
            {
                return channel;
            }
        }

        return null;
    }

    public Channel? FindFree()
    {
        foreach (Channel channel in All)
        {
            if (!channel.Busy)
            {
                return channel;
            }
        }

        return null;
    }

    /// <summary>The busy channel that was heard from longest ago.</summary>
    public Channel? FindQuietest()
    {
        Channel? quietest = null;
        foreach (Channel channel in All)
        {
            quietest = channel.Busy && (quietest is null || channel.HeardS < quietest.HeardS) ? channel : quietest;
        }

        return quietest;
    }

    public int CountBusy()
    {
        int busy = 0;
        foreach (Channel channel in All)
        {
            busy += channel.Busy ? 1 : 0;
        }

        return busy;
    }

    public Presence? FindRefused(int number)
    {
        foreach (Presence refused in _refused)
        {
            if (refused.Busy && refused.Number == number)
            {
                return refused;
            }
        }

        return null;
    }

    /// <summary>A place to note a refusal, at the cost of the oldest.</summary>
    public Presence NextRefusal()
    {
        _nextRefusal = (_nextRefusal + 1) % RefusalsKept;
        return _refused[_nextRefusal];
    }
}
