using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Edge.Formats.Inputs;
using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Ground.Validation;
using Edge.Physics.Profiles;

namespace Edge.Cli.Tests;

/// <summary>The accuracy targets, on what <c>replay</c> writes for the reference data in <c>../shared</c>.</summary>
public sealed class TargetTests : CommandTest
{
    private const string Python = "/usr/bin/python3";

    [Theory]
    [InlineData("recorded", "wave", 0, 0.15, 0.5, 0.3, 2, 1.0)]
    [InlineData("simulated", "wave", 0, 0.05, 0.15, 0.15, 0.5, 0.25)]
    [InlineData("simulated", "wave", 0.005, 0.1, 0.3, 0.3, 1, 0.25)]
    [InlineData("recorded", "geometric", 0, 0.15, 0.5, 0.3, 2)]
    [InlineData("simulated", "geometric", 0, 0.05, 0.15, 0.15, 0.5)]
    [InlineData("simulated", "geometric", 0.005, 0.1, 0.3, 0.3, 1)]
    [InlineData("simulated", "economy", 0, 0.1, 0.3, 0.3, 1)]
    public void PooledErrorsAreWithinTheTargets(
        string set, string mode, double driftMPerS, double corePercent, double coreK, double highPercent, double highK,
        double lowPercent = 0)
    {
        string data = Repository.Reference($"data/{set}");
        string score = Repository.Reference("tools/score.py");
        Assert.SkipUnless(
            File.Exists(Python) && Tool.Start(Python, Scratch.Path, "-c", "import numpy").ExitCode == 0, "NumPy is absent.");

        Assert.Equal(0, Replay(driftMPerS == 0 ? data : WithDrift(data, driftMPerS), "--mode", mode).ExitCode);
        string table = Tool.Start(Python, Scratch.Path, "-B", score, data, Out).Quietly().Output;

        TestContext.Current.TestOutputHelper?.WriteLine(table);
        var pooled = Regex.Match(table, @"core (\S+) % (\S+) K, high (\S+) % (\S+) K");
        Assert.True(pooled.Success, table);
        double[] limits = [corePercent, coreK, highPercent, highK];
        Assert.All(limits, (limit, index) => Assert.InRange(Number(pooled.Groups[index + 1].Value), 0, limit));
        if (lowPercent > 0)
        {
            Assert.InRange(Number(Regex.Match(table, @"RMS: low (\S+) %").Groups[1].Value), 0, lowPercent);
        }
    }

    [Theory]
    [InlineData("recorded", "wave")]
    [InlineData("simulated", "wave")]
    [InlineData("recorded", "geometric")]
    [InlineData("simulated", "geometric")]
    [InlineData("simulated", "economy")]
    public void NoLevelIsWildOrUndergroundAndEveryPacketFits(string set, string mode)
    {
        Assert.All(Replayed(set, mode), each =>
        {
            Assert.InRange(Written($"{each.Stem}.pkt").Length, 1, 1024);
            Assert.All(each.Levels, level => Assert.True(level.AltitudeM >= -200));
            Assert.All(
                each.Levels.Where(level => level.AltitudeM < 35e3 && double.IsFinite(level.Error)),
                level => Assert.InRange(level.Error / level.Refractivity, -0.05, 0.05));
        });
    }

    [Theory]
    [InlineData("recorded", 1500)]
    [InlineData("simulated", 1000)]
    public void WaveOpticsReachesTheBoundaryLayer(string set, double altitudeM) =>
        Assert.All(Replayed(set, "wave"), each => Assert.InRange(each.Levels[0].AltitudeM, -200, altitudeM));

    [Fact]
    public void CasesWithoutMultipathReachBelowTwoKilometres() => Assert.All(
        Replayed("simulated", "geometric").Where(each => !each.Stem.Contains("multipath")),
        each => Assert.InRange(each.Levels[0].AltitudeM, -200, 2000));

    [Theory]
    [InlineData("wave")]
    [InlineData("geometric")]
    public void StatedSigmasMatchTheErrors(string mode)
    {
        Level[] levels = [.. Replayed("simulated", mode).SelectMany(each => each.Levels)
            .Where(level => level.AltitudeM is >= 8e3 and <= 35e3)];

        Assert.InRange(Math.Sqrt(levels.Average(level => Math.Pow(level.Error / level.Sigma, 2))), 0.5, 2);
        Assert.InRange(Math.Sqrt(levels.Average(level => Math.Pow(level.ErrorK / level.SigmaK, 2))), 0.5, 2);
    }

    [Fact]
    public void PlacesAreThoseOfTheReferences() => Assert.All(Replayed("simulated", "geometric"), each =>
    {
        JsonNode truth = JsonNode.Parse(File.ReadAllText(Repository.Reference($"data/simulated/{each.Stem}.reference.json")))!;
        double Off(string key) => (double)Json(each.Stem)[key]! - (double)truth[key]!;

        Assert.Equal((bool)truth["rising"]!, (bool)Json(each.Stem)["rising"]!);
        Assert.Equal(0, Off("latitude_deg"), 0.05);
        Assert.Equal(0, Math.IEEERemainder(Off("longitude_deg"), 360), 0.05);
        Assert.Equal(0, Off("radius_of_curvature_m"), 100.0);
        Assert.Equal(0, Off("undulation_m"), 2.0);
    });

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private string WithDrift(string data, double driftMPerS)
    {
        foreach (InputItem item in InputDiscovery.Find(Directory.GetFiles(data, "*.nc")))
        {
            Recording recording = item.ReadRecording()!;
            CarrierTrack Drifting(CarrierTrack track) => track with
            {
                ExcessPhaseM = [.. track.ExcessPhaseM.Zip(recording.TimesS, (phaseM, timeS) => phaseM + driftMPerS * timeS)],
            };
            Put($"{item.Stem}.nc", recording with { First = Drifting(recording.First), Second = Drifting(recording.Second) });
        }

        return In;
    }

    private (string Stem, Level[] Levels)[] Replayed(string set, string mode)
    {
        string data = Repository.Reference($"data/{set}");
        Assert.Equal(0, Replay(data, "--mode", mode).ExitCode);
        Assert.Equal(Directory.GetFiles(data, "*.nc").Length, WrittenStems().Length);
        return [.. WrittenStems().Select(stem => (stem, Compare(stem, Path.Join(data, $"{stem}.reference.csv"))))];
    }

    private Level[] Compare(string stem, string referencePath)
    {
        ObservedProfile reference = ProfileCsv.Read(File.ReadAllBytes(referencePath));
        string[][] rows = [.. File.ReadLines(Path.Join(Out, $"{stem}.csv")).Select(line => line.Split(','))];
        return [.. rows.Skip(1).Select(row =>
        {
            double Cell(string column) => Number(row[Array.IndexOf(rows[0], column)]);
            (double refractivity, double temperatureK) = reference.Levels.At(Cell("altitude_m"));
            return new Level(
                Cell("altitude_m"), refractivity, Cell("refractivity") - refractivity, Cell("refractivity_sigma"),
                Cell("dry_temperature_k") - temperatureK, Cell("dry_temperature_sigma_k"));
        })];
    }

    private sealed record Level(double AltitudeM, double Refractivity, double Error, double Sigma, double ErrorK, double SigmaK);
}
