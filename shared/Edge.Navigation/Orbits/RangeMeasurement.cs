using Edge.Numerics;

namespace Edge.Navigation.Orbits;

/// <summary>A code or a phase, linearised: the position along the line of sight, plus the clock and the biases.</summary>
internal sealed class RangeMeasurement(Vector line, int bias)
{
    public const int None = -1;

    /// <summary>The unit vector from the transmitter to the receiver.</summary>
    public readonly Vector Line = line;

    /// <summary>Places in the state.</summary>
    public readonly int Bias = bias;
    public int ReceiverBias = None;

    public double SinElevation;
    public double ValueM;
    public double VarianceM2;
    public bool Offered;
    public bool Rejected;

    public double Of(double[] state) =>
        Line.X * state[OrbitState.Position] + Line.Y * state[OrbitState.Position + 1] + Line.Z * state[OrbitState.Position + 2]
        - SinElevation * state[OrbitState.AntennaHeight] + state[OrbitState.Clock] + state[Bias]
        + (ReceiverBias == None ? 0 : state[ReceiverBias]);
}
