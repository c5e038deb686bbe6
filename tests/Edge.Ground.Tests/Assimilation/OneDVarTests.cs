using Edge.Ground.Assimilation;
using Edge.Ground.Assimilation.Experiment;
using Edge.Ground.Forward;
using Edge.Physics.Air;
using MathNet.Numerics.LinearAlgebra;

namespace Edge.Ground.Tests.Assimilation;

public sealed class OneDVarTests
{
    private static readonly Member Example = Member.Example(seed: 1, ObservationErrorModel.Paper);
    private static readonly AtmosphericColumn Eyre = KnownAir.Eyre();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheSolutionAndItsErrorsAreThoseOfTheGainInObservationSpace(bool bending)
    {
        ObservationOperator forward = bending
            ? new BendingOperator(KnownAir.RadiusM, KnownAir.Impacts(2.5e3, 50e3, 600))
            : new RefractivityOperator(KnownAir.Steps(500, 50e3, 600));
        Observations observations = Seen(forward, KnownAir.Eyre(warmerK: 0.01));
        Covariance background = Defaults.BackgroundErrors(Eyre);

        Analysis analysis = OneDVar.Retrieve(Eyre, background, observations);

        // Rodgers's other form, which inverts neither covariance: G = CKᵀ(KCKᵀ + E)⁻¹.
        Matrix<double> k = Dense(forward.Linearise(analysis.Column).Jacobian()), c = Dense(background.ToArray());
        Matrix<double> e =
            observations.Errors.Values.Select(source => Dense(source.ToArray())).Aggregate((sum, source) => sum + source);
        Matrix<double> gain = c * k.Transpose() * (k * c * k.Transpose() + e).Inverse();
        Vector<double> increment = gain * (Column(observations.Values) - Column(forward.Apply(Eyre)));
        Matrix<double> noise = gain * Dense(observations.Errors["noise"].ToArray()) * gain.Transpose();
        Assert.InRange((Column(analysis.Column.State) - Column(Eyre.State) - increment).L2Norm() / increment.L2Norm(), 0, 1e-2);
        Assert.InRange((Dense(analysis.SolutionCovariance()) - (c - gain * k * c)).InfinityNorm(), 0, 1e-6);
        Assert.InRange((Dense(analysis.AveragingKernels()) - gain * k).InfinityNorm(), 0, 1e-6);
        Assert.InRange((Column(analysis.ErrorsBySource()["noise"]) - noise.Diagonal().PointwiseSqrt()).InfinityNorm(), 0, 1e-6);
    }

    [Fact]
    public void TheSourcesAddUpToTheSolutionsVariance()
    {
        Analysis analysis = Example.CutAt(3e3).Retrieve();

        IReadOnlyDictionary<string, IReadOnlyList<double>> split = analysis.ErrorsBySource();

        Assert.Equal(["background", "noise", "forward_model", "parameters"], split.Keys);
        Assert.InRange(
            KnownAir.Worst(
                analysis.Sigmas.Select((_, i) => Math.Sqrt(split.Values.Sum(source => source[i] * source[i]))), analysis.Sigmas),
            0,
            1e-9);
    }

    [Fact]
    public void PerfectObservationsOfTheBackgroundLeaveItAlone()
    {
        Analysis analysis =
            OneDVar.Retrieve(Eyre, Defaults.BackgroundErrors(Eyre), Seen(new RefractivityOperator(KnownAir.Steps(0, 40e3, 1e3)), Eyre));

        Assert.Equal((AnalysisStatus.Passed, 1), (analysis.Status, analysis.Iterations));
        Assert.InRange(KnownAir.Worst(analysis.Column.State, Eyre.State), 0, 1e-9);
    }

    [Fact]
    public void ObservationsThatAskForTooMuchVapourGetSaturation()
    {
        AtmosphericColumn foggy =
            new(40, 0, Eyre.PressureHpa, Eyre.TemperatureK, Eyre.SpecificHumidity.Select(humidity => 1.6 * humidity));

        Analysis analysis = OneDVar.Retrieve(
            Eyre, Defaults.BackgroundErrors(Eyre), Seen(new RefractivityOperator(KnownAir.Steps(0, 20e3, 300)), foggy));

        AtmosphericColumn found = analysis.Column;
        Assert.NotEqual(AnalysisStatus.NotConverged, analysis.Status);
        Assert.Contains(1, analysis.SaturatedLevels);
        Assert.All(Enumerable.Range(0, found.HumidLevels), level => Assert.InRange(
            MoistAir.VapourPressureHpa(
                found.PressureHpa[level], found.SpecificHumidity[level]) / MoistAir.SaturationHpa(found.TemperatureK[level]),
            0,
            1 + 1e-9));
    }

