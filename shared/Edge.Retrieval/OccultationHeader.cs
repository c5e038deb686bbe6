namespace Edge.Retrieval;

/// <summary>What the receiver says about an occultation before its samples.</summary>
internal sealed class OccultationHeader
{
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

    /// <summary>10 to 200 samples a second, on two L-band carriers far enough apart to show the ionosphere.</summary>
    public bool IsSupported =>
        SampleIntervalS is > 0.0049 and < 0.101
        && SecondFrequencyHz > 1e9 && FirstFrequencyHz < 3e9 && FirstFrequencyHz > 1.05 * SecondFrequencyHz;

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
    }
}
