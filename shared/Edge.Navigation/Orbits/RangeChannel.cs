using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval;

namespace Edge.Navigation.Orbits;

/// <summary>
/// One satellite's pass through the filter. The error of its broadcast orbit and clock walks at random, and is the same in
/// code and phase; so each has a bias in the state, and the two take the same steps.
/// </summary>
internal sealed class RangeChannel
{
    /// <summary>Of the ionosphere-free combinations, overhead. They are twice as large at the horizon.</summary>
    private const double CodeNoiseM = 0.7;
    private const double PhaseNoiseM = 0.01;

    /// <summary>The broadcast range error, with the bias between a satellite's codes.</summary>
    private const double BroadcastSigmaM = 1;
    private const double BroadcastWalkMPerRootS = 0.006;

    /// <summary>An orbit's error of 2 m drifts the range so, as the line of sight turns.</summary>
    private const double DriftSigmaMPerS = 6e-4;
    private const double DriftTimeS = 1500;

    private const double AmbiguitySigmaM = 300;

    /// <summary>A new issue that moves the range further than this shows that one of the two is false.</summary>
    private const double LargestIssueStepM = 15;

    public readonly RangeMeasurement Code;
    public readonly RangeMeasurement Phase;
    public int Slot = Gnss.NoSlot;

    /// <summary>Since it last had a clear ray.</summary>
    public double IdleS;

    private readonly OrbitEstimate _estimate;
    private readonly Ephemeris _ephemeris = new();
    private readonly Vector _line = new();
    private int _arcs;
    private bool _hasAmbiguity;
    private bool _hasPhase;

    public RangeChannel(OrbitEstimate estimate, int index)
    {
        _estimate = estimate;
        Code = new RangeMeasurement(_line, OrbitState.ChannelBias + 3 * index);
        Phase = new RangeMeasurement(_line, Code.Bias + 1);
    }

    private int Drift => Code.Bias + 2;

    public void Open(Ephemeris ephemeris)
    {
        Close();
        Slot = ephemeris.Slot;
        _ephemeris.CopyFrom(ephemeris);
        _estimate.Reset(Code.Bias, 0, BroadcastSigmaM);
        _estimate.Reset(Drift, 0, DriftSigmaMPerS);
    }

    public void Close()
    {
        Slot = Gnss.NoSlot;
        IdleS = 0;
        _hasAmbiguity = false;
        _estimate.Reset(Code.Bias, 0, 0);
        _estimate.Reset(Phase.Bias, 0, 0);
        _estimate.Reset(Drift, 0, 0);
    }

    public void Advance(double stepS)
    {
        if (Slot == Gnss.NoSlot)
        {
            return;
        }

        double kept = Scalar.Exp(-stepS / DriftTimeS);
        _estimate.Mix(Code.Bias, 1, Drift, stepS);
        _estimate.Mix(Phase.Bias, 1, Drift, stepS);
        _estimate.Mix(Drift, kept, Drift, 0);
        _estimate[Drift, Drift] += DriftSigmaMPerS * DriftSigmaMPerS * (1 - kept * kept);

        double walkM2 = Scalar.Square(BroadcastWalkMPerRootS) * stepS;
        _estimate[Code.Bias, Code.Bias] += walkM2;
        _estimate[Code.Bias, Phase.Bias] += walkM2;
        _estimate[Phase.Bias, Phase.Bias] += walkM2;
        IdleS += stepS;
    }

    public void Withdraw() => Code.Offered = Phase.Offered = _hasPhase = false;

    /// <summary>Moves the biases by as much as a new issue moves the range, so that the orbit feels nothing.</summary>
    public void Follow(Ephemeris ephemeris, LineOfSight sight, int week, double secondS, Vector antennaM)
    {
        if (ephemeris.IsSameAs(_ephemeris))
        {
            return;
        }

        sight.Trace(_ephemeris, week, secondS, antennaM);
        double oldM = sight.RangeM;
        sight.Trace(ephemeris, week, secondS, antennaM);
        _ephemeris.CopyFrom(ephemeris);
        _estimate.State[Code.Bias] += oldM - sight.RangeM;
        _estimate.State[Phase.Bias] += oldM - sight.RangeM;
        if (Scalar.Abs(oldM - sight.RangeM) > LargestIssueStepM)
        {
            Open(ephemeris);
        }
    }

    /// <summary>Linearises about the state, from which the line of sight was traced.</summary>
    public void Offer(TrackedSatellite satellite, LineOfSight sight)
    {
        double[] state = _estimate.State;
        _line.Set(sight.Line);
        double shiftM = _line.X * state[OrbitState.Position] + _line.Y * state[OrbitState.Position + 1]
            + _line.Z * state[OrbitState.Position + 2] - sight.SinElevation * state[OrbitState.AntennaHeight] - sight.RangeM;
        double codeM = LineOfSight.CodeM(satellite);
        double phaseM = LineOfSight.Combine(satellite, satellite.First.PhaseM, satellite.Second.PhaseM);
        double lowness = 1 + Scalar.Square(1 - Scalar.Max(sight.SinElevation, 0));
        IdleS = 0;
        Code.SinElevation = Phase.SinElevation = sight.SinElevation;

        Code.Offered = codeM != Scalar.Missing;
        Code.ValueM = codeM + shiftM;
        Code.VarianceM2 = Scalar.Square(lowness * CodeNoiseM);
        Code.ReceiverBias = OrbitState.ReceiverBias + (Gnss.SystemOf(Slot) == Gnss.Gps ? 0 : 2)
            + (satellite.Second.FrequencyHz == Carriers.L5Hz ? 1 : 0);

        int arcs = satellite.First.Arc + satellite.Second.Arc;
        _hasAmbiguity &= arcs == _arcs;
        _arcs = arcs;
        _hasPhase = phaseM != Scalar.Missing;
        Phase.Offered = _hasPhase && _hasAmbiguity;
        Phase.ValueM = phaseM + shiftM;
        Phase.VarianceM2 = Scalar.Square(lowness * PhaseNoiseM);
    }

    public void DropPhase() => Phase.Offered = _hasPhase = _hasAmbiguity = false;

    /// <summary>A phase that is new, or has slipped, only sets its own bias.</summary>
    public void UpdateByPhase()
    {
        if (_hasPhase && (!Phase.Offered || Phase.Rejected))
        {
            _estimate.Reset(Phase.Bias, _estimate.State[Phase.Bias] + _estimate.Innovation(Phase), AmbiguitySigmaM);
            _hasAmbiguity = true;
        }

        if (_hasPhase)
        {
            _estimate.Update(Phase);
        }
    }
}
