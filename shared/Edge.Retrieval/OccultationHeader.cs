using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval;

/// <summary>What the receiver says about an occultation before its samples.</summary>
internal sealed class OccultationHeader
{
    /// <summary>200 Hz and 10 Hz, with room for rounding.</summary>
    private const double ShortestIntervalS = 0.0049;
    private const double LongestIntervalS = 0.101;

    /// <summary>The L band, widely drawn. At the least ratio the ionospheric combination already multiplies noise by ten.</summary>
    private const double LowestCarrierHz = 1e9;
    private const double HighestCarrierHz = 3e9;
    private const double LeastCarrierRatio = 1.05;

    /// <summary>The receiver's count, 16 bits.</summary>
    public int Number;

    /// <summary>The mission's own number for the receiving satellite, 16 bits.</summary>
    public int ReceiverId;

    /// <summary>The RINEX letter of the constellation, or zero.</summary>
    public int TransmitterSystem;

    public int TransmitterNumber;
    public RetrievalMode Mode;

    /// <summary>The time of sample zero, from 1980-01-06.</summary>
    public double StartGpsS;

    public double SampleIntervalS;
    public double FirstFrequencyHz;
    public double SecondFrequencyHz;

    public PhaseKind Phase;

    /// <summary>Whether a carrier's phase still flips by half a cycle with the navigation message.</summary>
    public bool FirstHasBits;

    public bool SecondHasBits;

    /// <summary>The reference satellite's carriers, for <see cref="PhaseKind.RawWithReference"/>.</summary>
    public double ReferenceFirstFrequencyHz;

    public double ReferenceSecondFrequencyHz;

    /// <summary>Whether the transmitters' orbits and clocks are those of the navigation message, and not precise ones.</summary>
    public bool BroadcastOrbits;

    /// <summary>The error of the receiver's velocity in three dimensions, from the orbit filter; zero if it is not known.</summary>
    public double ReceiverVelocitySigmaMPerS;

    /// <summary>
    /// The variance of the reference satellites' weighted mean clock, in units of one satellite's:
    /// 1 for one reference, 1/n for n that are alike, and 0 for none.
    /// </summary>
    public double ReferenceClockShare;

    /// <summary>10 to 200 samples a second, on two L-band carriers far enough apart to show the ionosphere.</summary>
    public bool IsSupported =>
        SampleIntervalS is > ShortestIntervalS and < LongestIntervalS
        && IsPair(FirstFrequencyHz, SecondFrequencyHz)
        && (Phase is PhaseKind.Excess or PhaseKind.RawWithClock
            || (Phase == PhaseKind.RawWithReference && IsPair(ReferenceFirstFrequencyHz, ReferenceSecondFrequencyHz)));

    /// <summary>Only of a header that <see cref="IsSupported"/>, as another's frequency may be zero.</summary>
    public double FirstWavelengthM => Wgs84.LightSpeedMPerS / FirstFrequencyHz;

    /// <inheritdoc cref="FirstWavelengthM"/>
    public double SecondWavelengthM => Wgs84.LightSpeedMPerS / SecondFrequencyHz;

    /// <summary>The multiple of the first carrier less the second that, added to the first, takes out the ionosphere.</summary>
    public double IonosphereFactor => 1 / (Scalar.Square(FirstFrequencyHz / SecondFrequencyHz) - 1);

    public void CopyFrom(OccultationHeader other)
    {
        Number = other.Number;
        ReceiverId = other.ReceiverId;
        TransmitterSystem = other.TransmitterSystem;
        TransmitterNumber = other.TransmitterNumber;
        Mode = other.Mode;
        StartGpsS = other.StartGpsS;
        SampleIntervalS = other.SampleIntervalS;
        FirstFrequencyHz = other.FirstFrequencyHz;
        SecondFrequencyHz = other.SecondFrequencyHz;
        Phase = other.Phase;
        FirstHasBits = other.FirstHasBits;
        SecondHasBits = other.SecondHasBits;
        ReferenceFirstFrequencyHz = other.ReferenceFirstFrequencyHz;
        ReferenceSecondFrequencyHz = other.ReferenceSecondFrequencyHz;
        BroadcastOrbits = other.BroadcastOrbits;
        ReceiverVelocitySigmaMPerS = other.ReceiverVelocitySigmaMPerS;
        ReferenceClockShare = other.ReferenceClockShare;
    }

    public static bool IsPair(double firstHz, double secondHz) =>
        secondHz > LowestCarrierHz && firstHz < HighestCarrierHz && firstHz > LeastCarrierRatio * secondHz;
}

/// <summary>What the receiver's phase still holds. The numbers are those on the link.</summary>
internal enum PhaseKind
{
    /// <summary>Only what the atmosphere and ionosphere add.</summary>
    Excess = 0,

    /// <summary>Range and clocks too. A reference satellite, tracked at the same moments, shows the receiver's clock.</summary>
    RawWithReference = 1,

    /// <summary>Range and clocks too. The oscillator is steady enough for its 1 Hz solution to stand for it.</summary>
    RawWithClock = 2,
}
