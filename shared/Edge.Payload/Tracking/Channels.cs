using Edge.Link.Control;
using Edge.Retrieval;

namespace Edge.Payload.Tracking;

/// <summary>The memory in which one occultation is tracked.</summary>
internal sealed class Channel(RetrievalMode largestMode) : Presence
{
    private readonly RetrievalMode _largestMode = largestMode;

    public readonly Occultation Occultation = new(largestMode);

    public bool HasSamples;

    /// <summary>To an occultation that the payload found itself. The link's packets and time-outs do not touch it then.</summary>
    public bool IsLent;

    /// <param name="header">Its mode becomes the one that is used.</param>
    /// <param name="commandedMode">The value of <see cref="Parameter.Mode"/>.</param>
    public void Start(OccultationHeader header, int commandedMode)
    {
        RetrievalMode wanted = commandedMode == ParameterLimits.ReceiversMode ? header.Mode : (RetrievalMode)commandedMode;
        header.Mode = Resolution.Fits(wanted, _largestMode) ? wanted : _largestMode;
        Occultation.Start(header);
        HasSamples = false;
    }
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
            if (!channel.Busy && !channel.IsLent)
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
            busy += channel.Busy || channel.IsLent ? 1 : 0;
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
