using Edge.Ground.Assimilation;
using Edge.Ground.Assimilation.Experiment;

namespace Edge.Ground.Tests.Assimilation;

public sealed class ExperimentTests
{
    [Fact]
    public void OfFiveHundredMembersNearlyAllPassWithTheErrorsThatWerePredicted()
    {
        Ensemble ensemble = Ensemble.Run(500, seed: 1, ObservationErrorModel.Paper, TestContext.Current.CancellationToken);

        KnownAir.Note(
            $"{ensemble.Passed.Count} pass, {ensemble.WithinFourIterations} within four; cost {ensemble.MeanCostPerObservation:F3}; "
            + string.Join(' ', ensemble.Elements.Select(element => $"{element.ActualOverPredicted:F2}")));
        Assert.InRange(ensemble.Passed.Count, 490, 500);
        Assert.InRange(ensemble.WithinFourIterations, 400, 500);
        Assert.Equal(1, ensemble.MeanCostPerObservation, 0.05);
        Assert.All(ensemble.Elements, element => Assert.Equal(1, element.ActualOverPredicted, 0.15));
    }

    [Fact]
    public void SurfacePressureIsStillImprovedWhenTheRaysEndInTheUpperTroposphere()
    {
        Studies studies = new(Member.Example(seed: 1, ObservationErrorModel.Paper));

        double[] improvements = [.. studies.ByLowestHeight.Select(study => study.Trial.SurfacePressureImprovement)];

        Assert.Equal(improvements.OrderDescending(), improvements);
        Assert.InRange(
            studies.ByLowestHeight.Single(study => study.LowestM == 7e3).Trial.SurfacePressureImprovement / improvements[0],
            0.3,
            1);
    }

    [Fact]
    public void ImprovementFollowsTheModelsAndTheBackgroundsErrorsMoreThanTheNoise()
    {
        Studies studies = new(Member.Example(seed: 1, ObservationErrorModel.Paper));

        double Change(string source, double factor) =>
            studies.ByStatistics.Single(study => (study.Source, study.Factor) == (source, factor))
            .Trial.TemperatureImprovement - studies.Control.TemperatureImprovement;

        Assert.InRange(Change(ObservationErrorModel.Noise, 2), -8, 0);
        Assert.InRange(Change(ObservationErrorModel.ForwardModel, 0.5), 8, 25);
        Assert.InRange(Change(Analysis.BackgroundSource, 0.5), -25, -8);
    }
}
