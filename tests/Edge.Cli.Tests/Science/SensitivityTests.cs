using Edge.Formats.NetCdf;
using Edge.Formats.Recordings;
using Edge.Ground.Sensitivity;
using Edge.Physics.Profiles;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Cli.Tests.Science;

public sealed class SensitivityTests : ScienceTest
{
    private static readonly SimulatedOccultation Setting = Simulator.Run(Scenarios.Named("setting"));
    private static readonly TrialPayload Plain = new(RetrievalMode.Geometric);

    [Fact]
    public void DeGrootsFindingsComeOut()
    {
        Sensitivity("--count", "6", "--bias", "0.2,5", "--boundary-error", "-2,2", "--l2-floor", "22.5", "--runs", "0").Quietly();

        List<Row> rows = Rows(Path.Join(Out, "sensitivity.csv"));
        IEnumerable<double> ChangesK(string fault, double size, double bottomM, double topM) => rows
            .Where(row => row.Text("fault") == fault && row["size"] == size && row.AltitudeM >= bottomM && row.AltitudeM <= topM)
            .Select(row => row["temperature_change_mean_k"]);
        Assert.Equal(0.09, ChangesK("doppler_bias_bounded", 0.2, 19.8e3, 20.2e3).Average(), 0.03);
        Assert.InRange(ChangesK("boundary_value", 2, 0, 26e3).Max(), 0.4, 0.6);
        Assert.InRange(ChangesK("boundary_value", -2, 0, 26e3).Min(), -0.6, -0.4);
        Assert.InRange(ChangesK("second_carrier_loss", 22.5, 27e3, 40e3).Max(Math.Abs), 0, 0.03);
        Assert.InRange(ChangesK("doppler_bias", 5, 20e3, 20e3).Single(), 1.5, 3);
        Assert.InRange(ChangesK("doppler_bias_self_calibrated", 5, 20e3, 20e3).Single(), -0.1, 0.1);
    }

    [Fact]
    public void AddingABiasToARecordingDoesWhatTheSimulatorsOwnDriftDoes()
    {
        Recording drifting = Simulator.Run(Setting.Scenario with { DriftMPerS = 1e-3 }).Recording;
        var (before, after) = (Plain.Retrieve(Setting.Recording).Levels[^150], Plain.Retrieve(drifting).Levels[^150]);

        var changes = new Experiments { DopplerBiasesMmPerS = [1], BoundaryErrorsK = [], SecondCarrierLossesKm = [] }.Run(
            Setting.Recording, Plain.Mode);

        Assert.Equal(
            after.DryTemperatureK - before.DryTemperatureK,
            changes.Single(change => change.Trial.Fault == Fault.DopplerBias).ChangeK!.Linear(before.AltitudeM),
            0.01);
    }

    [Fact]
    public void ThePayloadTakesTheFloorThatIsCommanded() => Assert.InRange(
        (Plain with { LowestSecondCarrierM = 22_500 }).Retrieve(Setting.Recording).Diagnostics!.SecondCarrierFloorM,
        22_450,
        22_700);

    [Fact]
    public void PhaseNoiseIsMeasuredAsTheSignalToNoiseRatioGivesIt()
    {
        PhaseNoise noise = new(Setting.Recording);

        // A cycle's length over 2π, times the root of the rate over the ratio; above the atmosphere.
        Assert.Equal(1, noise.FirstM.Values[1..12].Average() / (0.1903 / Math.Tau * Math.Sqrt(50) / 750), 0.1);
        Assert.Equal(1, noise.SecondM.Values[1..12].Average() / (0.2442 / Math.Tau * Math.Sqrt(50) / 300), 0.1);
    }

    [Theory]
    [InlineData("setting")]
    [InlineData("glonass")]
    [InlineData("l2-lost-high")]
    public void ThePropagatedCovarianceIsThatOfFlightsWithOtherNoise(string scenario)
    {
        const int Runs = 150;
        SimulatedOccultation simulated = Simulator.Run(Scenarios.Named(scenario));

        var covariance =
            ProfileCovariance.Of(simulated.Recording, simulated.WithOtherNoise, Runs, TestContext.Current.CancellationToken);

        Assert.All(covariance.Quantities, errors => Assert.All([new(15e3, 30e3), new(30e3, 45e3), new HeightBand(45e3, 60e3)], band =>
        {
            (double ratio, double miss) = errors.Propagated.Against(errors.MonteCarlo!, band);
            Assert.Equal(1, ratio, 0.2);
            Assert.InRange(miss, 0, 1.6 / Math.Sqrt(Runs));
        }));
    }

    [Fact]
    public void RecordingsAreStudiedThoughOneIsDamagedAndTheCovarianceIsWrittenWhole()
    {
        EdgeRo.Run("simulate", "--out", Scratch["in"]).Quietly();
        File.WriteAllText(Scratch["in/bad.nc"], "");

        Sensitivity(Scratch["in"], "--bias", "0.2", "--runs", "20").FailedOn(Scratch["in/bad.nc"], "empty");

        using NetCdfFile file = NetCdfFile.Open(File.ReadAllBytes(Path.Join(Out, "covariance.nc")));
        int levels = file.Find("altitude")!.ReadNumbers().Length;
        double[] matrix = file.Find("dry_temperature_covariance")!.ReadNumbers();
        double[] statedK = file.Find("dry_temperature_stated_sigma")!.ReadNumbers();
        Assert.Equal(levels * levels, file.Find("dry_temperature_covariance_monte_carlo")!.ReadNumbers().Length);
        Assert.All(
            Enumerable.Range(0, levels),
            level => Assert.InRange(Math.Sqrt(matrix[level * (levels + 1)]), 0.005, 1.2 * statedK[level]));
        Assert.Equal(6, File.ReadAllText(Path.Join(Out, "sensitivity.html")).Split("data:image/png").Length - 1);
    }

    [Theory]
    [InlineData("--bias", "0.1,x")]
    [InlineData("--l2-floor", "5")]
    [InlineData("a.nc", "--snr=300")]
    public void WrongUsageDoesNothing(string first, string second)
    {
        Assert.Equal(2, Sensitivity(first, second).ExitCode);
        Assert.False(Path.Exists(Out));
    }

    private Outcome Sensitivity(params string[] arguments) => EdgeRo.Run(["sensitivity", .. arguments, "--out", Out]);
}
