using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Orbits;

/// <summary>The forces on the satellite in the Earth-fixed frame, and how they carry the estimate and its errors forward.</summary>
internal sealed class OrbitDynamics(OrbitEstimate estimate)
{
    public const double DragHeightM = 450e3;

    /// <summary>The thermosphere's, at moderate solar activity.</summary>
    private const double ScaleHeightM = 60e3;

    /// <summary>A small satellite's at solar maximum. It changes by about its own size from day to night.</summary>
    private const double DragSigmaMPerS2 = 1e-6;
    private const double DragTimeS = 5000;

    /// <summary>The pole stays within 0.6″ of its origin, and moves by 0.003″ a day.</summary>
    private const double PoleSigmaRad = 2e-6;
    private const double PoleWalkRad2PerS = 1e-20;

    /// <summary>What is left at <see cref="DragHeightM"/>: mostly the errors of EGM96, and then ocean tides and sunlight.</summary>
    private const double EmpiricalSigmaMPerS2 = 1e-7;
    private const double EmpiricalTimeS = 600;
    private const double VelocityWalkMPerRootS3 = 7e-6;

    /// <summary>The field's errors are mostly about degree 40, and fade with height over the Earth's radius divided by that.</summary>
    private const double FieldErrorScaleM = 170e3;

    private const double RotationRadPerS = Wgs84.RotationRadPerS;
    private const int Dynamic = OrbitState.Dynamic;

    public readonly OrbitArc Arc = new();

    private readonly OrbitEstimate _estimate = estimate;
    private readonly GravityField _field = new(OrbitArc.Nodes);
    private readonly Tides _tides = new();
    private readonly OrbitAxes _axes = new();
    private readonly Vector[] _positionsM = new VectorArray(OrbitArc.Nodes).Items;
    private readonly Vector[] _perturbationsMPerS2 = new VectorArray(OrbitArc.Nodes).Items;
    private readonly Vector[] _accelerationsMPerS2 = new VectorArray(OrbitArc.Nodes).Items;
    private readonly Vector[] _fieldPointsM = new VectorArray(OrbitArc.Nodes).Items;
    private readonly Vector[] _fieldMPerS2 = new VectorArray(OrbitArc.Nodes).Items;
    private readonly Vector _positionM = new();
    private readonly Vector _velocityMPerS = new();
    private readonly Vector _changeMPerS2 = new();
    private readonly double[] _error = new double[Dynamic];
    private readonly double[] _term = new double[Dynamic];
    private readonly double[] _halfCarried = new double[Dynamic * Dynamic];

    /// <summary>Starts the forces' unknowns afresh.</summary>
    public void Reset()
    {
        for (int axis = 0; axis < 3; axis++)
        {
            _estimate.Reset(OrbitState.Empirical + axis, 0, EmpiricalSigmaMPerS2);
        }

        _estimate.Reset(OrbitState.Drag, 0, DragSigmaMPerS2);
        _estimate.Reset(OrbitState.Pole, 0, PoleSigmaRad);
        _estimate.Reset(OrbitState.Pole + 1, 0, PoleSigmaRad);
    }

    /// <summary>Draws the arc through the state, which is that of the given moment, by Picard's iteration.</summary>
    public void DrawArc(int week, double secondS)
    {
        double[] state = _estimate.State;
        Arc.Begin(state);
        Iterate(3);

        // The nodes are within metres now, which is near enough for the costly forces to be found only once.
        FindField();
        _tides.Select(week, secondS);
        for (int node = 0; node < OrbitArc.Nodes; node++)
        {
            Arc.At(OrbitArc.NodeS(node), _positionM, _velocityMPerS);
            _axes.Set(_positionM, _velocityMPerS);
            double kept = Scalar.Exp(-OrbitArc.NodeS(node) / EmpiricalTimeS);
            double alongMPerS2 = kept * state[OrbitState.Empirical + 1] + state[OrbitState.Drag] * Thickness(ScaleHeightM);
            Vector sumMPerS2 = _perturbationsMPerS2[node];
            sumMPerS2.Set(_fieldMPerS2[node]);
            _axes.Add(kept * state[OrbitState.Empirical], alongMPerS2, kept * state[OrbitState.Empirical + 2], sumMPerS2);
            _tides.Add(_positionM, sumMPerS2);
            AddPole(state, sumMPerS2);
        }

        Iterate(3);
    }

