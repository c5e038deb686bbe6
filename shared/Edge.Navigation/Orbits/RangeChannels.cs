using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;

namespace Edge.Navigation.Orbits;

/// <summary>Gives the satellites in view their channels, and keeps a record of those that disagree with the rest.</summary>
internal sealed class RangeChannels
{
    private const double LongestIdleS = 120;

    /// <summary>A code this far out may mean a false ephemeris, whose phase would drift too slowly to be caught.</summary>
    private const double GrossM = 30;

    /// <summary>A disagreement counts one and an agreement halves the count, so it takes two in a row to be doubted.</summary>
    private const double DoubtedStrikes = 1.6;
    private const double MostStrikes = 8;

    /// <summary>A doubt outlasts the satellite's setting, but not its absence behind the Earth.</summary>
    private const double ForgettingS = 900;

    public readonly RangeMeasurement[] Codes = new RangeMeasurement[OrbitState.Channels];
    public readonly RangeMeasurement[] Phases = new RangeMeasurement[OrbitState.Channels];

    private readonly RangeChannel[] _channels = new RangeChannel[OrbitState.Channels];
    private readonly double[] _strikes = new double[Gnss.Slots];

    /// <summary>The code less the range, for a satellite with a clear ray and no channel; otherwise missing.</summary>
    private readonly double[] _spareCodesM = new double[Gnss.Slots];
    private readonly LineOfSight _sight = new();
    private readonly OrbitEstimate _estimate;
    private readonly EphemerisTable _ephemerides;

    public RangeChannels(OrbitEstimate estimate, EphemerisTable ephemerides)
    {
        _estimate = estimate;
        _ephemerides = ephemerides;
        for (int i = 0; i < OrbitState.Channels; i++)
        {
            _channels[i] = new RangeChannel(estimate, i);
            Codes[i] = _channels[i].Code;
            Phases[i] = _channels[i].Phase;
        }
    }

    public bool Doubts(int slot) => _strikes[slot] > DoubtedStrikes;

    public void Reset()
    {
        foreach (RangeChannel channel in _channels)
        {
            channel.Close();
        }

        for (int slot = 0; slot < Gnss.Slots; slot++)
        {
            _strikes[slot] = 0;
        }
    }

    public void Advance(double stepS)
    {
        foreach (RangeChannel channel in _channels)
        {
            channel.Advance(stepS);
        }

        for (int slot = 0; slot < Gnss.Slots; slot++)
        {
            _strikes[slot] = _strikes[slot] < 0.01 ? 0 : _strikes[slot] * (1 - stepS / ForgettingS);
        }
    }

    /// <summary>Offers the measurements of the satellites with clear rays, as made at a moment of true GPS time.</summary>
    public void Offer(Sky sky, int week, double secondS, Vector antennaM)
    {
        foreach (RangeChannel channel in _channels)
        {
            channel.Withdraw();
        }

        for (int slot = 0; slot < Gnss.Slots; slot++)
        {
            _spareCodesM[slot] = Scalar.Missing;
        }

        for (int i = 0; i < sky.Count; i++)
        {
            TrackedSatellite satellite = sky.InView[i];
            Ephemeris? ephemeris = _ephemerides.Find(satellite.Slot, week, secondS);
            if (ephemeris is null || LineOfSight.CodeM(satellite) == Scalar.Missing)
            {
                continue;
            }

            _sight.Trace(ephemeris, week, secondS, antennaM);
            RangeChannel? channel = _sight.IsClear ? ChannelFor(ephemeris) : null;
            if (channel is not null)
            {
                channel.Follow(ephemeris, _sight, week, secondS, antennaM);
                channel.Offer(satellite, _sight);
            }
            else if (_sight.IsClear)
            {
                _spareCodesM[satellite.Slot] = LineOfSight.CodeM(satellite) - _sight.RangeM;
            }
        }

        foreach (RangeChannel channel in _channels)
        {
            if (channel.IdleS > LongestIdleS)
            {
                channel.Close();
            }
        }
    }

    public void UpdateByCode()
    {
        foreach (RangeChannel channel in _channels)
        {
            if (channel.Code.Offered && !channel.Code.Rejected)
            {
                _estimate.Update(channel.Code);
            }
        }

        foreach (RangeChannel channel in _channels)
        {
            if (channel.Code.Rejected && Scalar.Abs(_estimate.Innovation(channel.Code)) > GrossM)
            {
                channel.DropPhase();
            }
        }

        // A satellite that the filter has no room for may still be occulted, and so is checked roughly.
        for (int slot = 0; slot < Gnss.Slots; slot++)
        {
            if (_spareCodesM[slot] != Scalar.Missing)
            {
                Judge(slot, Scalar.Abs(_spareCodesM[slot] - _estimate.State[OrbitState.Clock]) > 3 * GrossM);
            }
        }
    }

    public void UpdateByPhase()
    {
        foreach (RangeChannel channel in _channels)
        {
            channel.UpdateByPhase();
            if (channel.Code.Offered)
            {
                Judge(channel.Slot, channel.Code.Rejected || channel.Phase.Rejected);
            }
        }
    }

    private void Judge(int slot, bool disagrees) =>
        _strikes[slot] = disagrees ? Scalar.Min(_strikes[slot] + 1, MostStrikes) : _strikes[slot] / 2;

    /// <returns>The satellite's own, or else a free one; null if all are taken.</returns>
    private RangeChannel? ChannelFor(Ephemeris ephemeris)
    {
        RangeChannel? free = null;
        foreach (RangeChannel channel in _channels)
        {
            if (channel.Slot == ephemeris.Slot)
            {
                return channel;
            }

            free = free is null && channel.Slot == Gnss.NoSlot ? channel : free;
        }

        free?.Open(ephemeris);
        return free;
    }
}
