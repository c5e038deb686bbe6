using Edge.Simulation;
using MathNet.Numerics.Statistics;

namespace Edge.Retrieval.Tests.Quality;

public class MonteCarloTests
{
    private const int Runs = 120;
    private static readonly int[] EdgesKm = [3, 8, 12, 16, 20, 25, 30, 35, 45, 55];

    [Theory]
    [InlineData("setting", RetrievalMode.Geometric)]
    [InlineData("weak", RetrievalMode.Geometric)]
    [InlineData("galileo-100hz", RetrievalMode.Geometric)]
    [InlineData("l2-lost-high", RetrievalMode.Geometric)]
    [InlineData("rising", RetrievalMode.Economy)]
    [InlineData("weak", RetrievalMode.Economy)]
    public void TheStatedNoiseIsTheScatterOfRunsWithOtherNoise(string preset, RetrievalMode mode)
    {
        SimulatedOccultation simulated = Flight.Preset(preset);

        Profile[] runs =
            [.. Enumerable.Range(1, Runs).Select(seed => Flight.Retrieve(simulated.WithOtherNoise(seed), mode, allowances: false))];

        double[] ratios =
        [
            .. CoreRatios("bending", runs, run => (run.Bending.Values, run.Bending.Sigmas)),
            .. CoreRatios("refractivity", runs, run => (run.Refractivity.Values, run.Refractivity.Sigmas)),
            .. CoreRatios("temperature", runs, run => (run.DryTemperatureK, run.DryTemperatureSigmaK)),
        ];
        Assert.All(ratios, ratio => Assert.InRange(ratio, 0.75, 1.33));
    }

    /// <summary>Scatter over stated sigma, in each band of 8–35 km.</summary>
    private static double[] CoreRatios(string name, Profile[] runs, Func<Profile, (float[] Values, float[] Sigmas)> series)
    {
        LevelLadder ladder = runs[0].Ladder;
        int lowest = runs.Max(run => Math.Max(run.Bending.Start, run.Refractivity.Start));
        double Ratio(int level) =>
            runs.Select(run => (double)series(run).Values[level]).StandardDeviation()
            / runs.Select(run => (double)series(run).Sigmas[level]).Rms();
        double[] ratios =
        [
            .. EdgesKm.Zip(EdgesKm.Skip(1), (bottomKm, topKm) => Enumerable.Range(lowest, ladder.Count - lowest)
                .Where(level => ladder.HeightM(level) >= 1e3 * bottomKm && ladder.HeightM(level) < 1e3 * topKm)
                .Select(Ratio).Rms()),
        ];
        Figures.Note($"{name,-13}"
            + string.Join("  ", ratios.Select((ratio, band) => $"{EdgesKm[band]}–{EdgesKm[band + 1]} km {ratio:F2}")));
        return ratios[Array.IndexOf(EdgesKm, 8)..Array.IndexOf(EdgesKm, 35)];
    }
}
