using Edge.Numerics;

namespace Edge.Navigation.Orbits;

/// <summary>
/// A minute of orbit as one polynomial, which both carries the filter forward and answers for any moment between updates.
/// It is the double integral of the polynomial through the accelerations at seven nodes.
/// </summary>
internal sealed class OrbitArc
{
    public const int Nodes = 7;
    public const double FirstS = -15;
    public const double LastS = FirstS + (Nodes - 1) * NodeStepS;

    private const double NodeStepS = 10;

    /// <summary>Of rising powers of time.</summary>
    private readonly Vector[] _terms = new VectorArray(Nodes + 2).Items;

    public static double NodeS(int node) => FirstS + node * NodeStepS;

    /// <summary>A straight line through a state at time zero.</summary>
    public void Begin(double[] state)
    {
        for (int power = 0; power < _terms.Length; power++)
        {
            _terms[power].Set(0, 0, 0);
        }

        _terms[0].Set(state[OrbitState.Position], state[OrbitState.Position + 1], state[OrbitState.Position + 2]);
        _terms[1].Set(state[OrbitState.Velocity], state[OrbitState.Velocity + 1], state[OrbitState.Velocity + 2]);
    }

    /// <summary>Keeps the state at time zero.</summary>
    public void Bend(Vector[] accelerationsMPerS2)
    {
        for (int node = 0; node < Nodes; node++)
        {
            _terms[node + 2].Set(accelerationsMPerS2[node]);
        }

        // Newton's divided differences, and from them the powers (Björck and Pereyra 1970).
        for (int level = 1; level < Nodes; level++)
        {
            for (int i = Nodes + 1; i >= level + 2; i--)
            {
                _terms[i].SetSum(_terms[i], -1, _terms[i - 1]);
                _terms[i].Scale(1 / (level * NodeStepS));
            }
        }

        for (int level = Nodes - 2; level >= 0; level--)
        {
            for (int i = level + 2; i <= Nodes; i++)
            {
                _terms[i].SetSum(_terms[i], -NodeS(level), _terms[i + 1]);
            }
        }

        for (int power = 2; power < _terms.Length; power++)
        {
            _terms[power].Scale(1.0 / (power * (power - 1)));
        }
    }

    /// <summary>It degrades slowly for a minute beyond either end, and stands still after that.</summary>
    public void At(double timeS, Vector positionM, Vector velocityMPerS)
    {
        timeS = Scalar.Clamp(timeS, FirstS - 60, LastS + 60);
        positionM.Set(0, 0, 0);
        velocityMPerS.Set(0, 0, 0);
        for (int power = Nodes + 1; power >= 0; power--)
        {
            velocityMPerS.SetSum(positionM, timeS, velocityMPerS);
            positionM.SetSum(_terms[power], timeS, positionM);
        }
    }
}
