namespace Edge.Retrieval;

/// <summary>The choices in a retrieval that may be changed between occultations.</summary>
internal sealed class RetrievalOptions
{
    /// <summary>Lower down, the neutral air's fine structure no longer cancels between the carriers.</summary>
    public const int DefaultLowestSecondCarrierM = 12000;

    /// <summary>The impact height below which the second carrier is never used.</summary>
    public double LowestSecondCarrierM = DefaultLowestSecondCarrierM;

    /// <summary>Whether the estimated drift is removed. It is measured either way.</summary>
    public bool SelfCalibrate = true;

    /// <summary>If not, the sigmas are the receiver's noise alone: the part that a Monte Carlo run can check.</summary>
    public bool StateAllowances = true;
}
