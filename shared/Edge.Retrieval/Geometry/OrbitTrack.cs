using Edge.Numerics;

namespace Edge.Retrieval.Geometry;

/// <summary>
/// The orbit states of one occultation, thinned to a fixed number however long it lasts.
/// It also tells when the line of sight is so high or so low that samples are of no use.
/// </summary>
internal sealed class OrbitTrack
{
    public const int Capacity = 24;

    /// <summary>Samples are binned while the straight line is this near the surface. Lower rays are no longer single.</summary>
    public const double SampleWindowM = 115e3;

    /// <summary>States are kept this much further, so that the orbits cover every sample that counts.</summary>
    private const double MarginM = 15e3;

    /// <summary>From the Earth's centre: a receiver from 150 km up to 2,600 km, and a transmitter to beyond geostationary.</summary>
    private const double LowestReceiverM = 6.52e6;
    private const double HighestReceiverM = 9e6;
    private const double LowestTransmitterM = 1e7;
    private const double HighestTransmitterM = 5e7;

    /// <summary>A state that comes a little early for its turn is still kept.</summary>
    private const double SpacingShare = 0.9;

    public readonly double[] TimesS = new double[Capacity];

    private readonly double[] _positionsM = new double[6 * Capacity];
    private readonly StraightLine _line = new();
    private double _spacingS;
    private double _bottomM;

    public int Count { get; private set; }

    /// <summary>Of the straight line at the latest state.</summary>
    public double HeightM { get; private set; }

    /// <summary>How fast that height was changing; zero until there are two states.</summary>
    public double SpeedMPerS { get; private set; }

    /// <summary>Whether the line of sight is in the atmosphere, and its speed known.</summary>
    public bool InWindow => SpeedMPerS > 0 && HeightM > _bottomM && HeightM < SampleWindowM;

    /// <summary>The time of the latest state that was possible, in the window or not.</summary>
    public double LatestS { get; private set; }

    /// <summary>Whether any state had satellites where satellites can be.</summary>
    public bool SawPossibleState { get; private set; }

    /// <param name="bottomM">The lowest straight line of which samples are wanted.</param>
    public void Clear(double bottomM)
    {
        _bottomM = bottomM;
        Count = 0;
        SpeedMPerS = 0;
        SawPossibleState = false;
        _spacingS = 0;
    }

    /// <param name="timeS">Of reception. It must be later than the last.</param>
    /// <param name="receiverM">Earth-fixed.</param>
    /// <param name="transmitterM">At transmission, on the same axes.</param>
    /// <returns>False if it was passed over.</returns>
    public bool Add(double timeS, Vector receiverM, Vector transmitterM)
    {
        if ((SawPossibleState && timeS <= LatestS) || !IsBetween(receiverM, LowestReceiverM, HighestReceiverM)
            || !IsBetween(transmitterM, LowestTransmitterM, HighestTransmitterM))
        {
            return false;
        }

        _line.Join(receiverM, transmitterM);
        double heightM = Wgs84.RoughHeightM(_line.ReceiverLegM > 0 ? _line.PerigeeM : receiverM);
        SpeedMPerS = SawPossibleState ? Scalar.Abs(Scalar.Ratio(heightM - HeightM, timeS - LatestS)) : 0;
        SawPossibleState = true;
        HeightM = heightM;
        LatestS = timeS;
        if (heightM > SampleWindowM + MarginM || heightM < _bottomM - MarginM)
        {
            return true;
        }

        // The last state is provisional until it is a full step beyond the one before.
        if (Count > 1 && TimesS[Count - 1] - TimesS[Count - 2] < _spacingS)
        {
            Count--;
        }
        else if (Count == Capacity)
        {
            Thin();
        }

        Store(Count++, timeS, receiverM, transmitterM);
        return true;
    }

    /// <param name="state">Which state.</param>
    /// <param name="satellite">Zero for the receiver, one for the transmitter.</param>
    /// <param name="positionM">Earth-fixed.</param>
    public void Get(int state, int satellite, Vector positionM)
    {
        int at = 6 * state + 3 * satellite;
        positionM.Set(_positionsM[at], _positionsM[at + 1], _positionsM[at + 2]);
    }

    private static bool IsBetween(Vector positionM, double leastM, double mostM)
    {
        double square = positionM.Dot(positionM);
        return square > leastM * leastM && square < mostM * mostM;
    }

    private void Store(int state, double timeS, Vector receiverM, Vector transmitterM)
    {
        TimesS[state] = timeS;
        int at = 6 * state;
        _positionsM[at] = receiverM.X;
        _positionsM[at + 1] = receiverM.Y;
        _positionsM[at + 2] = receiverM.Z;
        _positionsM[at + 3] = transmitterM.X;
        _positionsM[at + 4] = transmitterM.Y;
        _positionsM[at + 5] = transmitterM.Z;
    }

    private void Thin()
    {
        Count = Capacity / 2;
        for (int state = 1; state < Count; state++)
        {
            TimesS[state] = TimesS[2 * state];
            for (int i = 0; i < 6; i++)
            {
                _positionsM[6 * state + i] = _positionsM[12 * state + i];
            }
        }

        _spacingS = SpacingShare * (TimesS[Count - 1] - TimesS[0]) / (Count - 1);
    }
}
