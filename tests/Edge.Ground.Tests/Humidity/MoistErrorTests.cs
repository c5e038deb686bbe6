using Edge.Ground.Humidity;
using Edge.Physics.Air;
using Edge.Physics.Profiles;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Edge.Ground.Tests.Humidity;

/// <summary>The stated errors against the scatter of retrievals from inputs that have the assumed errors.</summary>
public sealed class MoistErrorTests
{
    private const int Runs = 300;
    private const double StepM = 200;

    private static readonly TrueAir Air = TrueAir.Tropical;
    private static readonly double[] HeightsM = TrueAir.Heights(0, StepM, 30e3);
    private static readonly MoistSettings Settings =
        new() { LatitudeDeg = Air.LatitudeDeg, RefractivitySigmaShare = 0.005, TemperatureSigmaK = 1, HumiditySigmaShare = 0.1 };

    [Fact]
    public void HumidityScattersAsStated() => AssertScatter(
        (column, errors) => HumidityRetrieval.Run(column, Background(errors), Settings),
        level => level.VapourPressureHpa,
        level => level.PressureHpa,
        level => level.SpecificHumidityGPerKg,
        level => level.RelativeHumidityPercent,
        level => level.DewPointK);

    [Fact]
    public void TemperatureFromHumidityScattersAsStated() => AssertScatter(
        (column, errors) => TemperatureRetrieval.Run(
            column,
            TemperatureRetrieval.Vapour(HeightsM.Zip(errors, (z, error) => (z, Air.Vapour(z) * (1 + 0.1 * error)))),
            Background(errors),
            Settings),
        level => level.TemperatureK,
        level => level.PressureHpa);

    [Fact]
    public void DryTemperatureScattersAsStated() => AssertScatter(
        (column, errors) => BoundaryRetrieval.Run(column, Background(errors), Settings),
        level => level.TemperatureK,
        level => level.PressureHpa);

    private static AirColumn Background(double[] errors) =>
        new(HeightsM.Zip(errors, (z, error) => new AirLevel(z, Air.Temperature(z) + error, double.NaN, double.NaN)));

    private static double[] Correlated(Random random, double correlationM)
    {
        double kept = Math.Exp(-StepM / correlationM);
        double value = Normal.Sample(random, 0, 1);
        return Array.ConvertAll(HeightsM, _ => value = kept * value + Normal.Sample(random, 0, Math.Sqrt(1 - kept * kept)));
    }

    private static void AssertScatter(
        Func<RefractivityInterpolator, double[], MoistSolution> retrieve, params Func<MoistLevel, Estimate>[] quantities)
    {
        const double None = double.NaN;
        MoistSolution Retrieve(double[] refractivityErrors, double[] outsideErrors) => retrieve(
            new RefractivityInterpolator(
                [.. HeightsM.Zip(refractivityErrors, (z, error) =>
                    new RefractivityLevel(z, Air.Refractivity(z) * (1 + 0.005 * error), None, None, None, None, None, None))],
                Settings),
            outsideErrors);
        Random random = new(1);
        MoistSolution exact = Retrieve(new double[HeightsM.Length], new double[HeightsM.Length]);
        MoistSolution[] runs = [.. Enumerable.Range(0, Runs).Select(_ => Retrieve(Correlated(random, 1e3), Correlated(random, 2e3)))];

        // Chance alone gives 4 %.
        Assert.All(quantities, quantity => Assert.All([0, 10, 25], level => Assert.Equal(
            1, runs.Select(run => quantity(run.Levels[level]).Value).StandardDeviation() / quantity(exact.Levels[level]).Sigma,
                0.15)));
    }
}
