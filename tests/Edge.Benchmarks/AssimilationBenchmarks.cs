using BenchmarkDotNet.Attributes;
using Edge.Ground.Assimilation;
using Edge.Ground.Assimilation.Experiment;
using Edge.Ground.Forward;

namespace Edge.Benchmarks;

/// <summary>The 1D-Var and its operator, on 60 levels with 250 simulated bending angles.</summary>
public class AssimilationBenchmarks
{
    private readonly Member _case = Member.Example(seed: 1, ObservationErrorModel.Paper, rays: 250);

    /// <summary>From the column to the solution and its covariance, with the making of the covariances.</summary>
    [Benchmark]
    public Analysis Retrieval()
    {
        ObservationOperator forward = _case.Observations.Operator;
        Observations observations = new(
            forward,
            _case.Observations.Values,
            ObservationErrorModel.Paper.Sources(forward.HeightsM, forward.Apply(_case.Background), null));
        return OneDVar.Retrieve(_case.Background, Defaults.BackgroundErrors(_case.Background), observations);
    }

    [Benchmark]
    public double[] Bending() => _case.Observations.Operator.Apply(_case.Background.WithState(_case.Truth.State));

    [Benchmark]
    public double[,] BendingAndJacobian() => _case.Observations.Operator.Linearise(_case.Background).Jacobian();
}
