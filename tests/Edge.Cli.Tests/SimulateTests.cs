using System.Text.Json.Nodes;
using Edge.Formats.Recordings;
using Edge.Simulation;

namespace Edge.Cli.Tests;

public sealed class SimulateTests : CommandTest
{
    [Theory]
    [InlineData("netcdf", ".nc")]
    [InlineData("csv", ".csv")]
    public void TheOverridesComeBackFromAReplay(string format, string ending)
    {
        const string Stem = "sim_setting_0005";
        const string Overrides =
            "--latitude -33 --longitude 151 --rising --snr 900 --snr2 400 --drift 8 --l2-loss 18 --altitude 500 --rate 100";

        EdgeRo.Run(["simulate", "--out", In, "--seed", "5", "--format", format, .. Overrides.Split(' ')]).Quietly();
        Replay(In).Quietly();

        JsonNode found = Json(Stem);
        JsonNode truth = JsonNode.Parse(File.ReadAllText(Path.Join(In, $"{Stem}.reference.json")))!;
        Recording recording = RecordingReader.Read(File.ReadAllBytes(Path.Join(In, Stem + ending)));
        Assert.Equal([Stem + ending, $"{Stem}.reference.csv", $"{Stem}.reference.json"], Names(In));

        // The payload takes the point of the line nearest the centre of the Earth, up to 0.2° from where it touches the ellipsoid.
        Assert.All([found, truth], json =>
        {
            Assert.Equal(-33, (double)json["latitude_deg"]!, 0.2);
            Assert.Equal(151, (double)json["longitude_deg"]!, 0.2);
            Assert.True((bool)json["rising"]!);
        });
        Assert.Equal(900, (double)found["first_snr_vv"]!, 20.0);
        Assert.Equal(400, (double)found["second_snr_vv"]!, 20.0);
        Assert.Equal(0.008, (double)found["drift_m_per_s"]!, 0.001);
        Assert.Equal(18e3, (double)found["second_carrier_floor_m"]!, 3e3);
        Assert.Equal(0.01, recording.TimesS[1] - recording.TimesS[0], 1e-9);
        Assert.Equal(6872e3, recording.Orbit[0].ReceiverM.Length, 20e3);
    }

    [Fact]
    public void ASeedGivesTheSameBytesAloneOrInASeries()
    {
        EdgeRo.Run("simulate", "--out", In, "--scenario", "mixed", "--seed", "40", "--count", "3").Quietly();
        EdgeRo.Run("simulate", "--out", Out, "--scenario", "mixed", "--seed", "41").Quietly();

        Assert.Equal(9, Names(In).Length);
        Assert.Equal(File.ReadAllBytes(Path.Join(In, "sim_mixed_0041.nc")), Written("sim_mixed_0041.nc"));
        Assert.NotEqual(File.ReadAllBytes(Path.Join(In, "sim_mixed_0042.nc")), Written("sim_mixed_0041.nc"));
    }

    [Fact]
    public void TheListTellsEveryScenarioFromTheOthers()
    {
        string[][] lines = [.. EdgeRo.Run("simulate", "--list").Quietly().Output.TrimEnd().Split('\n')
            .Select(line => line.Split(' ', 2, StringSplitOptions.TrimEntries))];

        Assert.Equal(
            [.. Scenarios.Names, .. HardScenarios.Names, "mixed", "mixed-moist", "mixed-hard"], lines.Select(line => line[0]));
        Assert.Distinct(lines.Select(line => line[1]));
    }
}
