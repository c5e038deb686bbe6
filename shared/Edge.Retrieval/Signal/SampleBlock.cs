namespace Edge.Retrieval.Signal;

/// <summary>Consecutive samples of every signal that is tracked for one occultation.</summary>
internal sealed class SampleBlock
{
    public const int Capacity = 25;

    public readonly CarrierSamples First = new();
    public readonly CarrierSamples Second = new();

    /// <summary>The reference satellite's carriers, when the phase is raw.</summary>
    public readonly CarrierSamples ReferenceFirst = new();

    public readonly CarrierSamples ReferenceSecond = new();

    /// <summary>The phase that an open-loop receiver expected on the first carrier.</summary>
    public readonly CarrierSamples FirstModel = new();

    /// <summary>All of the above, in the order of the link.</summary>
    public readonly CarrierSamples[] Tracks;

    /// <summary>Counted in sample intervals from the start of the occultation.</summary>
    public int FirstIndex;

    public int Count;

    public SampleBlock() => Tracks = [First, Second, ReferenceFirst, ReferenceSecond, FirstModel];
}

/// <summary>One signal's share of a <see cref="SampleBlock"/>.</summary>
internal sealed class CarrierSamples
{
    public const double TenthsPerVv = 10;

    /// <summary>Phase as a length, or <see cref="Numerics.Scalar.Missing"/>.</summary>
    public readonly double[] PhaseM = new double[SampleBlock.Capacity];

    /// <summary>Signal-to-noise ratio in tenths of V/V; zero if the receiver gives none.</summary>
    public readonly int[] SnrTenths = new int[SampleBlock.Capacity];

    /// <summary>If not, the block has no such signal, and the arrays are stale.</summary>
    public bool Present;

    /// <summary>Roughly how much the phase grows in a sample. The link sends what is left, so raw phase fits the same bits.</summary>
    public double TrendM;
}