    /// <summary>Moves the estimate along the arc, which must then be drawn again.</summary>
    public void Advance(double stepS)
    {
        Arc.At(stepS / 2, _positionM, _velocityMPerS);
        _axes.Set(_positionM, _velocityMPerS);
        CarryCovariance(stepS);

        double[] state = _estimate.State;
        double kept = Scalar.Exp(-stepS / EmpiricalTimeS), roughness = Scalar.Square(Scalar.Max(Thickness(FieldErrorScaleM), 0.3));
        double walkM2PerS2 = roughness * Scalar.Square(VelocityWalkMPerRootS3) * stepS;
        for (int axis = 0; axis < 3; axis++)
        {
            int position = OrbitState.Position + axis, velocity = OrbitState.Velocity + axis, empirical = OrbitState.Empirical + axis;
            state[empirical] *= kept;
            _estimate[empirical, empirical] += roughness * Scalar.Square(EmpiricalSigmaMPerS2) * (1 - kept * kept);
            _estimate[velocity, velocity] += walkM2PerS2;
            _estimate[velocity, position] += walkM2PerS2 * stepS / 2;
            _estimate[position, position] += walkM2PerS2 * stepS * stepS / 3;
        }

        double dragMPerS2 = Scalar.Clamp(Scalar.Abs(state[OrbitState.Drag]), 0.1 * DragSigmaMPerS2, 10 * DragSigmaMPerS2);
        _estimate[OrbitState.Drag, OrbitState.Drag] += dragMPerS2 * dragMPerS2 * stepS / DragTimeS;
        _estimate[OrbitState.Pole, OrbitState.Pole] += PoleWalkRad2PerS * stepS;
        _estimate[OrbitState.Pole + 1, OrbitState.Pole + 1] += PoleWalkRad2PerS * stepS;

        Arc.At(stepS, _positionM, _velocityMPerS);
        Store(_positionM, state, OrbitState.Position);
        Store(_velocityMPerS, state, OrbitState.Velocity);
    }

    public static void Store(Vector vector, double[] state, int first)
    {
        state[first] = vector.X;
        state[first + 1] = vector.Y;
        state[first + 2] = vector.Z;
    }

    /// <summary>The central pull, and the centrifugal and Coriolis forces.</summary>
    public static void MainAcceleration(Vector positionM, Vector velocityMPerS, Vector accelerationMPerS2)
    {
        accelerationMPerS2.Set(
            RotationRadPerS * (RotationRadPerS * positionM.X + 2 * velocityMPerS.Y),
            RotationRadPerS * (RotationRadPerS * positionM.Y - 2 * velocityMPerS.X),
            0);
        accelerationMPerS2.SetSum(accelerationMPerS2, -PullPerS2(positionM), positionM);
    }

    private static double PullPerS2(Vector positionM)
    {
        double radiusM = Scalar.Max(positionM.Length, 0.99 * GravityField.RadiusM);
        return GravityField.GravitationalParameterM3PerS2 / (radiusM * radiusM * radiusM);
    }

    /// <summary>Of what fades with height, against its size at <see cref="DragHeightM"/>.</summary>
    private double Thickness(double scaleM) => Scalar.Exp((DragHeightM - Scalar.Max(Wgs84.RoughHeightM(_positionM), 0)) / scaleM);

    /// <summary>Updates come as far apart as the nodes, so as a rule only the last node is at a new place.</summary>
    private void FindField()
    {
        // The field changes by under 10 nm/s² in this distance, a tenth of its own error.
        const double SamePlaceM = 1.5;
        int known = 0;
        for (; known + 1 < OrbitArc.Nodes; known++)
        {
            _positionM.SetSum(_positionsM[known], -1, _fieldPointsM[known + 1]);
            if (_positionM.Length > SamePlaceM)
            {
                break;
            }

            _fieldPointsM[known].Set(_fieldPointsM[known + 1]);
            _fieldMPerS2[known].Set(_fieldMPerS2[known + 1]);
        }

        for (int node = known; node < OrbitArc.Nodes; node++)
        {
            _fieldPointsM[node].Set(_positionsM[node]);
        }

        _field.Evaluate(_fieldPointsM, _fieldMPerS2, known);
    }

