using Edge.Retrieval;

namespace Edge.Payload;

/// <summary>The fixed set of occultations that can be tracked at once, found by their numbers.</summary>
internal sealed class Channels
{
    private readonly Occultation[] _occultations;
    private readonly bool[] _busy;

    public Channels(int count, int points)
    {
        _occultations = new Occultation[count];
        _busy = new bool[count];
        for (int channel = 0; channel < count; channel++)
        {
            _occultations[channel] = new Occultation(points);
        }
    }

    public Occultation? Find(int number)
    {
        for (int channel = 0; channel < _busy.Length; channel++)
        {
            if (_busy[channel] && _occultations[channel].Header.Number == number)
            {
                return _occultations[channel];
            }
        }

        return null;
    }

    /// <summary>The open occultation that began first, or null if none is open.</summary>
    public Occultation? Oldest()
    {
        Occultation? oldest = null;
        for (int channel = 0; channel < _busy.Length; channel++)
        {
            if (_busy[channel] && (oldest is null || _occultations[channel].Header.StartGpsS < oldest.Header.StartGpsS))
            {
                oldest = _occultations[channel];
            }
        }

        return oldest;
    }

    /// <returns>False if every channel is busy.</returns>
    public bool Open(OccultationHeader header)
    {
        for (int channel = 0; channel < _busy.Length; channel++)
        {
            if (!_busy[channel])
            {
                _busy[channel] = true;
                _occultations[channel].Start(header);
                return true;
            }
        }

        return false;
    }

    public void Release(Occultation occultation)
    {
        for (int channel = 0; channel < _busy.Length; channel++)
        {
            _busy[channel] &= _occultations[channel] != occultation;
        }
    }
}
