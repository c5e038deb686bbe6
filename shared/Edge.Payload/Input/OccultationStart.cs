using Edge.Retrieval;

namespace Edge.Payload.Input;

/// <summary>What a receiver says of an occultation before its samples. One object can serve for one after another.</summary>
public sealed class OccultationStart
{
    /// <summary>Tells apart the occultations that are tracked at once, and comes back in the profile. It has 16 bits, and may wrap.</summary>
    public int Number { get; set; }

    /// <summary>The mission's own number for the receiving satellite, 16 bits.</summary>
    public int ReceiverId { get; set; }

    /// <summary>The RINEX letter of the transmitter's constellation, such as G for GPS.</summary>
    public char TransmitterSystem { get; set; } = 'G';

    /// <summary>The transmitter's number within its constellation; zero if it is not known.</summary>
    public int TransmitterNumber { get; set; }

    /// <summary>The retrieval to ask for. A payload with too little memory for it uses its largest.</summary>
    public RetrievalMode Mode { get; set; } = RetrievalMode.Wave;

    /// <summary>GPS seconds from 1980-01-06 to sample zero. The link rounds it to a millisecond.</summary>
    public double StartGpsS { get; set; }

    /// <summary>Seconds from one sample to the next, from 0.005 to 0.1.</summary>
    public double SampleIntervalS { get; set; } = 0.02;

    /// <summary>The higher carrier; GPS L1 unless set.</summary>
    public double FirstFrequencyHz { get; set; } = Carriers.L1Hz;

    /// <summary>The lower carrier; GPS L2 unless set.</summary>
    public double SecondFrequencyHz { get; set; } = Carriers.L2Hz;
}
