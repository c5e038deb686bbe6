namespace Edge.Simulation.Propagation;

/// <summary>One carrier at the antenna, before the receiver adds noise and faults. One value a sample.</summary>
/// <param name="ExcessPhaseM">Optical path less the straight distance. In the shadow, a smooth continuation.</param>
/// <param name="Amplitude">Relative to free space.</param>
/// <param name="ImpactHeightM">The ray's impact parameter less the radius of curvature.</param>
internal sealed record CleanCarrier(double FrequencyHz, double[] ExcessPhaseM, double[] Amplitude, double[] ImpactHeightM);