    private void Iterate(int rounds)
    {
        for (int round = 0; round < rounds; round++)
        {
            for (int node = 0; node < OrbitArc.Nodes; node++)
            {
                Arc.At(OrbitArc.NodeS(node), _positionsM[node], _velocityMPerS);
                MainAcceleration(_positionsM[node], _velocityMPerS, _accelerationsMPerS2[node]);
                _accelerationsMPerS2[node].SetSum(_accelerationsMPerS2[node], 1, _perturbationsMPerS2[node]);
            }

            Arc.Bend(_accelerationsMPerS2);
        }
    }

    /// <summary>What a tilt of the axis adds to the Coriolis and centrifugal forces.</summary>
    private void AddPole(double[] state, Vector accelerationMPerS2)
    {
        double x = RotationRadPerS * state[OrbitState.Pole], y = RotationRadPerS * state[OrbitState.Pole + 1];
        accelerationMPerS2.X -= 2 * y * _velocityMPerS.Z + RotationRadPerS * x * _positionM.Z;
        accelerationMPerS2.Y += 2 * x * _velocityMPerS.Z - RotationRadPerS * y * _positionM.Z;
        accelerationMPerS2.Z += 2 * (y * _velocityMPerS.X - x * _velocityMPerS.Y)
            - RotationRadPerS * (x * _positionM.X + y * _positionM.Y);
    }

    /// <summary>Φ P Φᵀ, where Φ moves only the first unknowns.</summary>
    private void CarryCovariance(double stepS)
    {
        double thickness = Thickness(ScaleHeightM), pullPerS2 = PullPerS2(_positionM);
        for (int column = 0; column < OrbitState.Size + Dynamic; column++)
        {
            // The block of those unknowns comes round a second time, for Φᵀ.
            int again = column - OrbitState.Size;
            for (int i = 0; i < Dynamic; i++)
            {
                _error[i] = again < 0 ? _estimate[i, column] : _halfCarried[again * Dynamic + i];
            }

            CarryError(stepS, thickness, pullPerS2);
            for (int i = 0; i < Dynamic; i++)
            {
                if (column < Dynamic)
                {
                    _halfCarried[i * Dynamic + column] = _error[i];
                }
                else
                {
                    _estimate[i, again < 0 ? column : again] = _error[i];
                }
            }
        }
    }

    /// <summary>The variational equations at the middle of the step, by three terms of the exponential series.</summary>
    private void CarryError(double stepS, double thickness, double pullPerS2)
    {
        const int Position = OrbitState.Position, Velocity = OrbitState.Velocity, Empirical = OrbitState.Empirical;
        double[] term = _term;
        Vector up = _axes.Up, change = _changeMPerS2;
        for (int i = 0; i < Dynamic; i++)
        {
            term[i] = _error[i];
        }

        for (int power = 1; power <= 3; power++)
        {
            double upM = up.X * term[Position] + up.Y * term[Position + 1] + up.Z * term[Position + 2];
            double levelPerS2 = RotationRadPerS * RotationRadPerS - pullPerS2;
            change.Set(
                levelPerS2 * term[Position] + 2 * RotationRadPerS * term[Velocity + 1],
                levelPerS2 * term[Position + 1] - 2 * RotationRadPerS * term[Velocity],
                -pullPerS2 * term[Position + 2]);
            double alongMPerS2 = term[Empirical + 1] + thickness * term[OrbitState.Drag];
            _axes.Add(term[Empirical] + 3 * pullPerS2 * upM, alongMPerS2, term[Empirical + 2], change);
            AddPole(term, change);

            double shareS = stepS / power;
            for (int axis = 0; axis < 3; axis++)
            {
                term[Position + axis] = shareS * term[Velocity + axis];
                term[Empirical + axis] *= -shareS / EmpiricalTimeS;
            }

            change.Scale(shareS);
            Store(change, term, Velocity);
            term[OrbitState.Drag] = term[OrbitState.Pole] = term[OrbitState.Pole + 1] = 0;
            for (int i = 0; i < OrbitState.Drag; i++)
            {
                _error[i] += term[i];
            }
        }
    }
}
