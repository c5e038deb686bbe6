using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval.Calibration;

namespace Edge.Navigation.Finding;

/// <summary>A satellite high above the air, whose phase shows the receiver's clock (de Groot 2008, 2.3.4).</summary>
internal sealed class Reference
{
    public const int FullWeight = 15;

    /// <summary>The ionosphere's filter counts time in these ticks, since the rate may change.</summary>
    private const double TickS = 1e-3;

    /// <summary>
    /// The transmitters' clocks err alike, so strong signals weigh the same. At these strengths the noise of either carrier,
    /// as it reaches the smoothed Doppler, is as large as a clock's error of 1 mm/s, and the weight is halved.
    /// </summary>
    private const double HalvingFirstDbHz = 36;
    private const double HalvingSecondDbHz = 24;

    public readonly RangeModel Range = new();

    /// <summary>Null while this place is free.</summary>
    public TrackedSatellite? Satellite;

    /// <summary>These hold for as long as it serves, so that the ground can work out the same mean.</summary>
    public readonly Ephemeris Ephemeris = new();
    public int Weight;

    /// <summary>By then its ionosphere has been followed for long enough to add little noise.</summary>
    public double ServesFromS;

    /// <summary>What its code and its phase say of the clock at this epoch; <c>Scalar.Missing</c> if they say nothing.</summary>
    public double CodeM;
    public double VoteM;

    /// <summary>Epochs at which its code agreed with the others', less those at which it did not, since it was last watched.</summary>
    public int CodeVerdict;

    /// <summary>From the agreed clock, since it was last watched; and the running mean of its rate.</summary>
    public double DriftM;
    public double SteadyDriftMPerS;

    private readonly ReferenceIonosphere _ionosphere = new();
    private double _startS;
    private double _secondHz;
    private int _arc;
    private double _residualM;
    private double _biasM;
    private double _biasS;

    public void Start(TrackedSatellite satellite, Ephemeris ephemeris, double nowS, double servesFromS)
    {
        Satellite = satellite;
        Ephemeris.CopyFrom(ephemeris);
        Weight = Scalar.Max(1, Scalar.Round(
            FullWeight / (1 + NoiseShare(satellite.First, HalvingFirstDbHz) + NoiseShare(satellite.Second, HalvingSecondDbHz))));
        ServesFromS = servesFromS;
        _startS = nowS;
        _secondHz = satellite.Second.FrequencyHz;
        _biasS = -Scalar.Missing;
        DriftM = SteadyDriftMPerS = 0;
        CodeVerdict = 0;
        Range.Clear();
        _ionosphere.Start(satellite.First.FrequencyHz, _secondHz, TickS);
    }

    public bool CanGoOn(TrackedSatellite satellite, int week, double secondS) =>
        Ephemeris.Covers(week, secondS) && satellite.Second.FrequencyHz == _secondHz;

    /// <param name="satellite">Its own.</param>
    /// <param name="nowS">True time.</param>
    /// <param name="longestGapS">It has no vote after a longer silence.</param>
    public void Measure(TrackedSatellite satellite, double nowS, double longestGapS)
    {
        VoteM = _residualM = Scalar.Missing;
        if (satellite.First.HasPhase)
        {
            double phaseM = satellite.First.PhaseM;
            int tick = Scalar.Round(Scalar.Clamp(nowS - _startS, 0, GpsWeek.LengthS) / TickS);
            _residualM = phaseM + _ionosphere.CorrectionM(tick, phaseM, satellite.Second.PhaseM) - Range.JoinedAt(nowS);
            VoteM = satellite.First.Arc == _arc && nowS - _biasS <= longestGapS ? _residualM - _biasM : Scalar.Missing;
            _arc = satellite.First.Arc;
        }
    }

    /// <summary>What its vote would be, had the epoch been at another time than it was measured for.</summary>
    public double VoteAt(double nowS, double otherS) =>
        VoteM == Scalar.Missing || otherS == nowS ? VoteM : VoteM - RangeChangeM(nowS, otherS);

    /// <summary>The epoch was indeed at that other time.</summary>
    public void Retime(double nowS, double otherS)
    {
        VoteM = VoteAt(nowS, otherS);
        _residualM -= _residualM == Scalar.Missing ? 0 : RangeChangeM(nowS, otherS);
    }

    /// <summary>Takes the clock as agreed. A slip then costs one vote, and satellites can come and go without a step.</summary>
    public void Settle(double clockM, double nowS, bool voted)
    {
        if (_residualM != Scalar.Missing)
        {
            DriftM += voted ? VoteM - clockM : 0;
            _biasM = _residualM - clockM;
            _biasS = nowS;
        }
    }

    private double RangeChangeM(double fromS, double toS) => Range.JoinedAt(toS) - Range.JoinedAt(fromS);

    private static double NoiseShare(TrackedCarrier carrier, double halvingDbHz) =>
        carrier.Cn0DbHz == Scalar.Missing ? 0
            : Scalar.Exp(TrackedCarrier.LogPerDb * Scalar.Clamp(halvingDbHz - carrier.Cn0DbHz, -40, 40));
}
