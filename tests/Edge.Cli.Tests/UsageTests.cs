using Edge.Retrieval;

namespace Edge.Cli.Tests;

public sealed class UsageTests : CommandTest
{
    [Theory]
    [InlineData("frobnicate", "'frobnicate' is not a command")]
    [InlineData("replay --out OUT", "argument")]
    [InlineData("replay a.nc", "--out")]
    [InlineData("replay a.nc --out", "--out")]
    [InlineData("replay a.nc --out OUT --mode", "--mode")]
    [InlineData("replay a.nc --out OUT --mode fast", "choose from geometric")]
    [InlineData("replay a.nc --out OUT --mode 1", "choose from geometric")]
    [InlineData("replay a.nc --out OUT --mode economy --mode geometric", "--mode")]
    [InlineData("replay a.nc --out OUT --format csv,xls", "'xls'")]
    [InlineData("replay a.nc --out OUT --target moon", "choose from host")]
    [InlineData("replay a.nc --out OUT --receiver-id 65536", "0 to 65535")]
    [InlineData("replay a.nc --out OUT --fromat csv", "'--fromat' is not an option")]
    [InlineData("feed a.nc", "--out")]
    [InlineData("decode --out OUT", "argument")]
    [InlineData("simulate", "--out")]
    [InlineData("simulate --out OUT --scenario storm", "choose from setting")]
    [InlineData("simulate --out OUT --latitude 91", "-90 to 90")]
    [InlineData("simulate --out OUT --snr NaN", "--snr")]
    [InlineData("simulate --out OUT --count 0", "--count")]
    public void WrongUsageGetsOneLineAndExitTwoAndWritesNothing(string line, string words)
    {
        Outcome outcome = EdgeRo.Run([.. line.Split(' ').Select(word => word == "OUT" ? Out : word)]);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(words, Assert.Single(outcome.ErrorLines));
        Assert.False(Path.Exists(Out));
    }

    [Fact]
    public void NoArgumentsIsWrongUsageAndShowsTheCommands()
    {
        Outcome outcome = EdgeRo.Run();

        Assert.Equal(2, outcome.ExitCode);
        Assert.All(["demo", "replay", "feed", "decode", "simulate"], command => Assert.Contains(command, outcome.Error));
    }

    [Fact]
    public void EveryModeIsInTheHelpAndReachesThePayload()
    {
        string help = EdgeRo.Run("replay", "--help").Quietly().Output;
        foreach (string mode in Enum.GetNames<RetrievalMode>().Select(name => name.ToLowerInvariant()))
        {
            Replay(Put("a.nc", Setting), "--mode", mode, "--target", "host").Quietly();

            Assert.Contains(mode, help);
            Assert.Equal(mode, (string?)Json("a")["mode"]);
        }
    }

    [Fact]
    public void TheDemoRunsAsAProcessInAnEmptyFolder()
    {
        string program = Path.Join(AppContext.BaseDirectory, "edge-ro.dll");

        Outcome outcome = Tool.RunIn(Scratch.Path, "dotnet", program, "demo").Quietly();

        string report = Path.Join("out", "demo", "report.html");
        Assert.Contains("simulated", outcome.Output);
        Assert.Contains(report, outcome.Output);
        Assert.DoesNotContain('\e', outcome.Output);
        Assert.Contains("<svg", File.ReadAllText(Scratch[report]));
        Assert.Contains($"{File.ReadAllBytes(Scratch["out/demo/simulated.pkt"]).Length:N0} B on the downlink", outcome.Output);
    }
}
