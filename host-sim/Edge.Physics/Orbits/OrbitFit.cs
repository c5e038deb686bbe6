using System.Buffers;

namespace Edge.Physics.Orbits;

/// <summary>
/// A least-squares polynomial through some minutes of an orbit. It bridges missing states and averages out rounding, and what
/// it cannot follow is no orbit. The basis is orthogonal on the given times (Forsythe, 1957), so there is no system to solve.
/// </summary>
internal sealed class OrbitFit
{
    private readonly double[] _shifts;
    private readonly double[] _ratios;
    private readonly Vector3D[] _coefficientsM;

    /// <param name="timesS">At least two, strictly rising.</param>
    /// <param name="positionM">The position at each index.</param>
    public OrbitFit(ReadOnlySpan<double> timesS, Func<int, Vector3D> positionM)
    {
        (FromS, ToS, Count) = (timesS[0], timesS[^1], timesS.Length);

        // Degree 6 for 100 s and 11 for 600 s, which follow a low orbit to under a millimetre.
        int terms = Math.Min(Count, 1 + (int)Math.Ceiling(2.5 + Math.Sqrt(ToS - FromS) / 3));
        (_shifts, _ratios, _coefficientsM) = (new double[terms], new double[terms], new Vector3D[terms]);

        Node[] rented = ArrayPool<Node>.Shared.Rent(Count);
        Span<Node> nodes = rented.AsSpan(0, Count);
        for (int i = 0; i < Count; i++)
        {
            nodes[i] = new Node { X = Scaled(timesS[i]), Basis = 1, ResidualM = positionM(i) };
        }

        double previousNorm = 1;
        for (int term = 0; term < terms; term++)
        {
            previousNorm = TakeOutTerm(nodes, term, previousNorm);
        }

        double sumM2 = 0;
        for (int i = 0; i < Count; i++)
        {
            double residualM = nodes[i].ResidualM.Length;
            sumM2 += residualM * residualM;
            if (residualM > WorstResidualM)
            {
                (WorstResidualM, WorstTimeS) = (residualM, timesS[i]);
            }
        }

        RmsResidualM = Math.Sqrt(sumM2 / Count);
        ArrayPool<Node>.Shared.Return(rented);
    }

    public double FromS { get; }

    public double ToS { get; }

    public int Count { get; }

    public double RmsResidualM { get; }

    public double WorstResidualM { get; }

    public double WorstTimeS { get; }

    public Vector3D PositionM(double timeS)
    {
        double x = Scaled(timeS);
        (double basis, double previous) = (1, 0);
        Vector3D sum = default;
        for (int term = 0; term < _coefficientsM.Length; term++)
        {
            sum += basis * _coefficientsM[term];
            (basis, previous) = ((x - _shifts[term]) * basis - _ratios[term] * previous, basis);
        }

        return sum;
    }

    public Vector3D VelocityMPerS(double timeS) => PositionM(timeS + 0.5) - PositionM(timeS - 0.5);

    public Vector3D AccelerationMPerS2(double timeS) => VelocityMPerS(timeS + 0.5) - VelocityMPerS(timeS - 0.5);

    private double Scaled(double timeS) => 2 * (timeS - FromS) / (ToS - FromS) - 1;

    // Projects the residuals on one basis polynomial, and steps the three-term recurrence to the next.
    private double TakeOutTerm(Span<Node> nodes, int term, double previousNorm)
    {
        double norm = 0;
        double moment = 0;
        Vector3D projectionM = default;
        foreach (ref Node node in nodes)
        {
            norm += node.Basis * node.Basis;
            moment += node.X * node.Basis * node.Basis;
            projectionM += node.Basis * node.ResidualM;
        }

        double shift = _shifts[term] = moment / norm;
        double ratio = _ratios[term] = norm / previousNorm;
        Vector3D coefficientM = _coefficientsM[term] = projectionM / norm;
        foreach (ref Node node in nodes)
        {
            node.ResidualM -= node.Basis * coefficientM;
            (node.Basis, node.PreviousBasis) = ((node.X - shift) * node.Basis - ratio * node.PreviousBasis, node.Basis);
        }

        return norm;
    }

    private struct Node
    {
        public double X;
        public double Basis;
        public double PreviousBasis;
        public Vector3D ResidualM;
    }
}
