namespace Edge.Retrieval.Signal;

/// <summary>Consecutive samples of both carriers.</summary>
internal sealed class SampleBlock
{
    public const int Capacity = 25;

    public readonly CarrierSamples First = new();
    public readonly CarrierSamples Second = new();

    /// <summary>Counted in sample intervals from the start of the occultation.</summary>
    public int FirstIndex;

    public int Count;
}

/// <summary>One carrier's share of a <see cref="SampleBlock"/>.</summary>
internal sealed class CarrierSamples
{
    /// <summary>Excess phase, or <see cref="Numerics.Scalar.Missing"/>.</summary>
    public readonly double[] PhaseM = new double[SampleBlock.Capacity];

    /// <summary>Signal-to-noise ratio in tenths of V/V; zero if the receiver gives none.</summary>
    public readonly int[] SnrTenths = new int[SampleBlock.Capacity];
}