    [Fact]
    public void ErrorsThatAreStatedTooSmallFailTheChiSquaredCheck()
    {
        Analysis analysis = Example.Assuming(ObservationErrorModel.ForwardModel, 0.3).Retrieve();

        Assert.Equal(AnalysisStatus.CostTooHigh, analysis.Status);
        Assert.Equal(Member.UsualRays, analysis.ObservationsUsed);

        // From a table of χ² for 150 degrees of freedom.
        Assert.Equal(209.265, analysis.CostLimit, 0.01);
    }

    [Fact]
    public void AFarBackgroundIsPulledInWithoutTheCostEverRising()
    {
        AtmosphericColumn far = KnownAir.Eyre(warmerK: 15);

        Analysis analysis = OneDVar.Retrieve(
            far,
            Defaults.BackgroundErrors(far).Scaled(8),
            Seen(new BendingOperator(KnownAir.RadiusM, KnownAir.Impacts(2.5e3, 50e3, 250)), Eyre));

        Assert.Equal(AnalysisStatus.Passed, analysis.Status);
        Assert.Equal(analysis.Costs.OrderDescending(), analysis.Costs);
        Assert.Equal(Eyre.TemperatureK[12], analysis.Column.TemperatureK[12], 1.5);
    }

    [Fact]
    public void AboveAModelsTopComesTheClimatologyWithItsLargerErrors()
    {
        AtmosphericColumn model =
            new(60, 0, Eyre.PressureHpa.Take(31), Eyre.TemperatureK.Take(31), Eyre.SpecificHumidity.Take(31));

        AtmosphericColumn whole = Defaults.WithClimatologyAbove(model, new DateTime(2020, 3, 15));

        RefractivityOperator low = new(KnownAir.Steps(0, 30e3, 1e3)), high = new(KnownAir.Steps(35e3, 60e3, 5e3));
        Assert.Equal((60, 29), (whole.PressureHpa.Count, whole.HumidLevels));
        Assert.Equal(80e3, whole.AltitudeM[^1], 20.0);
        Assert.InRange(KnownAir.Worst(low.Apply(whole), low.Apply(model)), 0, 2e-3);
        Assert.InRange(KnownAir.Worst(high.Apply(whole), high.Apply(Eyre)), 0, 0.2);
        IReadOnlyList<double> sigmas = Defaults.BackgroundErrors(whole, model.AltitudeM[^1], winter: true).Sigmas;
        Assert.Equal((1.5, 15), (sigmas[10], sigmas[50]));
    }

    [Fact]
    public void WhatCannotBeUsedIsRefusedWithItsCause()
    {
        static void Refused(string cause, Func<object> make) =>
            Assert.Contains(cause, Assert.Throws<UnusableInputException>(make).Message);
        Observations tooHigh = new(
            new RefractivityOperator([90e3]),
            [1e-3],
            new Dictionary<string,
            Covariance>
            { ["all"] = Covariance.Independent([1]) });

        Refused("not positive definite", () => Covariance.FromMatrix(new double[,] { { 1, 2 }, { 2, 1 } }));
        Refused("not positive definite", () => Covariance.Correlated([1, 1, 1], (_, _) => -0.9));
        Refused("not positive definite", () => Covariance.Independent([1, 0]));
        Refused("not symmetric", () => Covariance.FromMatrix(new double[,] { { 1, 0.5 }, { 0, 1 } }));
        Refused("not a finite number", () => Covariance.FromMatrix(new double[,] { { double.NaN } }));
        Refused("2 rows in the background covariance", () => OneDVar.Retrieve(Eyre, Covariance.Independent([1, 1]), tooHigh));
        Refused("does not cover the profile in height", () => OneDVar.Retrieve(Eyre, Defaults.BackgroundErrors(Eyre), tooHigh));
    }

    private static Observations Seen(ObservationOperator forward, AtmosphericColumn truth) =>
        new(forward, forward.Apply(truth), Defaults.ObservationErrors(forward, Eyre));

    private static Matrix<double> Dense(double[,] values) => Matrix<double>.Build.DenseOfArray(values);

    private static Vector<double> Column(IEnumerable<double> values) => Vector<double>.Build.DenseOfEnumerable(values);
}
