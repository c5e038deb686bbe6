using System.Runtime.CompilerServices;
using Edge.Numerics;

namespace Edge.Navigation.Orbits;

/// <summary>The filter's state and covariance, and the Kalman update by one measurement.</summary>
internal sealed class OrbitEstimate
{
    public readonly double[] State = new double[OrbitState.Size];

    /// <summary>The lower triangle, row by row, so that it cannot lose its symmetry.</summary>
    private readonly double[] _covariance = new double[OrbitState.Size * (OrbitState.Size + 1) / 2];

    /// <summary>The covariance of each unknown with the measurement that was last given to <see cref="Project"/>.</summary>
    private readonly double[] _projection = new double[OrbitState.Size];

    public double VelocityVariance =>
        Variance(OrbitState.Velocity) + Variance(OrbitState.Velocity + 1) + Variance(OrbitState.Velocity + 2);

    public double this[int row, int column]
    {
        [MethodImpl(Scalar.Inline)]
        get => _covariance[IndexOf(row, column)];
        set => _covariance[IndexOf(row, column)] = value;
    }

    public double Variance(int unknown) => this[unknown, unknown];

    /// <summary>Forgets all that was known of an unknown.</summary>
    public void Reset(int unknown, double value, double sigma)
    {
        for (int other = 0; other < OrbitState.Size; other++)
        {
            this[unknown, other] = 0;
        }

        State[unknown] = value;
        this[unknown, unknown] = sigma * sigma;
    }

    /// <summary>Adds independent errors to three unknowns in a row.</summary>
    public void Loosen(int first, double sigma)
    {
        for (int unknown = first; unknown < first + 3; unknown++)
        {
            this[unknown, unknown] += sigma * sigma;
        }
    }

    /// <summary>Makes an unknown a multiple of itself plus a multiple of another.</summary>
    public void Mix(int unknown, double own, int other, double share)
    {
        State[unknown] = own * State[unknown] + share * State[other];
        double ownCovariance = own * Variance(unknown) + share * this[unknown, other];
        for (int i = 0; i < OrbitState.Size; i++)
        {
            this[unknown, i] = own * this[unknown, i] + share * this[other, i];
        }

        this[unknown, unknown] = own * ownCovariance + share * this[unknown, other];
    }

    public double Innovation(RangeMeasurement measurement) => measurement.ValueM - measurement.Of(State);

    /// <returns>Valid until the next call.</returns>
    public double[] Project(RangeMeasurement measurement)
    {
        double x = measurement.Line.X, y = measurement.Line.Y, z = measurement.Line.Z;
        int bias = measurement.Bias, receiverBias = measurement.ReceiverBias;
        for (int i = 0; i < OrbitState.Size; i++)
        {
            _projection[i] =
                x * this[i, OrbitState.Position] + y * this[i, OrbitState.Position + 1] + z * this[i, OrbitState.Position + 2]
                + (this[i, OrbitState.Clock] - measurement.SinElevation * this[i, OrbitState.AntennaHeight])
                + (this[i, bias] + (receiverBias == RangeMeasurement.None ? 0 : this[i, receiverBias]));
        }

        return _projection;
    }

    public void Update(RangeMeasurement measurement)
    {
        double[] projection = Project(measurement), covariance = _covariance;
        double weight = 1 / (Scalar.Max(measurement.Of(projection), 0) + measurement.VarianceM2);
        double innovationM = Innovation(measurement);
        for (int row = 0, start = 0; row < OrbitState.Size; start += ++row)
        {
            double gain = weight * projection[row];
            State[row] += gain * innovationM;
            for (int column = 0, end = gain == 0 ? 0 : row + 1; column < end; column++)
            {
                covariance[start + column] -= gain * projection[column];
            }
        }
    }

    [MethodImpl(Scalar.Inline)]
    private static int IndexOf(int row, int column) =>
        row >= column ? (row * (row + 1) >> 1) + column : (column * (column + 1) >> 1) + row;
}
