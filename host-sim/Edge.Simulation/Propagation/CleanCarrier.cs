namespace Edge.Simulation.Propagation;

/// <summary>One carrier at the antenna, before the receiver adds noise and faults. One value a sample.</summary>
/// <param name="ExcessPhaseM">Optical path less the straight distance. In the shadow, a smooth continuation.</param>
/// <param name="Amplitude">Relative to free space.</param>
/// <param name="ImpactHeightM">The ray's impact parameter less the radius of curvature. For waves, that of the model's ray.</param>
internal sealed record CleanCarrier(double FrequencyHz, double[] ExcessPhaseM, double[] Amplitude, double[] ImpactHeightM)
{
    /// <summary>For waves, the phase less that of the receiver's smooth model.</summary>
    public double[]? OpenLoopResidualRad { get; init; }

    public CleanCarrier Delayed(double[] delayM) => this with { ExcessPhaseM = [.. ExcessPhaseM.Zip(delayM, (a, b) => a + b)] };
}
